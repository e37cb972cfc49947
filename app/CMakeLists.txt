find_package(muparser REQUIRED)
find_package(OpenGL REQUIRED)

# Each folder is a library that links only what lies below it, so the build enforces the layers.
function(steradian_layer name)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;PUBLIC;PRIVATE")
    list(TRANSFORM arg_SOURCES PREPEND ${name}/)
    add_library(steradian_${name} STATIC ${arg_SOURCES})
    set_target_properties(steradian_${name} PROPERTIES AUTOMOC ON)
    target_include_directories(steradian_${name} PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
    target_link_libraries(steradian_${name} PUBLIC ${arg_PUBLIC} PRIVATE ${arg_PRIVATE})
endfunction()

steradian_layer(model
    SOURCES descriptions.cpp document.cpp edits.cpp expression.cpp measurement.cpp number_text.cpp palette.cpp
            quantity.cpp scene.cpp validation.cpp
    PUBLIC Steradian::core Qt6::Gui
    PRIVATE muparser::muparser)

steradian_layer(io
    SOURCES files.cpp json_node.cpp json_text.cpp scene_reader.cpp scene_writer.cpp value_table.cpp
    PUBLIC steradian_model)

steradian_layer(cli
    SOURCES command_line.cpp
    PUBLIC Qt6::Core
    PRIVATE steradian_io)
target_compile_definitions(steradian_cli PRIVATE STERADIAN_VERSION="${PROJECT_VERSION}")

add_executable(steradian main.cpp)
target_link_libraries(steradian PRIVATE steradian_cli)
set_target_properties(steradian PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
install(TARGETS steradian)
