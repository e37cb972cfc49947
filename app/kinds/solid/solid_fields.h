#pragma once

#include "kinds/solid/solid.h"

namespace steradian::app {

[[nodiscard]] Fields solidFields(SolidType type);
/// Its distance and direction from the observer, and a round one's diameter.
[[nodiscard]] QList<Number> derivedNumbersOfSolid(const Scene& scene, const Shape& shape);

} // namespace steradian::app
