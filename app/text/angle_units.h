#pragma once

#include <steradian/angle.h>

namespace steradian::app {

/// The value with twelve decimals, if that is within `tolerance` of it.
[[nodiscard]] double withoutNoise(double value, double tolerance);

/// The angle in `unit`. π/3 rad becomes 60°, not 59.99999999999999°.
[[nodiscard]] Angle tidied(Angle angle, AngleUnit unit);

} // namespace steradian::app
