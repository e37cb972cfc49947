#pragma once

#include "tools/gesture.h"

#include <memory>

namespace steradian::app {

[[nodiscard]] GripWords wordsFor(const Scene& scene, const Grip& grip);

enum class Navigation { Orbit, Slide };
/// `show` gets how far the pointer has gone, or nothing to put the view back.
[[nodiscard]] std::unique_ptr<Gesture> viewGesture(QPointF start,
                                                   const std::function<void(const std::optional<QPointF>&)>& show);

[[nodiscard]] std::unique_ptr<Gesture> navigationGesture(Workspace& workspace, const Camera& camera, QPointF start,
                                                         Navigation navigation);

[[nodiscard]] std::unique_ptr<Gesture> labelGesture(Workspace& workspace, Projection projection, QPointF start,
                                                    const Sprite& label);

/// Previews each move, and makes one undo step of them all.
[[nodiscard]] std::unique_ptr<Gesture> shapeGesture(Workspace& workspace, const Camera& camera, QPointF start,
                                                    const Hit& hit);
/// Returns the edit that such a gesture would make if it took `hit` to a pixel.
[[nodiscard]] Edit shapeDragEdit(Workspace& workspace, const Camera& camera, const Hit& hit, QPointF to);

} // namespace steradian::app
