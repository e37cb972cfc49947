#pragma once

#include "scene/kind.h"

namespace steradian::app {

/// Returns all kinds, in the order of the Add menu.
[[nodiscard]] const QList<const Kind*>& allKinds();

} // namespace steradian::app
