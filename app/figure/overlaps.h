#pragma once

#include "figure/figure.h"

namespace steradian::app {

/// Whether all of a shape's solids are openings. It has no tint of its own, and so none to share.
[[nodiscard]] bool isOpening(const MeasuredScene& measured, const Shape& shape);

/// False only if they cannot.
[[nodiscard]] bool mayOverlap(const Tile& one, const Tile& other);

/// Where a shape lies over others of another colour, a deeper shade of the smaller one's: blue seen through orange
/// would be khaki. Nothing if there is no such place, or if finding it would hold up a frame.
[[nodiscard]] std::vector<Patch> overlapPatches(const Tile& upper, std::span<const Tile> lower);

} // namespace steradian::app
