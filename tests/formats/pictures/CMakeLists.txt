gouache_tests(gouache_formats PkgConfig::PICTURES)
