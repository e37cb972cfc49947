#pragma once

#include <steradian/space.h>

namespace steradian {

/// Two solids that cut into each other.
struct SolidCrossing {
    /// The lower index comes first.
    std::array<std::size_t, 2> solids;
    /// Where one surface goes through the other, in the world. It is fine enough to draw.
    std::vector<ConicArc> curve;
};

/// Returns the pairs, among those that are wanted, whose surfaces pass through each other, and stops at `most`.
///
/// Surfaces that only touch or coincide, within the space's rounding, do not. Nor does a solid that lies wholly
/// inside another, or one that goes through an opening. Two closed solids that overlap with their sides flush, like
/// bricks of a row that is too tight, do. Two solids of which neither is opaque are never compared.
[[nodiscard]] std::vector<SolidCrossing>
crossingsIn(const Space& space, const std::function<bool(std::size_t, std::size_t)>& isWanted, std::size_t most);

} // namespace steradian
