find_package(Qt6 6.4 REQUIRED COMPONENTS Test)
find_package(Boost 1.74 REQUIRED)
set(CMAKE_UNITY_BUILD OFF)

find_library(S2_LIBRARY s2 REQUIRED)
find_package(absl REQUIRED)

add_library(window_driver STATIC support/driver.cpp)
target_include_directories(window_driver PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(window_driver PUBLIC steradian_ui Qt6::Svg Qt6::Test)

# Each file is an executable, named after its folder and itself: core/cones/cone_test.cpp is core_cone.
# The target core_tests builds all of that folder.
file(GLOB_RECURSE test_files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *_test.cpp)
foreach(file IN LISTS test_files)
    string(REGEX MATCH "^[^/]+" folder ${file})
    string(REGEX REPLACE ".*/(.*)_test.cpp" "${folder}_\\1" target ${file})
    add_executable(${target} ${file})
    set_target_properties(${target} PROPERTIES AUTOMOC ON)
    target_include_directories(${target} PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
    target_link_libraries(${target} PRIVATE Qt6::Test)
    # QFINDTESTDATA looks in the working directory too.
    add_test(NAME ${target} COMMAND ${target} WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
    set_tests_properties(${target} PROPERTIES TIMEOUT 300)
    if(NOT TARGET ${folder}_tests)
        add_custom_target(${folder}_tests)
    endif()
    add_dependencies(${folder}_tests ${target})

    file(STRINGS ${file} uses_window REGEX "support/driver.h")
    if(uses_window)
        target_link_libraries(${target} PRIVATE window_driver)
        set_tests_properties(${target} PROPERTIES RESOURCE_LOCK display) # One window at a time can have the focus.
    elseif(folder STREQUAL core)
        target_link_libraries(${target} PRIVATE Steradian::core Boost::headers)
    elseif(folder MATCHES "cli|package")
        target_link_libraries(${target} PRIVATE steradian_io)
        target_compile_definitions(${target} PRIVATE
            STERADIAN_PROGRAM="$<TARGET_FILE:steradian>" STERADIAN_BUILD_FOLDER="${PROJECT_BINARY_DIR}")
        add_dependencies(${target} steradian)
    elseif(folder MATCHES "text|widgets|document")
        target_link_libraries(${target} PRIVATE steradian_${folder})
    else()
        target_link_libraries(${target} PRIVATE steradian_io)
    endif()
endforeach()
target_link_libraries(core_against_s2 PRIVATE ${S2_LIBRARY} absl::flat_hash_map absl::btree)
target_link_libraries(cli_released PRIVATE steradian_lessons)
target_link_libraries(figure_drawing PRIVATE steradian_view3d)


# Built and run by tests/benchmarks/run.
find_package(Qt6 6.4 REQUIRED COMPONENTS 3DExtras)
find_library(GEOGRAPHIC_LIBRARY GeographicLib REQUIRED)
function(steradian_benchmark name)
    add_executable(${name} EXCLUDE_FROM_ALL benchmarks/${name}.cpp)
    target_include_directories(${name} PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
    target_compile_definitions(${name} PRIVATE STERADIAN_PROGRAM="$<TARGET_FILE:steradian>")
    target_link_libraries(${name} PRIVATE ${ARGN})
    add_dependencies(${name} steradian)
endfunction()
steradian_benchmark(core_benchmark steradian_io ${S2_LIBRARY} ${GEOGRAPHIC_LIBRARY})
steradian_benchmark(regions_benchmark Steradian::core ${S2_LIBRARY} absl::flat_hash_map absl::btree)
steradian_benchmark(scale_benchmark steradian_io)
steradian_benchmark(bare_window Qt6::3DExtras)
steradian_benchmark(window_benchmark window_driver Qt6::3DExtras)
target_compile_definitions(window_benchmark PRIVATE STERADIAN_BARE_WINDOW="$<TARGET_FILE:bare_window>")
add_dependencies(window_benchmark bare_window)

# Built and run by tests/fuzz/run.
add_executable(readers_fuzzer EXCLUDE_FROM_ALL fuzz/readers_fuzzer.cpp)
target_link_libraries(readers_fuzzer PRIVATE steradian_lessons)
target_link_options(readers_fuzzer PRIVATE -fsanitize=fuzzer)
