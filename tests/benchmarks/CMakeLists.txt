file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(gouache-bench ${sources})
set_target_properties(gouache-bench PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)
target_link_libraries(gouache-bench PRIVATE app_helpers methods_brush_helpers methods_geodesic_helpers methods_ink_helpers
    methods_paper_helpers)
