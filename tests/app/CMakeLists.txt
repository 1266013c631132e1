gouache_tests(gouache_app)
add_dependencies(app_helpers gouache-cli)
add_dependencies(app_hosts_test gouache)
