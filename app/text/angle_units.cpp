#include "text/angle_units.h"

#include <cmath>

namespace steradian::app {

double withoutNoise(double value, double tolerance) {
    const double round = std::round(value * 1e12) / 1e12;
    return std::abs(round - value) <= tolerance ? round + 0.0 : value;
}

Angle tidied(Angle angle, AngleUnit unit) {
    const double value = angle.in(unit);
    return angle.unit() == unit ? angle : Angle(withoutNoise(value, 2.3e-16 * std::abs(value)), unit);
}

} // namespace steradian::app
