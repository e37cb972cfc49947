# This folder also builds alone: cmake -S core -B FOLDER
if(NOT PROJECT_NAME STREQUAL "Steradian")
    cmake_minimum_required(VERSION 3.25)
    include(version.cmake)
    project(SteradianCore VERSION ${steradian_version} LANGUAGES CXX)
    if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE)
        set(CMAKE_BUILD_TYPE Release)
    endif()
endif()

include(CMakePackageConfigHelpers)
include(GNUInstallDirs)
include(flags.cmake)
find_package(Boost 1.74 REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.cpp)
add_library(steradian_core STATIC ${sources})
add_library(Steradian::core ALIAS steradian_core)
set_target_properties(steradian_core PROPERTIES
    EXPORT_NAME core POSITION_INDEPENDENT_CODE ON CXX_VISIBILITY_PRESET hidden UNITY_BUILD_BATCH_SIZE 16)

target_compile_features(steradian_core PUBLIC cxx_std_20)
target_include_directories(steradian_core PUBLIC
    $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_include_directories(steradian_core PRIVATE src)
target_link_libraries(steradian_core PRIVATE $<BUILD_INTERFACE:Boost::headers>)
target_compile_definitions(steradian_core PRIVATE BOOST_ALLOW_DEPRECATED_HEADERS)
# Fused multiply-adds would make the last digit depend on the processor.
steradian_supported_flags(exact_flags -ffp-contract=off)
# Nothing reads errno, and setting it keeps square roots from being vectorised.
steradian_supported_flags(vector_flags -fno-math-errno -fopenmp-simd)
target_compile_options(steradian_core PRIVATE ${exact_flags} ${vector_flags})

# The means and the matrix start threads.
steradian_supported_flags(thread_flags -pthread)
target_link_options(steradian_core INTERFACE ${thread_flags})

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/Steradian)
install(TARGETS steradian_core EXPORT Steradian)
install(DIRECTORY include/ TYPE INCLUDE)
install(EXPORT Steradian NAMESPACE Steradian:: FILE SteradianConfig.cmake DESTINATION ${package_folder})
# A program written against one release works with every later one.
write_basic_package_version_file(SteradianConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/SteradianConfigVersion.cmake DESTINATION ${package_folder})
