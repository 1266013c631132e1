gouache_tests(gouache_jobs)
