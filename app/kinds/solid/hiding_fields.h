#pragma once

#include "kinds/solid/solid.h"

// The fields that say what a solid hides. The form shows both in one control.

namespace steradian::app {

/// Has the key "opaque", and the control.
[[nodiscard]] std::shared_ptr<const Field> hidingField(SolidType type);
/// Has the key "opening", which only a disc or a rectangle may set.
[[nodiscard]] std::shared_ptr<const Field> openingField();

} // namespace steradian::app
