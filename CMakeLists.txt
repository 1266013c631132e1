cmake_minimum_required(VERSION 3.24)
project(Gouache VERSION 1.0.0 DESCRIPTION "Turn photographs into abstractions" LANGUAGES C CXX)

set(CMAKE_INSTALL_DOCDIR share/doc/gouache CACHE PATH "Where the manual is installed")
include(GNUInstallDirs)
include(CTest)
include(packaging/cmake/windows.cmake)
include(packaging/cmake/compiler.cmake)
include(packaging/cmake/folders.cmake)

find_package(PkgConfig REQUIRED)
find_package(Qt6 6.4 REQUIRED COMPONENTS Core Gui Widgets Svg Test)

add_subdirectory(src)
if(BUILD_TESTING)
    add_subdirectory(tests)
endif()

if(NOT WIN32)
    include(packaging/cmake/install.cmake)
    include(packaging/cmake/deb.cmake)
endif()
