#pragma once

#include <steradian/pose.h>

namespace steradian {

/// A system of longitude and latitude on the sky. Ecliptic is the mean ecliptic and equinox of J2000.
enum class SkyFrame { Icrs, Galactic, Ecliptic };

} // namespace steradian
