find_package(Qt6 6.4 REQUIRED COMPONENTS Test)
find_package(Boost 1.74 REQUIRED)
set(CMAKE_UNITY_BUILD OFF)

find_library(S2_LIBRARY s2 REQUIRED)
find_package(absl REQUIRED)

add_library(window_driver STATIC support/driver.cpp)
target_include_directories(window_driver PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(window_driver PUBLIC steradian_ui Qt6::Svg Qt6::Test)

# Tests of one family include much the same, which is compiled once for them all.
function(steradian_share_headers target family)
    if(first_of_${family})
        target_precompile_headers(${target} REUSE_FROM ${first_of_${family}})
    else()
        target_precompile_headers(${target} PRIVATE ${ARGN})
        set(first_of_${family} ${target} PARENT_SCOPE)
    endif()
endfunction()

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
    if(NOT TARGET ${folder}_tests)
        add_custom_target(${folder}_tests)
    endif()
    add_dependencies(${folder}_tests ${target})

    if(NOT folder STREQUAL core) # Only the library's tests compute much themselves.
        target_compile_options(${target} PRIVATE -O0)
    endif()

    file(STRINGS ${file} uses_window REGEX "support/driver.h")
    if(uses_window)
        target_link_libraries(${target} PRIVATE window_driver)
        steradian_share_headers(${target} window support/driver.h support/near.h support/scenes.h)
        set_tests_properties(${target} PROPERTIES RESOURCE_LOCK display) # One window at a time can have the focus.
    elseif(folder STREQUAL core)
        target_link_libraries(${target} PRIVATE Steradian::core Boost::headers)
        steradian_share_headers(${target} core support/near.h <steradian/steradian.h>)
    elseif(folder MATCHES "cli|package")
        target_link_libraries(${target} PRIVATE steradian_io)
        target_compile_definitions(${target} PRIVATE
            STERADIAN_PROGRAM="$<TARGET_FILE:steradian>" STERADIAN_BUILD_FOLDER="${PROJECT_BINARY_DIR}")
        add_dependencies(${target} steradian)
    elseif(folder STREQUAL model)
        target_link_libraries(${target} PRIVATE steradian_study)
    elseif(folder MATCHES "text|widgets|document")
        target_link_libraries(${target} PRIVATE steradian_${folder})
    else()
        target_link_libraries(${target} PRIVATE steradian_io)
    endif()
endforeach()
target_link_libraries(core_against_s2 PRIVATE ${S2_LIBRARY} absl::flat_hash_map absl::btree)
target_link_libraries(cli_print PRIVATE Qt6::Gui)
target_link_libraries(cli_solids PRIVATE Qt6::Gui)
target_include_directories(core_solid_curves PRIVATE ${PROJECT_SOURCE_DIR}/core/src)
target_link_libraries(cli_released PRIVATE steradian_lessons)
target_link_libraries(lessons_course PRIVATE steradian_lessons)
target_link_libraries(document_recovery PRIVATE steradian_presenters)
target_link_libraries(figure_drawing PRIVATE steradian_presenters steradian_view3d)
target_link_libraries(kinds_curve_formula PRIVATE steradian_presenters)
target_link_libraries(paint_mosaic PRIVATE steradian_paint)
# This test takes in all of the model and keeps every library that the model names, whether it is called or not.
set_property(TARGET model_examples PROPERTY LINK_LIBRARY_OVERRIDE
    WHOLE_ARCHIVE,steradian_text,steradian_scene,steradian_measure,steradian_kinds,steradian_io,steradian_study)
target_link_options(model_examples PRIVATE LINKER:--no-as-needed)

set_tests_properties(package_package PROPERTIES TIMEOUT 900) # It takes three minutes even on an idle machine.

# So is each FOLDER/test_NAME.py a test, FOLDER_NAME. It finds the program in STERADIAN_PROGRAM, and on the PATH.
if(TARGET steradian_python)
    set(environment
        STERADIAN_PROGRAM=set:$<TARGET_FILE:steradian> PATH=path_list_prepend:$<TARGET_FILE_DIR:steradian>
        PYTHONPATH=set:${PROJECT_BINARY_DIR}/python PYTHONDONTWRITEBYTECODE=set:1
        PYTEST_DISABLE_PLUGIN_AUTOLOAD=set:1) # Astropy's plugins are slow to load, and none is used.
    file(GLOB python_files CONFIGURE_DEPENDS */test_*.py)
    foreach(file IN LISTS python_files)
        string(REGEX REPLACE ".*/(.*)/test_(.*)\\.py" "\\1_\\2" name ${file})
        add_test(NAME ${name} COMMAND Python::Interpreter -m pytest -q -p no:cacheprovider ${file}
            WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
        set_tests_properties(${name} PROPERTIES ENVIRONMENT_MODIFICATION "${environment}")
    endforeach()
    set_tests_properties(page_course PROPERTIES TIMEOUT 900) # It draws every stop of every built-in lesson.
endif()

include(lint_batches.cmake)
set(core_files ${test_files})
list(FILTER core_files INCLUDE REGEX "^core/")
list(FILTER test_files EXCLUDE REGEX "^core/")
steradian_lint_batches(lint_core TESTS ${core_files} LIBRARIES Steradian::core Boost::headers Qt6::Test)
target_include_directories(lint_core PRIVATE ${PROJECT_SOURCE_DIR}/core/src)
steradian_lint_batches(lint_app TESTS ${test_files} LIBRARIES window_driver)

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
set(peers ${S2_LIBRARY} absl::flat_hash_map absl::btree ${GEOGRAPHIC_LIBRARY})
steradian_benchmark(core_benchmark steradian_io)
steradian_benchmark(kernel_benchmark Steradian::core ${peers})
# The same as a processor with narrower vectors runs it. Only the fan is vectorised.
set(core ${PROJECT_SOURCE_DIR}/core)
file(GLOB kernel ${core}/src/polygons/*.cpp ${core}/src/sphere/*.cpp ${core}/src/stop.cpp)
list(FILTER kernel EXCLUDE REGEX "box_index|fan")
add_library(kernel_rest OBJECT EXCLUDE_FROM_ALL ${kernel})
set(widths sse2 avx2)
set(levels x86-64 x86-64-v3)
foreach(width level IN ZIP_LISTS widths levels)
    add_library(fan_${width} OBJECT EXCLUDE_FROM_ALL ${core}/src/polygons/fan.cpp)
    target_compile_options(fan_${width} PRIVATE -march=${level} -DSTERADIAN_ONE_WIDTH)
    add_executable(${width}_benchmark EXCLUDE_FROM_ALL benchmarks/kernel_benchmark.cpp)
    target_include_directories(${width}_benchmark PRIVATE ${CMAKE_CURRENT_SOURCE_DIR} ${core}/include)
    target_link_libraries(${width}_benchmark PRIVATE fan_${width} kernel_rest ${peers})
    set_target_properties(${width}_benchmark PROPERTIES EXPORT_COMPILE_COMMANDS OFF)
endforeach()
foreach(part kernel_rest fan_sse2 fan_avx2)
    target_include_directories(${part} PRIVATE ${core}/include ${core}/src)
    target_compile_options(${part} PRIVATE $<TARGET_PROPERTY:steradian_core,COMPILE_OPTIONS>)
    set_target_properties(${part} PROPERTIES EXPORT_COMPILE_COMMANDS OFF)
endforeach()
steradian_benchmark(regions_benchmark Steradian::core ${peers})
find_package(embree 3 REQUIRED)
steradian_benchmark(solids_benchmark Steradian::core embree)
steradian_benchmark(query_benchmark Steradian::core embree)
steradian_benchmark(sources_benchmark Steradian::core embree)
target_compile_definitions(sources_benchmark PRIVATE STERADIAN_TEST_DATA="${CMAKE_CURRENT_SOURCE_DIR}/data")
steradian_benchmark(scale_benchmark steradian_io)
steradian_benchmark(bare_query steradian_io)
steradian_benchmark(bare_window Qt6::3DExtras)
steradian_benchmark(window_benchmark window_driver Qt6::3DExtras)
target_compile_definitions(window_benchmark PRIVATE STERADIAN_BARE_WINDOW="$<TARGET_FILE:bare_window>")
add_dependencies(window_benchmark bare_window)

# Built and run by tests/fuzz/run.
add_executable(readers_fuzzer EXCLUDE_FROM_ALL fuzz/readers_fuzzer.cpp)
target_link_libraries(readers_fuzzer PRIVATE steradian_lessons)
target_link_options(readers_fuzzer PRIVATE -fsanitize=fuzzer)
