# The Python package `steradian`. It is put together in python/ of the build folder, where it can be imported.

# It is installed among the system's packages, so it is built for the system's Python unless another is named.
if(NOT DEFINED Python_EXECUTABLE AND NOT DEFINED Python_ROOT_DIR AND EXISTS /usr/bin/python3)
    set(Python_EXECUTABLE /usr/bin/python3)
endif()
if(STERADIAN_PYTHON_ONLY)
    set(need REQUIRED)
else()
    set(need QUIET)
endif()
find_package(Python 3.11 ${need} GLOBAL COMPONENTS Interpreter Development.Module)
set(PYBIND11_NOPYTHON ON) # Only its headers are wanted. Its own rules would add slow link-time optimisation.
find_package(pybind11 CONFIG ${need})
if(NOT Python_FOUND OR NOT pybind11_FOUND)
    message(STATUS "The Python module is left out: it needs Python 3.11 or later with its headers, and pybind11")
    return()
endif()

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
set(package ${PROJECT_BINARY_DIR}/python/steradian)
Python_add_library(steradian_python MODULE WITH_SOABI ${sources})
target_link_libraries(steradian_python PRIVATE steradian_study pybind11::headers)
target_compile_definitions(steradian_python PRIVATE STERADIAN_VERSION="${PROJECT_VERSION}")
set_target_properties(steradian_python PROPERTIES
    OUTPUT_NAME _steradian LIBRARY_OUTPUT_DIRECTORY ${package} CXX_VISIBILITY_PRESET hidden)
if(LINUX) # The model's names stay inside, where they cannot meet those of another module.
    target_link_options(steradian_python PRIVATE LINKER:--exclude-libs,ALL)
endif()

file(GLOB scripts CONFIGURE_DEPENDS steradian/*.py steradian/*.pyi steradian/py.typed)
foreach(script IN LISTS scripts)
    cmake_path(GET script FILENAME name)
    add_custom_command(OUTPUT ${package}/${name} DEPENDS ${script}
        COMMAND ${CMAKE_COMMAND} -E copy ${script} ${package}/${name})
    target_sources(steradian_python PRIVATE ${package}/${name})
endforeach()

if(SKBUILD) # pip chooses the place.
    set(destination steradian)
else()
    set(destination lib/python3/dist-packages/steradian)
endif()
install(TARGETS steradian_python DESTINATION ${destination} COMPONENT python)
install(FILES ${scripts} DESTINATION ${destination} COMPONENT python)

# For the Debian package. An extension works with one minor version of Python.
math(EXPR next "${Python_VERSION_MINOR} + 1")
set(python_dependencies "python3 (>= 3.${Python_VERSION_MINOR}~)" "python3 (<< 3.${next})" python3-numpy PARENT_SCOPE)
