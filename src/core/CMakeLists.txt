gouache_find_opencv(core)
gouache_find_opencv(imgproc)
find_package(hwy REQUIRED GLOBAL)
find_package(TBB REQUIRED)
pkg_check_modules(XXHASH REQUIRED IMPORTED_TARGET libxxhash)

gouache_library(core)
target_link_libraries(gouache_core PUBLIC opencv::core opencv::imgproc hwy::hwy PRIVATE TBB::tbb PkgConfig::XXHASH)

if(CMAKE_SYSTEM_PROCESSOR MATCHES "x86|AMD64|amd64|i.86")
    # Nearly every CPU with SSSE3 also has SSE4, so that target would only lengthen the build.
    set(unused_targets HWY_SSSE3)
    if(hwy_VERSION VERSION_GREATER 1.0.3)
        # So would the later kinds of AVX-512, which are the bits below HWY_AVX3.
        string(APPEND unused_targets +HWY_AVX3-1)
    endif()
else()
    # The kernels keep vectors in arrays and structs, which those of SVE and RVV do not allow.
    set(unused_targets HWY_SVE+HWY_SVE2+HWY_SVE_256+HWY_SVE2_128+HWY_RVV)
    if(hwy_VERSION VERSION_LESS_EQUAL 1.0.3)
        # This Highway would choose NEON while running, and only on CPUs with AES. Thus told, it takes it for granted.
        target_compile_definitions(gouache_core PUBLIC TOOLCHAIN_MISS_SYS_AUXV_H)
    endif()
endif()
target_compile_definitions(gouache_core PUBLIC HWY_DISABLED_TARGETS=${unused_targets})
