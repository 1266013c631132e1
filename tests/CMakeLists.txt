# Builds the tests that visit each kind of CPU. They have the label `kernels`.
add_custom_target(kernel-tests)

# Every folder with a CMakeLists.txt takes part; they mirror src/.
file(GLOB_RECURSE lists CONFIGURE_DEPENDS */CMakeLists.txt)
foreach(list IN LISTS lists)
    get_filename_component(folder ${list} DIRECTORY)
    if(NOT folder STREQUAL CMAKE_CURRENT_SOURCE_DIR)
        add_subdirectory(${folder})
    endif()
endforeach()
