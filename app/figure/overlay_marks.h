#pragma once

#include "figure/shape_marks.h"

namespace steradian::app {

/// The paper's construction for a shape, as far as the overlays are switched on.
void addOverlays(const MarkContext& context, const Shape& shape);

struct OverlayChoice {
    /// Those of the shape's kind.
    Overlays overlays;
    /// Whether they have anything to show for the shape as it is now.
    bool applies = false;
};

[[nodiscard]] OverlayChoice overlaysOf(const Measurement& measurement);

} // namespace steradian::app
