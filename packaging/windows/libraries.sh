# shellcheck shell=bash
# How each library is built, under the name of its source package in Debian 13. build-libraries runs them in this order,
# in the unpacked source, and gives them `host`, `prefix`, with_cmake, with_configure and with_meson.

# shellcheck disable=SC2034
libraries=(zlib libpng1.6 libjpeg-turbo qt6-base qt6-svg onetbb highway xxhash opencv tiff libwebp lcms2 libexif libisal
    libzip libraw imath openexr brotli jpeg-xl dav1d libde265 libheif x264 libvpx opus ffmpeg)

# Debian's source lacks a file that the DLL needs.
build_zlib() {
    CHOST=${host:?} ./configure --static --prefix="${prefix:?}"
    make install
}

build_libpng1.6() {
    with_cmake -DPNG_STATIC=OFF -DPNG_TESTS=OFF -DPNG_TOOLS=OFF
}

build_libjpeg-turbo() {
    with_cmake -DENABLE_STATIC=OFF -DWITH_TURBOJPEG=OFF -DREQUIRE_SIMD=ON
}

build_qt6-base() {
    # Pens need these two headers, which Debian leaves out of Qt's source. Wine's need a little spelling out.
    install -D -t src/3rdparty/wintab /usr/include/wine/wine/windows/{wintab,pktdef}.h
    sed -i -e '1i #define API WINAPI\n#define WINELIB_NAME_AW(name) name##W' \
        -e 's/^DECL_WINELIB_TYPE_AW(\(.*\))/typedef \1W \1;/' src/3rdparty/wintab/wintab.h
    # Qt ties its DirectWrite fonts to its Direct2D platform, which they do not need.
    sed -i 's/QT_FEATURE_direct2d AND //' src/gui/CMakeLists.txt
    sed -i 's/QT_CONFIG(direct2d)/1/' src/gui/text/windows/qwindowsfontdatabase{,base}.cpp
    with_cmake -DQT_UNITY_BUILD=ON -DQT_GENERATE_SBOM=OFF -DINPUT_opengl=no -DFEATURE_system_{zlib,png,jpeg}=ON \
        -DFEATURE_{sql,network,dbus,printsupport,xml,concurrent,pkg_config,vulkan,direct2d,pdf,textodfwriter}=OFF
}

build_qt6-svg() {
    with_cmake -DQT_UNITY_BUILD=ON -DQT_GENERATE_SBOM=OFF
}

build_onetbb() {
    with_cmake -DTBB_{TEST,STRICT,ENABLE_IPO}=OFF -DTBBMALLOC_BUILD=OFF -DTBB_DISABLE_HWLOC_AUTOMATIC_SEARCH=ON
}

build_highway() {
    with_cmake -DBUILD_SHARED_LIBS=OFF -DHWY_ENABLE_{CONTRIB,EXAMPLES,TESTS}=OFF
}

build_xxhash() {
    source=cmake_unofficial with_cmake -DBUILD_SHARED_LIBS=OFF -DXXHASH_BUILD_XXHSUM=OFF
}

build_opencv() {
    with_cmake -DBUILD_LIST=core,imgproc,objdetect,video -DCPU_DISPATCH=AVX2 -DOPENCV_DLLVERSION= \
        -DOPENCV_{BIN_INSTALL_PATH=bin,LIB_ARCHIVE_INSTALL_PATH=lib,INCLUDE_INSTALL_PATH=include/opencv4} \
        -DBUILD_{TESTS,PERF_TESTS,opencv_apps,ZLIB,JAVA}=OFF -DCV_TRACE=OFF -DOPENCV_PYTHON_SKIP_DETECTION=ON \
        -DWITH_{ADE,DIRECTML,DIRECTX,DSHOW,EIGEN,FFMPEG,FLATBUFFERS,GSTREAMER,IPP,ITT,JASPER,JPEG,LAPACK,MSMF}=OFF \
        -DWITH_{OBSENSOR,OPENCL,OPENEXR,OPENJPEG,PNG,PROTOBUF,QUIRC,TIFF,VTK,WEBP,WIN32UI}=OFF -DWITH_TBB=ON
}

build_tiff() {
    with_cmake -Dtiff-{tools,tests,contrib,docs}=OFF -Dcxx=OFF
}

build_libwebp() {
    with_cmake -DWEBP_BUILD_{ANIM_UTILS,CWEBP,DWEBP,EXTRAS,GIF2WEBP,IMG2WEBP,VWEBP,WEBPINFO,WEBPMUX}=OFF
}

build_lcms2() {
    with_meson -Djpeg=disabled -Dtiff=disabled
}

build_libexif() {
    with_configure --disable-docs --disable-nls
}

