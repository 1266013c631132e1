pkg_check_modules(LCMS REQUIRED IMPORTED_TARGET GLOBAL lcms2)

gouache_library(methods)
target_link_libraries(gouache_methods PUBLIC gouache_fields PRIVATE PkgConfig::LCMS)
