#pragma once

#include "working/working.h"

namespace steradian::app {

/// For a cone, the working of the shape that is drawn from it follows.
[[nodiscard]] QList<WorkingLine> workingOf(const Snapshot& snapshot, const Shape& shape);

/// A fragment for a document that uses amsmath and longtable. It waits for the slow parts, so it may take long.
[[nodiscard]] QString workingAsLatex(const Snapshot& snapshot, const Shape& shape);

} // namespace steradian::app
