#pragma once

#include "scene/field.h"

namespace steradian::app {

[[nodiscard]] Fields curveFields();

} // namespace steradian::app
