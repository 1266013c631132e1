pkg_check_modules(PICTURES REQUIRED IMPORTED_TARGET GLOBAL
    lcms2 libavcodec libavif libavutil libexif libheif libisal libjpeg libjxl libpng libraw_r libswscale
    libtiff-4>=4.5 libwebp libwebpdemux libwebpmux OpenEXR>=3)
target_link_libraries(gouache_formats PRIVATE PkgConfig::PICTURES)
