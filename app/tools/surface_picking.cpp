#include "tools/surface_picking.h"

#include <steradian/snapping.h>

namespace steradian::app {

std::optional<std::size_t> plateEdgeOnAt(QPointF pixel, const MeasuredScene& measured, const SpaceView& view) {
    constexpr double reachPixels = 4;
    const Vec3 ray = view.camera.rayThrough(pixel).vector();
    const std::vector<Solid>& solids = measured.space().solids();
    // Of a wall and its window, the later is on top.
    for (std::size_t index = solids.size(); index-- > 0;) {
        const Solid& plate = solids[index];
        if (!isPlate(plate) || std::abs(dot(plate.axis.vector(), ray)) > 0.02 || !measured.isShown(index)) {
            continue;
        }
        const Vec3 point = view.camera.pointAt(pixel, plate.centre);
        const double reach = reachPixels * view.camera.pixelSizeAt(plate.centre);
        const Vec3 along = Direction::along(cross(plate.axis.vector(), ray)).vector();
        const Vec3 front = view.camera.toView(point + extentAlong(plate, point, ray).least * ray);
        if (std::abs(dot(point - plate.centre, plate.axis.vector())) < reach &&
            extentAlong(plate, point, along).overlaps({-reach, reach}) && front.z > view.camera.leastDepth() &&
            !SolidsInView(measured, view).isHidden(front)) {
            return index;
        }
    }
    return std::nullopt;
}

} // namespace steradian::app
