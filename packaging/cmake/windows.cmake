# The icon, the version and the manifest, which a program for Windows carries inside it.
if(WIN32)
    enable_language(RC)
    set(icons)
    foreach(side 16 24 32 48 256)
        list(APPEND icons ${PROJECT_BINARY_DIR}/icon-${side}.png)
        execute_process(COMMAND_ERROR_IS_FATAL ANY COMMAND rsvg-convert --width ${side}
            --output ${PROJECT_BINARY_DIR}/icon-${side}.png ${PROJECT_SOURCE_DIR}/resources/icons/gouache.svg)
    endforeach()
    execute_process(COMMAND_ERROR_IS_FATAL ANY
        COMMAND icotool --create --output ${PROJECT_BINARY_DIR}/gouache.ico ${icons})
    configure_file(${PROJECT_SOURCE_DIR}/packaging/windows/gouache.rc.in gouache.rc @ONLY)
    add_library(windows_description OBJECT ${PROJECT_BINARY_DIR}/gouache.rc)
endif()

function(gouache_describe_to_windows program)
    if(WIN32)
        target_link_libraries(${program} PRIVATE windows_description)
    endif()
endfunction()
