option(GOUACHE_FUZZ "Build the fuzzers, which needs clang and its runtime libraries" OFF)
if(NOT GOUACHE_FUZZ)
    return()
endif()

find_program(CLANG clang++ REQUIRED)
execute_process(COMMAND ${CLANG} -print-file-name=libclang_rt.fuzzer-${CMAKE_SYSTEM_PROCESSOR}.a
    OUTPUT_VARIABLE libfuzzer OUTPUT_STRIP_TRAILING_WHITESPACE)
add_custom_target(fuzzers) # ./run fuzz starts each on its folder in seeds/

# Only the given sources of src/formats are compiled again, by clang and with its checks. The linker takes them in place of
# their twins in the ordinary library.
function(gouache_fuzzer name)
    add_executable(${name}_fuzzer ${name}_fuzzer.cpp)
    foreach(source IN LISTS ARGN)
        string(MAKE_C_IDENTIFIER ${name}/${source} object)
        set(path ${PROJECT_SOURCE_DIR}/src/formats/${source})
        add_custom_command(OUTPUT ${object}.o DEPENDS ${path} DEPFILE ${object}.d COMMAND_EXPAND_LISTS VERBATIM
            COMMAND ${CLANG} -std=c++20 -O1 -g1 -fPIC -DQT_NO_DEBUG -fsanitize=fuzzer-no-link,address,undefined
                -fsanitize-trap=undefined "-I$<JOIN:$<TARGET_PROPERTY:gouache_formats,INCLUDE_DIRECTORIES>,;-I>"
                -MD -MF ${object}.d -c ${path} -o ${object}.o)
        target_sources(${name}_fuzzer PRIVATE ${object}.o)
    endforeach()
    target_link_libraries(${name}_fuzzer PRIVATE gouache_formats ${libfuzzer})
    target_link_options(${name}_fuzzer PRIVATE -fsanitize=address LINKER:--allow-multiple-definition)
    add_dependencies(fuzzers ${name}_fuzzer)
endfunction()

gouache_fuzzer(picture pictures/readers/psd.cpp pictures/readers/exif.cpp pictures/readers/tiff.cpp
    pictures/readers/bmp_gif.cpp pictures/readers/animation_parts.cpp pictures/metadata.cpp pictures/raster.cpp)
gouache_fuzzer(recipe recipes/json.cpp recipes/recipe_file.cpp recipes/recipe_json.cpp)
gouache_fuzzer(project files/archive.cpp projects/mask_tiles.cpp projects/manifest.cpp projects/project_file.cpp)
gouache_fuzzer(colors colors/cube_file.cpp colors/palette_file.cpp)
