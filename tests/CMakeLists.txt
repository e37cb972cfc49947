find_package(Qt6 6.4 REQUIRED COMPONENTS Test)
find_package(Boost 1.74 REQUIRED)
set(CMAKE_UNITY_BUILD OFF)

# One executable for each test file, named after its path: core/cone_test.cpp is core_cone.
function(steradian_tests folder)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "NAMES;LINK")
    foreach(name IN LISTS arg_NAMES)
        set(target ${folder}_${name})
        add_executable(${target} ${folder}/${name}_test.cpp)
        set_target_properties(${target} PROPERTIES AUTOMOC ON)
        target_include_directories(${target} PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
        target_link_libraries(${target} PRIVATE Qt6::Test ${arg_LINK})
        add_test(NAME ${target} COMMAND ${target})
        set_tests_properties(${target} PROPERTIES TIMEOUT 300)
    endforeach()
endfunction()

steradian_tests(core NAMES cone cone_pair curve monte_carlo polygon region LINK Steradian::core Boost::headers)
find_library(S2_LIBRARY s2 REQUIRED)
find_package(absl REQUIRED)
steradian_tests(core NAMES against_s2 LINK Steradian::core ${S2_LIBRARY} absl::flat_hash_map absl::btree)
steradian_tests(model NAMES curve_formula text LINK steradian_model)
steradian_tests(io NAMES scene_file table LINK steradian_io)
steradian_tests(figure NAMES drawing LINK steradian_view3d)

steradian_tests(cli NAMES program LINK steradian_model)
target_compile_definitions(cli_program PRIVATE STERADIAN_PROGRAM="$<TARGET_FILE:steradian>")
add_dependencies(cli_program steradian)

steradian_tests(package NAMES package LINK steradian_model)
target_compile_definitions(package_package PRIVATE STERADIAN_BUILD_FOLDER="${PROJECT_BINARY_DIR}")

add_library(window_driver STATIC ui/driver.cpp)
target_include_directories(window_driver PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(window_driver PUBLIC steradian_ui Qt6::Test)
set(window_tests curves files gestures import keyboard lessons monkey panels pictures plot recovery regions working)
steradian_tests(ui NAMES ${window_tests} LINK window_driver Qt6::Svg)
# One window at a time can have the focus.
list(TRANSFORM window_tests PREPEND ui_)
set_tests_properties(${window_tests} PROPERTIES RESOURCE_LOCK display)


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
steradian_benchmark(core_benchmark steradian_model ${S2_LIBRARY} ${GEOGRAPHIC_LIBRARY})
steradian_benchmark(scale_benchmark steradian_io)
steradian_benchmark(bare_window Qt6::3DExtras)
steradian_benchmark(window_benchmark window_driver Qt6::3DExtras)
target_compile_definitions(window_benchmark PRIVATE STERADIAN_BARE_WINDOW="$<TARGET_FILE:bare_window>")
add_dependencies(window_benchmark bare_window)

# Built and run by tests/fuzz/run.
add_executable(readers_fuzzer EXCLUDE_FROM_ALL fuzz/readers_fuzzer.cpp)
target_link_libraries(readers_fuzzer PRIVATE steradian_lessons)
target_link_options(readers_fuzzer PRIVATE -fsanitize=fuzzer)
