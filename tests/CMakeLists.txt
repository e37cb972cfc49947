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

steradian_tests(core NAMES cone cone_pair polygon LINK Steradian::core Boost::headers)
steradian_tests(model NAMES text LINK steradian_model)
steradian_tests(io NAMES scene_file LINK steradian_io)
steradian_tests(figure NAMES drawing LINK steradian_view3d)

steradian_tests(cli NAMES program LINK steradian_model)
target_compile_definitions(cli_program PRIVATE STERADIAN_PROGRAM="$<TARGET_FILE:steradian>")
add_dependencies(cli_program steradian)

add_library(window_driver STATIC ui/driver.cpp)
target_include_directories(window_driver PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(window_driver PUBLIC steradian_ui Qt6::Test)
steradian_tests(ui NAMES files gestures panels LINK window_driver)
# One window at a time can have the focus.
set_tests_properties(ui_files ui_gestures ui_panels PROPERTIES RESOURCE_LOCK display)
