gouache_find_opencv(video)
find_package(TBB REQUIRED)
pkg_check_modules(LIBAV REQUIRED IMPORTED_TARGET libavcodec libavformat libavutil libswresample libswscale)

gouache_library(video)
target_link_libraries(gouache_video PUBLIC gouache_engine gouache_formats PRIVATE opencv::video PkgConfig::LIBAV TBB::tbb)
