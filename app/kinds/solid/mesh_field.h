#pragma once

#include "scene/field.h"

namespace steradian::app {

/// The `vertices` and `faces` of a SolidShape.
[[nodiscard]] std::shared_ptr<const Field> meshField();

} // namespace steradian::app
