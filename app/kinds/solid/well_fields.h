#pragma once

#include "kinds/solid/solid.h"

namespace steradian::app {

/// Returns the radius and the depth of a cylinder's well, and the choice that adds or removes it. A cylinder
/// without a well neither shows the two sizes nor saves them.
[[nodiscard]] Fields wellFields();

/// Throws a Problem if a solid's well is wider or deeper than the solid is.
void validateWell(const Shape& shape);

} // namespace steradian::app
