file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(test_support STATIC ${sources})
target_include_directories(test_support PUBLIC ${PROJECT_SOURCE_DIR}/tests)
target_link_libraries(test_support PUBLIC gouache_engine Qt6::Core)
set_source_files_properties(paths.cpp PROPERTIES COMPILE_DEFINITIONS
    "GOUACHE_SOURCE_DIR=\"${PROJECT_SOURCE_DIR}\";GOUACHE_BIN_DIR=\"${PROJECT_BINARY_DIR}/bin\"")
if(GOUACHE_SANITIZE STREQUAL thread)
    # Nothing of ours calls it, so the linker would leave it in the library.
    target_sources(test_support INTERFACE spawning.cpp)
endif()
