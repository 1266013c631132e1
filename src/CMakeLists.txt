# Each folder is one library, and uses only folders above it in this list.
foreach(folder core fields methods engine masks io video cli document app)
    if(EXISTS ${CMAKE_CURRENT_SOURCE_DIR}/${folder}/CMakeLists.txt)
        add_subdirectory(${folder})
    endif()
endforeach()
