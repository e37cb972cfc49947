#pragma once

#include "working/working.h"

namespace steradian::app {

/// Returns a shape's working. That of a cone is followed by the working of the shape that is made from it.
[[nodiscard]] QList<WorkingLine> workingOf(const Snapshot& snapshot, const Shape& shape);

/// Returns the snapshot with all that the shape's working needs, which the window finds in the background.
[[nodiscard]] Snapshot withSlowParts(Snapshot snapshot, const Shape& shape);

/// A fragment for a document that uses amsmath and longtable. It waits for the slow parts, so it may take long.
[[nodiscard]] QString workingAsLatex(const Snapshot& snapshot, const Shape& shape);

} // namespace steradian::app
