# Compiles a target's sources a few at a time, as reading Qt's and OpenCV's headers is most of the work, for the
# compiler and for clang-tidy. So two files of one folder cannot use the same name, even in unnamed namespaces.
function(gouache_compile_together target)
    set(most_together 10)
    set_target_properties(${target} PROPERTIES UNITY_BUILD ${GOUACHE_UNITY} UNITY_BUILD_MODE GROUP)
    get_target_property(sources ${target} SOURCES)
    list(FILTER sources INCLUDE REGEX "\\.cpp$")
    foreach(source IN LISTS sources)
        # A Highway kernel includes itself once for each kind of CPU, and the system's macros spoil plain words.
        file(STRINGS ${source} kernel REGEX "^#define HWY_TARGET_INCLUDE")
        if(kernel OR source MATCHES "/core/platform\\.cpp$")
            continue()
        endif()
        cmake_path(GET source PARENT_PATH folder)
        cmake_path(GET folder FILENAME folder)
        list(APPEND in_${folder} ${source})
        list(LENGTH in_${folder} count)
        math(EXPR part "(${count} - 1) / ${most_together}")
        set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${folder}${part})
    endforeach()
endfunction()

# Makes the current folder of src/ the library gouache_NAME, from every source in it but main.cpp.
function(gouache_library name)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
    list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
    add_library(gouache_${name} STATIC ${sources})
    gouache_compile_together(gouache_${name})
    target_include_directories(gouache_${name} PUBLIC ${PROJECT_SOURCE_DIR}/src)
endfunction()

# Declares opencv::MODULE. OpenCV's own CMake package comes only with all of its modules and their 200 dependencies.
function(gouache_find_opencv module)
    find_path(OPENCV_INCLUDE_DIR opencv2/core.hpp PATH_SUFFIXES opencv4 REQUIRED)
    find_library(OPENCV_${module}_LIBRARY opencv_${module} REQUIRED)
    add_library(opencv::${module} UNKNOWN IMPORTED GLOBAL)
    set_target_properties(opencv::${module} PROPERTIES
        IMPORTED_LOCATION ${OPENCV_${module}_LIBRARY}
        INTERFACE_INCLUDE_DIRECTORIES ${OPENCV_INCLUDE_DIR})
endfunction()

# Makes each *_test.cpp in the current folder of tests/ a test program, and the other sources a library for them.
# The arguments are what they link.
function(gouache_tests)
    file(RELATIVE_PATH folder ${PROJECT_SOURCE_DIR}/tests ${CMAKE_CURRENT_SOURCE_DIR})
    string(REPLACE "/" "_" prefix ${folder})
    set(libraries ${ARGN} test_support Qt6::Test)

    file(GLOB helpers CONFIGURE_DEPENDS *.cpp)
    list(FILTER helpers EXCLUDE REGEX "_test\\.cpp$")
    if(helpers)
        add_library(${prefix}_helpers STATIC ${helpers})
        target_link_libraries(${prefix}_helpers PUBLIC ${libraries})
        list(PREPEND libraries ${prefix}_helpers)
    endif()

    file(GLOB tests CONFIGURE_DEPENDS *_test.cpp)
    if(WIN32)
        # gouache-farm is a shell script, and the limits are those of ulimit.
        list(FILTER tests EXCLUDE REGEX "/(video/farm[a-z_]*|cli/limits)_test\\.cpp$")
    endif()
    foreach(source IN LISTS tests)
        get_filename_component(stem ${source} NAME_WE)
        set(name ${prefix}_${stem})
        add_executable(${name} ${source})
        set_target_properties(${name} PROPERTIES AUTOMOC ON RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)
        target_link_libraries(${name} PRIVATE ${libraries})
        gouache_describe_to_windows(${name})
        add_test(NAME ${name} COMMAND ${name})
        set_tests_properties(${name} PROPERTIES ENVIRONMENT "QT_QPA_PLATFORM=offscreen;LC_ALL=C.UTF-8")
        file(STRINGS ${source} kernels REGEX "forEachSimdTarget|likenessToPlain")
        if(kernels)
            set_tests_properties(${name} PROPERTIES LABELS kernels)
            add_dependencies(kernel-tests ${name})
        endif()
    endforeach()
endfunction()
