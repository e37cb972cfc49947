#pragma once

#include <steradian/curve.h>
#include <steradian/region.h>

#include <functional>

namespace steradian {

// The projected solid angle: the integral of max(0, n·s) over a set of directions, from 0 to π. It is the area of
// their shadow on the unit disc of the horizon. Over π, it is the view factor.

/// What a region gains where an edge of its boundary is only the chord of a curve.
struct Sliver {
    Vec3 place;
    double solidAngle;
    double length;
};

/// Of `boundary(curve)`.
[[nodiscard]] std::vector<Sliver> sliversOf(const Curve& curve);

/// From a boundary that is known already, as ½ n·∮ s × ds. `solidAngle` is that of the same region, whose error
/// this takes on. `contains` is asked only if the result is next to 0 or π.
[[nodiscard]] Estimate projectedSolidAngle(const Boundary& boundary, std::span<const Sliver> slivers,
                                           const Estimate& solidAngle,
                                           const std::function<bool(const Direction&)>& contains,
                                           const Direction& normal);

struct HemisphereValues {
    Estimate solidAngle;
    Estimate projectedSolidAngle;
};

/// The values of the part of a region that lies within a quarter turn of `pole`, such as the sky below the
/// horizon. It takes one pass along the boundary, and is as exact as that is. The other arguments are as above.
[[nodiscard]] HemisphereValues valuesInHemisphere(const Boundary& boundary, const Estimate& solidAngle,
                                                  const std::function<bool(const Direction&)>& contains,
                                                  const Direction& pole, const Direction& normal);

/// It measures the region first.
[[nodiscard]] Estimate projectedSolidAngle(const Region& region, const Direction& normal);

} // namespace steradian
