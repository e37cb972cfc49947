#pragma once

namespace steradian {

enum class SolidAngleUnit { Steradians, MultiplesOfPi, SquareDegrees, PercentOfSphere };

[[nodiscard]] double fromSteradians(double steradians, SolidAngleUnit unit);

/// The whole sphere, in any unit, gives exactly 4π.
[[nodiscard]] double toSteradians(double value, SolidAngleUnit unit);

} // namespace steradian
