cmake_minimum_required(VERSION 3.25)
include(core/version.cmake)
project(Steradian VERSION ${steradian_version} DESCRIPTION "See and measure solid angles" LANGUAGES CXX)

option(BUILD_TESTING "Build the tests" ON)
option(STERADIAN_BUILD_APP "Build the program; without it, only the library is built, and Qt is not needed" ON)
option(STERADIAN_BUILD_PYTHON "Build the Python module too, if Python and pybind11 are found" ON)
option(STERADIAN_PYTHON_ONLY "Build only the Python module, which needs none of the window's libraries" OFF)
option(STERADIAN_WARNINGS_AS_ERRORS "Treat compiler warnings as errors, as CI does" OFF)
# Most of the compiler's and the linter's time goes on Qt's headers, which a batch of sources reads only once.
option(CMAKE_UNITY_BUILD "Compile each library's sources in batches" ON)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_COMPILE_WARNING_AS_ERROR ${STERADIAN_WARNINGS_AS_ERRORS})
include(core/flags.cmake)
steradian_supported_flags(warning_flags
    -Wall -Wextra -Wpedantic -Wconversion -Wshadow -Wold-style-cast -Wnon-virtual-dtor -Woverloaded-virtual
    -Wimplicit-fallthrough -Wno-missing-field-initializers
    # Clang counts this among -Wconversion, and GCC does not.
    -Wno-sign-conversion
    # GCC takes a source in a batch for a header, in which an anonymous namespace would be a mistake.
    -Wno-subobject-linkage)
add_compile_options(${warning_flags})

include(GNUInstallDirs)

add_subdirectory(core)
if(NOT STERADIAN_BUILD_APP)
    return()
endif()

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Concurrent)
if(NOT STERADIAN_PYTHON_ONLY)
    find_package(Qt6 6.4 REQUIRED COMPONENTS Gui Widgets Svg Charts 3DCore 3DRender)
endif()
# By its full path: moc lists it as a dependency, and one that is not found would be rebuilt for every time.
set(CMAKE_AUTOMOC_MOC_OPTIONS --include ${PROJECT_SOURCE_DIR}/app/moc_prelude.h)
add_subdirectory(app)

if(BUILD_TESTING AND NOT STERADIAN_PYTHON_ONLY)
    enable_testing()
    add_subdirectory(tests)
endif()
