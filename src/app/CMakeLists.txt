gouache_library(app)
set_target_properties(gouache_app PROPERTIES AUTOMOC ON AUTOUIC ON AUTOUIC_SEARCH_PATHS ${PROJECT_SOURCE_DIR}/ui)
target_link_libraries(gouache_app PUBLIC gouache_document gouache_jobs Qt6::Widgets)

set(resources ${PROJECT_SOURCE_DIR}/resources)
file(GLOB files CONFIGURE_DEPENDS ${resources}/theme.qss ${resources}/icons/* ${resources}/samples/*)
qt_add_resources(gouache_app resources PREFIX / BASE ${resources} FILES ${files})

file(GLOB_RECURSE manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*)
qt_add_resources(gouache_app manual PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${manual})

set(packaging ${PROJECT_SOURCE_DIR}/packaging)
file(GLOB plugins CONFIGURE_DEPENDS ${packaging}/plugins/*.py ${packaging}/plugins/*.desktop)
qt_add_resources(gouache_app plugins PREFIX / BASE ${packaging} FILES ${plugins})

add_executable(gouache WIN32 main.cpp)
target_compile_definitions(gouache PRIVATE GOUACHE_VERSION="${PROJECT_VERSION}")
target_link_libraries(gouache PRIVATE gouache_app)
gouache_describe_to_windows(gouache)
