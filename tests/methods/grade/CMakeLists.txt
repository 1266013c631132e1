gouache_tests()
