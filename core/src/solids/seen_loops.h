#pragma once

#include <steradian/conic_arc.h>

namespace steradian {

/// Joins arcs, each with a region on its left, into loops. It bridges the gaps that rounding leaves, drops the
/// specks that it makes, and makes one edge of straight ones that are in line.
[[nodiscard]] std::vector<ConicLoop> loopsOfBorders(std::vector<ConicArc> arcs);

/// The solid angle on its left, from −2π to 2π. That of a hole is negative.
[[nodiscard]] double signedAreaOf(const ConicLoop& loop);

} // namespace steradian
