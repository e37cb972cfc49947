#pragma once

#include "figure/camera.h"
#include "figure/feedback.h"
#include "figure/figure.h"
#include "measure/snapshot.h"

namespace steradian::app {

/// The figure that is being built, and all that it is built from.
struct MarkContext {
    Figure& figure;
    const Snapshot& snapshot;
    const Camera& camera;
    const std::optional<Feedback>& feedback;
    /// With many shapes, walls, rays and marks behind the sphere would be a thicket: only the selected and the
    /// hovered one have them.
    bool isCrowded = false;
};

} // namespace steradian::app
