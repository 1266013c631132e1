gouache_library(document)
set_target_properties(gouache_document PROPERTIES AUTOMOC ON)
target_link_libraries(gouache_document PUBLIC gouache_model Qt6::Core)