build_libisal() {
    # These save the caller's 16-byte registers 8 bytes apart, which spoils its numbers whenever a PNG is written.
    sed -i -E 's/(xmm_save_mem_offset \+ [0-9])\*8/\1*16/' igzip/encode_df_0[46].asm
    # Its man page would need its program.
    MAKEFLAGS+=" dist_man_MANS= bin_PROGRAMS=" with_configure --disable-shared --enable-static
}

build_libzip() {
    with_cmake -DBUILD_{DOC,EXAMPLES,OSSFUZZ,REGRESS,TOOLS}=OFF -DENABLE_WINDOWS_CRYPTO=OFF
}

build_libraw() {
    with_configure --disable-examples --disable-openmp --disable-lcms --disable-jasper LIBS=-lws2_32
}

build_imath() {
    with_cmake
}

# The mismatched pointer is in its library for C, which Gouache neither calls nor bundles.
build_openexr() {
    with_cmake -DOPENEXR_{BUILD_TOOLS,INSTALL_EXAMPLES}=OFF -DOPENEXR_INSTALL_PKG_CONFIG=ON \
        -DCMAKE_C_FLAGS=-Wno-incompatible-pointer-types
}

build_brotli() {
    with_cmake -DBROTLI_DISABLE_TESTS=ON
}

# AVX-512 and the oldest kinds of SSE are left out, as they would double the build.
build_jpeg-xl() {
    with_cmake -DJPEGXL_FORCE_SYSTEM_{BROTLI,HWY,LCMS2}=ON \
        -DCMAKE_CXX_FLAGS=-DHWY_DISABLED_TARGETS=HWY_SSE2+HWY_SSSE3+HWY_AVX2-1 \
        -DJPEGXL_ENABLE_{BENCHMARK,DOXYGEN,EXAMPLES,JNI,JPEGLI,MANPAGES,OPENEXR,SJPEG,SKCMS,TOOLS,TRANSCODE_JPEG}=OFF
}

build_dav1d() {
    with_meson -Denable_tools=false -Denable_tests=false
}

build_libde265() {
    with_cmake -DENABLE_{DECODER,SDL}=OFF
}

build_libheif() {
    with_cmake -DWITH_{DAV1D,LIBDE265}=ON -DENABLE_PLUGIN_LOADING=OFF -DBUILD_DOCUMENTATION=OFF \
        -DWITH_{AOM_DECODER,AOM_ENCODER,EXAMPLES,GDK_PIXBUF,LIBSHARPYUV,OpenH264_DECODER,X264,X265}=OFF
}

build_x264() {
    ./configure --host="$host" --cross-prefix="$host-" --prefix="$prefix" --enable-shared --disable-{cli,opencl}
    make install
}

# It has no DLL for MinGW, and goes into FFmpeg's.
build_libvpx() {
    CROSS=$host- ./configure --target=x86_64-win64-gcc --prefix="$prefix" --enable-vp9-highbitdepth \
        --disable-{docs,examples,tools,unit-tests,vp8-encoder}
    make install
}

build_opus() {
    with_cmake
}

# What cameras, phones and editors write, and what Gouache does.
build_ffmpeg() {
    local pictures=av1,bmp,cfhd,dnxhd,dvvideo,ffv1,ffvhuff,flv,gif,h263,h264,hevc,huffyuv,libdav1d,libvpx_vp8,libvpx_vp9
    pictures+=,mjpeg,mpeg1video,mpeg2video,mpeg4,msmpeg4v2,msmpeg4v3,png,apng,prores,qtrle,rawvideo,targa,theora,utvideo
    pictures+=,v210,vc1,vp8,vp9,wmv1,wmv2,wmv3
    local sound='aac,aac_latm,ac3,adpcm_ima_qt,adpcm_ima_wav,adpcm_ms,alac,amrnb,amrwb,dca,eac3,flac,mp2,mp2float,mp3'
    sound+=',mp3float,opus,pcm_*,truehd,vorbis,wmapro,wmav2'
    local written=aac,ffv1,flac,libopus,libvpx_vp9,libx264,pcm_f32le,pcm_f64le,pcm_s16le,pcm_s24le
    ./configure --prefix="$prefix" --cross-prefix="$host-" --target-os=mingw32 --arch=x86_64 --pkg-config=pkgconf \
        --enable-{gpl,shared,libdav1d,libopus,libvpx,libx264,zlib,w32threads} \
        --extra-cflags="-I$prefix/include" --extra-ldflags="-L$prefix/lib" \
        --disable-{autodetect,avdevice,avfilter,debug,decoders,doc,encoders,muxers,network,postproc,programs,protocols} \
        --enable-decoder="$pictures,$sound" --enable-encoder="$written" \
        --enable-muxer=matroska,mov,mp4,webm
    make install
}
