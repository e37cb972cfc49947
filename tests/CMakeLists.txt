find_package(Qt6 6.4 REQUIRED COMPONENTS Test)
find_package(Boost 1.74 REQUIRED)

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
