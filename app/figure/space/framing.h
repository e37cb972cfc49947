#pragma once

#include "figure/space/space_camera.h"
#include "measure/snapshot.h"

namespace steradian::app {

/// About the least z of it.
[[nodiscard]] double bottomOf(const Solid& solid);

/// Fills a view with the observer and the solids that `ids` are or are made from; with none, all that are shown.
/// Their dimension lines get room too. Solids that are very much further than the rest are left in the distance.
/// Each of the scenes is kept in sight, as for the frames of an animation. The direction and the perspective are
/// those of `like`.
[[nodiscard]] SpaceViewpoint framingInSpace(std::span<const MeasuredScene> scenes, const QList<ShapeId>& ids,
                                            QSizeF size, const SpaceViewpoint& like);

/// It keeps what the user has chosen of a viewpoint, and otherwise frames all.
[[nodiscard]] SpaceCamera spaceCameraOf(const Snapshot& snapshot, QSizeF size);

/// Whether the observer and a solid or an assembly are both in sight, and not so close together that there is
/// nothing to see.
[[nodiscard]] bool isWellFramed(const SpaceCamera& camera, const MeasuredScene& measured, const ShapeId& id);

/// A close-up of the observer with what is round them, which counts as chosen by the user.
[[nodiscard]] SpaceViewpoint framingOfObserver(const Sight& sight, const LonLat& lookFrom);

} // namespace steradian::app
