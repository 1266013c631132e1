gouache_tests(gouache_masks Qt6::Gui opencv::objdetect)
