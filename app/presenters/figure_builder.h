#pragma once

#include "figure/camera.h"
#include "figure/feedback.h"
#include "figure/figure.h"
#include "measure/snapshot.h"

namespace steradian::app {

/// The camera only sets the size of marks and how fine the graticule is.
/// Without `feedback` the figure is for export: it has no handles, and does not show the selection.
[[nodiscard]] Figure buildFigure(const Snapshot& snapshot, const Camera& camera,
                                 const std::optional<Feedback>& feedback);

} // namespace steradian::app
