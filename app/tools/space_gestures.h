#pragma once

#include "figure/space/space_figure.h"
#include "tools/drag_gestures.h"

namespace steradian::app {

[[nodiscard]] GripWords wordsInSpace(const Scene& scene, const Grip& grip);

[[nodiscard]] std::unique_ptr<Gesture> spaceNavigationGesture(Workspace& workspace, const SpaceCamera& camera,
                                                              QPointF start, Navigation navigation);
/// Previews each move, and makes one undo step of them all.
[[nodiscard]] std::unique_ptr<Gesture> spaceGesture(Workspace& workspace, const SpaceFrame& frame, QPointF start,
                                                    const Hit& hit);

} // namespace steradian::app
