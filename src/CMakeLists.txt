# Each folder is one library, and uses only folders above it in this list.
foreach(folder core fields methods masks model engine formats video jobs cli document app)
    add_subdirectory(${folder})
endforeach()
