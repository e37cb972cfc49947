find_package(Boost 1.74 REQUIRED)

add_library(steradian_core STATIC
    src/angle.cpp src/arc.cpp src/as_printed.cpp src/box_index.cpp src/chebyshev.cpp src/cone.cpp src/cone_pair.cpp
    src/construction.cpp src/corners.cpp src/crossings.cpp src/curve.cpp src/curve_fit.cpp src/curve_outline.cpp
    src/curve_terms.cpp src/direction.cpp src/fan.cpp src/leaf_arc.cpp src/monte_carlo.cpp src/polygon.cpp
    src/polygon_locator.cpp src/pose.cpp src/region.cpp src/region_leaves.cpp src/region_loops.cpp
    src/region_measure.cpp src/region_pieces.cpp src/region_state.cpp src/rim_triangle.cpp src/segment.cpp src/units.cpp)
add_library(Steradian::core ALIAS steradian_core)

target_compile_features(steradian_core PUBLIC cxx_std_20)
target_include_directories(steradian_core PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
target_link_libraries(steradian_core PRIVATE $<BUILD_INTERFACE:Boost::headers>)
target_compile_definitions(steradian_core PRIVATE BOOST_ALLOW_DEPRECATED_HEADERS)
# Fused multiply-adds would make the last digit depend on the processor.
target_compile_options(steradian_core PRIVATE -ffp-contract=off)
# Nothing reads errno, and setting it keeps square roots from being vectorised.
target_compile_options(steradian_core PRIVATE -fno-math-errno)
