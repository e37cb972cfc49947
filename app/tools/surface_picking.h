#pragma once

#include "figure/space/hidden_lines.h"

namespace steradian::app {

/// A point on a solid's surface.
struct SurfacePoint {
    std::size_t solid;
    Vec3 point;
    /// It points to the side that the camera sees.
    Vec3 normal;
};

/// Returns the nearest surface that the space view shows at a pixel, whether it is opaque or not.
[[nodiscard]] inline std::optional<SurfacePoint> surfaceAt(QPointF pixel, const MeasuredScene& measured,
                                                           const SpaceView& view) {
    const Direction ray = view.camera.rayThrough(pixel);
    const std::optional<RayHit> hit = SolidsInView(measured, view).hitAlong(ray, SolidsInView::Clear::Counts);
    if (!hit) {
        return std::nullopt;
    }
    return SurfacePoint{hit->solid, view.camera.eye() + hit->distance * ray.vector(), hit->normal};
}

/// Returns a disc or a rectangle that is seen as a line, within a few pixels of this one. No ray would meet it.
[[nodiscard]] std::optional<std::size_t> plateEdgeOnAt(QPointF pixel, const MeasuredScene& measured,
                                                       const SpaceView& view);

} // namespace steradian::app
