#pragma once

#include <steradian/angle.h>

namespace steradian {

inline constexpr double wholeSphere = 4 * pi;

/// Points and rims closer than this, in radians, are taken to touch: it is a few roundings of a unit vector.
inline constexpr double resolution = 1e-15;

/// A computed number, and how far from it the true one can lie.
struct Estimate {
    double value = 0;
    double error = 0;
};

/// The promise for cones, segments, pairs of cones and simple polygons:
/// 13 digits, or as if the boundary had moved by 2e-15 rad.
[[nodiscard]] constexpr Estimate withPromisedError(double steradians, double boundaryLength) {
    return {steradians, 1e-13 * steradians + 2e-15 * boundaryLength + 1e-22};
}

} // namespace steradian
