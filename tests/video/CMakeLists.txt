gouache_tests(gouache_jobs)
add_dependencies(video_farm_test gouache-cli)
add_dependencies(video_farm_slurm_test gouache-cli)

option(GOUACHE_TEST_SLURM "Also test gouache-farm on a private one-node Slurm, which needs root" OFF)
if(GOUACHE_TEST_SLURM)
    add_test(NAME video_slurm_test COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/with-slurm $<TARGET_FILE:video_farm_test>)
    set_tests_properties(video_slurm_test PROPERTIES ENVIRONMENT "GOUACHE_TEST_SLURM=1;LC_ALL=C.UTF-8")
endif()
