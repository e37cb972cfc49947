#pragma once

#include "scene/kind.h"

namespace steradian::app {

/// In the order of the Add menu.
[[nodiscard]] const QList<const Kind*>& allKinds();

} // namespace steradian::app
