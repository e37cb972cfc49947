#pragma once

#include <steradian/conic_arc.h>

namespace steradian {

/// Joins arcs, each with a region on its left, into loops. It bridges the gaps that rounding leaves, drops the
/// specks that it makes, and makes one edge of straight ones that are in line.
[[nodiscard]] std::vector<ConicLoop> loopsOfBorders(std::vector<ConicArc> arcs);

} // namespace steradian
