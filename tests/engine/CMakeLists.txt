gouache_tests(PkgConfig::LCMS)
