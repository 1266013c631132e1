gouache_tests(gouache_cli)
add_dependencies(cli_helpers gouache-cli)
target_compile_definitions(cli_help_test PRIVATE "GOUACHE_MAN_PAGE=\"${PROJECT_BINARY_DIR}/gouache-cli.1\"")
