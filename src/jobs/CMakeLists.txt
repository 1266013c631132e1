gouache_library(jobs)
target_link_libraries(gouache_jobs PUBLIC gouache_video)

file(GLOB presets CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/presets/*.json)
qt_add_resources(gouache_jobs presets PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${presets})
