find_package(muparser REQUIRED)
find_package(OpenGL REQUIRED)

set(resources ${PROJECT_SOURCE_DIR}/resources)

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

steradian_layer(figure
    SOURCES backdrop.cpp camera.cpp clipping.cpp drawing.cpp figure_builder.cpp glyph.cpp label_layout.cpp
            overlay_marks.cpp picking.cpp shape_marks.cpp theme.cpp tracing.cpp
    PUBLIC steradian_model)

steradian_layer(paint
    SOURCES drawing_painter.cpp legend.cpp picture.cpp
    PUBLIC steradian_figure)

steradian_layer(view3d
    SOURCES drawing_window.cpp glyph_atlas.cpp mesh_pass.cpp meshes.cpp triangulation.cpp
    PUBLIC steradian_figure
    PRIVATE steradian_paint Qt6::3DCore Qt6::3DRender OpenGL::GLU)
file(GLOB shaders CONFIGURE_DEPENDS ${resources}/shaders/*)
qt_add_resources(steradian_view3d shaders PREFIX / BASE ${resources} FILES ${shaders})

steradian_layer(tools
    SOURCES controller.cpp drag_gestures.cpp polygon_draft.cpp shape_drag.cpp snapping.cpp
    PUBLIC steradian_figure)

steradian_layer(cli
    SOURCES command_line.cpp
    PUBLIC Qt6::Core
    PRIVATE steradian_io)

steradian_layer(ui
    SOURCES actions.cpp application.cpp edit_commands.cpp export_commands.cpp expression_field.cpp
            file_commands.cpp help_menu.cpp main_window.cpp messages.cpp picture_dialog.cpp readout.cpp
            shape_form.cpp shape_list.cpp shapes_panel.cpp sphere_view.cpp status_line.cpp style.cpp
            values_panel.cpp vertex_table.cpp view_commands.cpp
    PUBLIC steradian_io steradian_paint steradian_tools steradian_view3d Qt6::Widgets)
file(GLOB window_resources CONFIGURE_DEPENDS ${resources}/icons/* ${resources}/docs/*.md ${resources}/style.qss)
qt_add_resources(steradian_ui window PREFIX / BASE ${resources} FILES ${window_resources})

add_executable(steradian main.cpp)
target_link_libraries(steradian PRIVATE steradian_cli steradian_ui)
target_compile_definitions(steradian PRIVATE STERADIAN_VERSION="${PROJECT_VERSION}")
set_target_properties(steradian PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
install(TARGETS steradian)
