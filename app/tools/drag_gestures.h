#pragma once

#include "tools/gesture.h"

#include <memory>

namespace steradian::app {

[[nodiscard]] GripWords wordsFor(const Scene& scene, const Grip& grip);

enum class Navigation { Orbit, Slide };

[[nodiscard]] std::unique_ptr<Gesture> navigationGesture(Workspace& workspace, const Camera& camera, QPointF start,
                                                         Navigation navigation);

/// Previews each move, and makes one undo step of them all.
[[nodiscard]] std::unique_ptr<Gesture> shapeGesture(Workspace& workspace, const Camera& camera, QPointF start,
                                                    const Hit& hit);

} // namespace steradian::app
