gouache_library(cli)
target_link_libraries(gouache_cli PUBLIC gouache_jobs)
set_source_files_properties(help.cpp PROPERTIES COMPILE_DEFINITIONS "GOUACHE_VERSION=\"${PROJECT_VERSION}\"")

add_executable(gouache-cli main.cpp)
target_link_libraries(gouache-cli PRIVATE gouache_cli)
gouache_describe_to_windows(gouache-cli)
