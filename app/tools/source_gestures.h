#pragma once

#include "figure/space/space_figure.h"
#include "tools/drag_gestures.h"
#include "tools/surface_picking.h"

namespace steradian::app {

/// Where the probe goes for a pixel: to the part of the map that is there, or else to the nearest on the screen.
/// Its normal is that of the side that counts. Nothing if no part counts.
[[nodiscard]] std::optional<SurfacePoint> probePointAt(QPointF pixel, const SourceMap& map, const CutAway& cutAway,
                                                       const SpaceCamera& camera);

/// Moves the slice along its normal. That changes the view. The probe goes with it, which is an edit.
[[nodiscard]] std::unique_ptr<Gesture> sliceGesture(Workspace& workspace, const SpaceCamera& camera,
                                                    const SlicePlane& plane, QPointF start);
/// Lets the slice face a camera that looks from there again, and takes the probe along.
void resetSlice(Workspace& workspace, const LonLat& lookFrom);

/// Makes the other side of a solid count, or the front if both did.
[[nodiscard]] Edit flippingOf(const MeasuredScene& measured, const ShapeId& id);

} // namespace steradian::app
