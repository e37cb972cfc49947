#pragma once

#include "working/working.h"

namespace steradian::app {

/// Says which variable brings how much of the shape's uncertainty. There are no lines if no variable is uncertain.
[[nodiscard]] QList<WorkingLine> uncertaintyWorking(const Snapshot& snapshot, const Shape& shape);

} // namespace steradian::app
