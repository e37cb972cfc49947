#pragma once

#include "solids/contours.h"

#include <steradian/estimate.h>

namespace steradian {

/// The solid angle of one solid with no others in the way, given its own contours.
[[nodiscard]] Estimate solidAngleAlone(const Viewpoint& viewpoint, std::uint32_t solid,
                                       std::span<const Contour> contours);

} // namespace steradian
