#pragma once

#include <steradian/region.h>

#include <cstdint>

namespace steradian {

/// For each point, 1 if it lies in the region and otherwise 0. It uses all cores, and can throw Stopped.
///
/// Curves and lon–lat edges are followed exactly, where `contains` goes by their chords. A point on a boundary
/// counts as if it lay 1e-13 rad further to the north-east. So a box holds its south and west edges but not the
/// other two, and of tiles that cover a point exactly one holds it.
[[nodiscard]] std::vector<std::uint8_t> pointsInside(const Region& region, std::span<const Direction> points);

} // namespace steradian
