#pragma once

#include <steradian/pose.h>

namespace steradian {

/// A system of longitude and latitude on the sky. Ecliptic is the mean ecliptic and equinox of J2000.
enum class SkyFrame { Icrs, Galactic, Ecliptic };

/// Takes a direction's coordinates in one frame to its coordinates in another. It agrees with Astropy's `ICRS`,
/// `Galactic` and `BarycentricMeanEcliptic` to rounding. Between a frame and itself it changes no vector.
[[nodiscard]] Rotation rotationBetween(SkyFrame from, SkyFrame to);

} // namespace steradian
