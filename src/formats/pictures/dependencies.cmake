pkg_check_modules(PICTURES REQUIRED IMPORTED_TARGET GLOBAL
    lcms2 libavcodec libavutil libexif libheif libisal libraw_r libjpeg libjxl libpng libswscale
    libtiff-4>=4.5 libwebp libwebpdemux libwebpmux OpenEXR>=3)
target_link_libraries(gouache_formats PRIVATE PkgConfig::PICTURES)

# Without it AVIF is read but not written. Only the build for Windows may lack it.
if(NOT WIN32)
    set(need_for_libavif REQUIRED)
endif()
pkg_check_modules(AVIF ${need_for_libavif} IMPORTED_TARGET GLOBAL libavif)
target_compile_definitions(gouache_formats PRIVATE GOUACHE_LIBAVIF=$<BOOL:${AVIF_FOUND}>)
if(AVIF_FOUND)
    target_link_libraries(gouache_formats PRIVATE PkgConfig::AVIF)
    set(left_out pictures/readers/avif_alpha_by_libheif.cpp)
else()
    set(left_out pictures/readers/avif_alpha.cpp pictures/writers/avif.cpp)
endif()
set_source_files_properties(${left_out} PROPERTIES HEADER_FILE_ONLY ON)

if(WIN32)
    # There LibRaw is static, which is why it stands before libjpeg above.
    target_compile_definitions(gouache_formats PRIVATE LIBRAW_NODLL)
    target_link_libraries(PkgConfig::PICTURES INTERFACE ws2_32)
endif()
