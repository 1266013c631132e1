pkg_check_modules(libzip REQUIRED IMPORTED_TARGET GLOBAL libzip>=1.6)
target_link_libraries(gouache_formats PRIVATE PkgConfig::libzip)
