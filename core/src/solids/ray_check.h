#pragma once

#include "solids/viewpoint.h"

namespace steradian {

/// The sorted indices of what is seen along a unit vector, with the sky's after the solids'. This is the check on
/// Sight: it goes by the solids as they were given and the textbook's tests, and shares only the trees of boxes.
[[nodiscard]] std::vector<std::uint32_t> seenByRay(const Viewpoint& viewpoint, const Vec3& direction);

} // namespace steradian
