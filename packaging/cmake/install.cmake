# What `cmake --install` puts where. Samples, presets, translations and the manual are inside the programs.
set(packaging ${PROJECT_SOURCE_DIR}/packaging)
set(app_id org.gouache.Gouache)

option(GOUACHE_ARCHIVE "Build programs that can go into the self-contained archive" OFF)
if(GOUACHE_ARCHIVE)
    target_sources(gouache PRIVATE ${packaging}/archive/bundled_data.cpp)
    target_sources(gouache-cli PRIVATE ${packaging}/archive/bundled_data.cpp)
endif()

install(TARGETS gouache gouache-cli)
install(PROGRAMS ${packaging}/gouache-farm TYPE BIN)
install(FILES ${packaging}/completions/gouache-cli DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)

install(FILES ${packaging}/desktop/${app_id}.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES ${packaging}/desktop/${app_id}.metainfo.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/metainfo)
install(FILES ${packaging}/desktop/${app_id}.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages)
install(FILES ${PROJECT_SOURCE_DIR}/resources/icons/gouache.svg
    DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps RENAME ${app_id}.svg)

install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs TYPE DOC)
install(FILES ${PROJECT_SOURCE_DIR}/README.md TYPE DOC OPTIONAL)
install(FILES ${packaging}/deb/copyright TYPE DOC)

# Installs a file into `destination` as Debian wants manuals and changelogs: packed hard, and with no time stamp.
function(gouache_install_packed source destination)
    find_program(GZIP gzip)
    get_filename_component(name ${source} NAME)
    if(GZIP)
        set(packed ${PROJECT_BINARY_DIR}/packed/${name}.gz)
        file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/packed)
        add_custom_command(OUTPUT ${packed} DEPENDS ${source} COMMAND ${GZIP} -9nc ${source} > ${packed} VERBATIM)
        set(source ${packed})
    endif()
    # Building the programs is enough to install them.
    add_custom_target(packed-${name} DEPENDS ${source})
    add_dependencies(gouache-cli packed-${name})
    install(FILES ${source} DESTINATION ${destination})
endfunction()

# The man page of gouache-cli comes from its option table, through a program that must run on this machine.
if(NOT CMAKE_CROSSCOMPILING)
    add_executable(gouache-fill-manual ${packaging}/fill_manual.cpp)
    target_link_libraries(gouache-fill-manual PRIVATE gouache_cli)
    set_target_properties(gouache-fill-manual PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
    set(page ${PROJECT_BINARY_DIR}/gouache-cli.1)
    add_custom_command(OUTPUT ${page} DEPENDS gouache-fill-manual ${packaging}/man/gouache-cli.1.in
        COMMAND gouache-fill-manual ${packaging}/man/gouache-cli.1.in > ${page} VERBATIM)
    gouache_install_packed(${page} ${CMAKE_INSTALL_MANDIR}/man1)
endif()
foreach(program gouache gouache-farm)
    gouache_install_packed(${packaging}/man/${program}.1 ${CMAKE_INSTALL_MANDIR}/man1)
endforeach()
gouache_install_packed(${packaging}/deb/changelog ${CMAKE_INSTALL_DOCDIR})
