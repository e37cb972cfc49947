#pragma once

#include "scene/field.h"

namespace steradian::app {

[[nodiscard]] std::shared_ptr<const Field> verticesField();

} // namespace steradian::app
