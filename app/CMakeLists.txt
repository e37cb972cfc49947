find_package(Boost 1.74 REQUIRED)
find_package(muparser REQUIRED)
find_package(ZLIB REQUIRED)

set(resources ${PROJECT_SOURCE_DIR}/resources)

# The `presenter` folder of each kind belongs to the library `presenters`, and the rest of the kind to the model.
file(GLOB presenter_sources CONFIGURE_DEPENDS kinds/*/presenter/*.cpp)

# Each folder is a library that links only what lies below it, so the build enforces the layers.
# RESOURCES are patterns under resources/, which the library reads from the same paths under :/.
function(steradian_layer name)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "PUBLIC;PRIVATE;RESOURCES")
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${name}/*.cpp)
    list(REMOVE_ITEM sources ${presenter_sources})
    add_library(steradian_${name} STATIC ${sources})
    set_target_properties(steradian_${name} PROPERTIES AUTOMOC ON)
    target_include_directories(steradian_${name} PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
    target_link_libraries(steradian_${name} PUBLIC ${arg_PUBLIC} PRIVATE ${arg_PRIVATE})
    if(arg_RESOURCES)
        list(TRANSFORM arg_RESOURCES PREPEND ${resources}/)
        file(GLOB files CONFIGURE_DEPENDS ${arg_RESOURCES})
        qt_add_resources(steradian_${name} ${name} PREFIX / BASE ${resources} FILES ${files})
    endif()
endfunction()

# The model, which must not use QtGui.
steradian_layer(text PUBLIC Steradian::core Qt6::Core PRIVATE muparser::muparser)
steradian_layer(scene PUBLIC steradian_text)
steradian_layer(measure PUBLIC steradian_scene PRIVATE Qt6::Concurrent)
steradian_layer(kinds PUBLIC steradian_measure)
steradian_layer(io PUBLIC steradian_kinds PRIVATE ZLIB::ZLIB)
steradian_layer(study PUBLIC steradian_io PRIVATE Qt6::Concurrent)

if(STERADIAN_BUILD_PYTHON OR STERADIAN_PYTHON_ONLY)
    add_subdirectory(python)
endif()
if(STERADIAN_PYTHON_ONLY)
    return()
endif()

find_package(OpenGL REQUIRED)
find_package(GIF 5 REQUIRED)
find_library(IMAGEQUANT_LIBRARY imagequant REQUIRED)

steradian_layer(background PUBLIC steradian_text Qt6::Concurrent Qt6::Gui)
steradian_layer(figure PUBLIC steradian_background steradian_measure Qt6::Gui PRIVATE Boost::headers)
# Boost.Geometry is slow to compile, and this file seldom changes.
set_source_files_properties(figure/simplify.cpp PROPERTIES
    SKIP_UNITY_BUILD_INCLUSION ON COMPILE_DEFINITIONS BOOST_ALLOW_DEPRECATED_HEADERS)
steradian_layer(working PUBLIC steradian_figure RESOURCES equations/*.svg equations/*.equations.json equations/mathml.json)
steradian_layer(presenters PUBLIC steradian_kinds steradian_working)
target_sources(steradian_presenters PRIVATE ${presenter_sources})
steradian_layer(document PUBLIC steradian_background steradian_io)
steradian_layer(paint PUBLIC steradian_figure PRIVATE steradian_io steradian_presenters Qt6::Svg GIF::GIF ${IMAGEQUANT_LIBRARY})
steradian_layer(view3d PUBLIC steradian_figure PRIVATE steradian_paint Qt6::3DCore Qt6::3DRender OpenGL::GLU
    RESOURCES shaders/*)
steradian_layer(tools PUBLIC steradian_document steradian_presenters)
steradian_layer(widgets PUBLIC steradian_document steradian_figure Qt6::Widgets PRIVATE Qt6::Svg
    RESOURCES icons/* style.qss)
steradian_layer(plot PUBLIC steradian_paint steradian_widgets PRIVATE steradian_study Qt6::Charts)
steradian_layer(lessons PUBLIC steradian_widgets PRIVATE steradian_working Qt6::Svg RESOURCES lessons/*)
steradian_layer(page PUBLIC steradian_lessons steradian_plot PRIVATE steradian_presenters steradian_study
    RESOURCES page/*.css page/*.js)
steradian_layer(cli PUBLIC Qt6::Core PRIVATE steradian_page steradian_paint steradian_plot steradian_study)
steradian_layer(authoring PUBLIC steradian_lessons PRIVATE steradian_presenters Qt6::Svg)
steradian_layer(ui
    PUBLIC steradian_authoring steradian_paint steradian_plot steradian_tools steradian_view3d
    PRIVATE steradian_page steradian_study Qt6::Concurrent Qt6::Svg
    RESOURCES docs/*.md docs/pictures/*.png examples/*)

add_executable(steradian main.cpp)
target_link_libraries(steradian PRIVATE steradian_cli steradian_ui)
target_compile_definitions(steradian PRIVATE STERADIAN_VERSION="${PROJECT_VERSION}")
set_target_properties(steradian PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
install(TARGETS steradian)
include(${resources}/packaging/package.cmake)
