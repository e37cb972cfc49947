#pragma once

#include "figure/space/drag_outline.h"
#include "figure/space/snap_mark.h"
#include "figure/space/space_figure.h"
#include "tools/drag_gestures.h"

namespace steradian::app {

/// Whether a drag of the grip shifts solids, which can then snap.
[[nodiscard]] bool movesSolids(const Grip& grip);

[[nodiscard]] GripWords wordsInSpace(const Scene& scene, const Selection& selection, const Grip& grip);

[[nodiscard]] std::unique_ptr<Gesture> spaceNavigationGesture(Workspace& workspace, const SpaceCamera& camera,
                                                              QPointF start, Navigation navigation);

/// What the view can show of a move of the pointer without waiting for the scene to be measured.
struct DragMarks {
    std::optional<SnapMark> snap;
    /// It is called only for a frame that lags behind the pointer. It gives nothing if the move will be refused.
    std::function<std::optional<DragOutline>()> outline;
};

using DragListener = std::function<void(const DragMarks&)>;

/// Previews each move, and makes one undo step of them all. A grip of a selected shape takes all that are selected.
/// Without a listener it is a step of the arrow keys, which is too short to get away from anything that attracts.
[[nodiscard]] std::unique_ptr<Gesture> spaceGesture(Workspace& workspace, const SpaceFrame& frame, QPointF start,
                                                    const Hit& hit, const DragListener& listener);
/// Returns the edit that such a gesture would make if it took `hit` to a pixel, with no snapping.
[[nodiscard]] Edit spaceDragEdit(const Workspace& workspace, const SpaceCamera& camera, const Hit& hit, QPointF to);

} // namespace steradian::app
