#pragma once

#include "kinds/solid/solid.h"

namespace steradian::app {

[[nodiscard]] Fields solidFields(SolidType type);
/// Returns the solid's gap, offset, distance and direction from the observer, and its diameter if it is round.
[[nodiscard]] QList<Number> derivedNumbersOfSolid(const Scene& scene, const Shape& shape);

} // namespace steradian::app
