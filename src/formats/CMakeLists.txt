gouache_library(formats)
target_link_libraries(gouache_formats PUBLIC gouache_model Qt6::Core Qt6::Gui)

file(GLOB parts CONFIGURE_DEPENDS */dependencies.cmake)
foreach(part IN LISTS parts)
    include(${part})
endforeach()

include(${PROJECT_SOURCE_DIR}/packaging/cmake/translations.cmake)
