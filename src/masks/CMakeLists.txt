gouache_find_opencv(objdetect)

gouache_library(masks)
target_link_libraries(gouache_masks PUBLIC gouache_fields PRIVATE opencv::objdetect)
