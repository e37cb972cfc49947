#pragma once

#include "solids/tolerances.h"

#include <steradian/solid.h>

// The ray test of each form, for the Monte Carlo check. It shares no code with the forms that it checks.

namespace steradian {

/// A ray in a solid's frame.
struct CheckRay {
    Vec3 origin;
    Vec3 direction;
    /// A surface that is no further than this from the origin is passed.
    double tolerance = 0;
    /// So is any that is met at this distance or before it.
    double after = 0;
};

struct FormHit {
    /// It is endless for a miss.
    double distance = endless;
    /// A unit vector, on either side of the surface.
    Vec3 normal{};
    bool isRound = false;
};

[[nodiscard]] FormHit firstHitOf(const CheckRay& ray, const SolidForm& form);

} // namespace steradian
