set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

option(GOUACHE_WERROR "Treat compiler warnings as errors" OFF)
option(GOUACHE_UNITY "Compile the sources of a folder together" ON)
set(GOUACHE_SANITIZE "" CACHE STRING "The list given to -fsanitize=")

find_program(CCACHE ccache)
if(CCACHE)
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CCACHE})
endif()

add_compile_definitions(QT_NO_KEYWORDS QT_DISABLE_DEPRECATED_BEFORE=0x060400)

if(NOT MSVC)
    set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
    # A fused multiply-add rounds differently, so only those written by hand may exist.
    add_compile_options(-ffp-contract=off -fno-math-errno)
    add_compile_options(-Wall -Wextra -Wnon-virtual-dtor -Woverloaded-virtual -Wno-missing-field-initializers)
    # GCC takes sources that are compiled together for headers.
    add_compile_options($<$<COMPILE_LANG_AND_ID:CXX,GNU>:-Wno-subobject-linkage>)
    if(GOUACHE_WERROR)
        add_compile_options(-Werror)
    endif()
    if(GOUACHE_SANITIZE)
        add_compile_options(-O1 -g1 -fno-omit-frame-pointer -fsanitize=${GOUACHE_SANITIZE} -fno-sanitize-recover=all)
        add_link_options(-fsanitize=${GOUACHE_SANITIZE})
    endif()
    if(MINGW)
        # Threads get the 8 MB of stack that they have on Linux.
        add_link_options(LINKER:--stack,8388608)
        return()
    endif()
    # Not every pair works: mold 2.40 cannot read GCC 16's libatomic, which the preset conda therefore leaves out.
    include(CheckLinkerFlag)
    check_linker_flag(CXX -fuse-ld=mold MOLD_WORKS)
    if(MOLD_WORKS)
        add_link_options(-fuse-ld=mold LINKER:--as-needed)
    endif()
endif()
