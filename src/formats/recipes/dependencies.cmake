find_package(nlohmann_json 3.11 REQUIRED GLOBAL)
target_link_libraries(gouache_formats PUBLIC nlohmann_json::nlohmann_json)
