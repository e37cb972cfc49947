#pragma once

#include "figure/shape_marks.h"

namespace steradian::app {

/// The paper's construction for a shape, as far as the overlays are switched on.
void addOverlays(const MarkContext& context, const Shape& shape);

/// The overlays that have something to show for this shape as it is now.
[[nodiscard]] Overlays applicableOverlays(const Measurement& measurement);

} // namespace steradian::app
