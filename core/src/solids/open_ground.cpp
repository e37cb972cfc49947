#include "solids/placed_solid.h"

#include <steradian/space.h>
#include <steradian/stop.h>

#include <algorithm>

namespace steradian {
namespace {

/// The distance along a unit vector to the first surface. It is endless if there is none within `reach`.
double freeDistance(std::span<const PlacedSolid> town, const Vec3& point, const Vec3& direction, double reach) {
    double distance = endless;
    for (const PlacedSolid& placed : town) {
        if (!placed.extent().isEmpty && placed.worldBox.meets(Box::around(point, point + reach * direction, 0))) {
            distance = std::min(
                distance, placed.form->firstHit(placed.localEye(point), {placed.axes.toLocal(direction)}).distance);
        }
    }
    return distance <= reach ? distance : endless;
}

} // namespace

Vec3 openGroundAmong(std::span<const Solid> solids) {
    const SolidBounds bounds = boundsOfAll(solids);
    const std::vector<PlacedSolid> town(solids.begin(), solids.end());
    const double bottom = bounds.middle.z - bounds.halfSize.z;
    const double clearance = bounds.radius / 40;
    constexpr int places = 100;
    constexpr double goldenAngle = 2.399963229728653;
    std::pair<double, Vec3> best(endless, bounds.middle);
    for (int place = 1; place <= places; ++place) {
        throwIfStopped();
        const double share = 0.5 * std::sqrt(1.0 * place / places);
        const Vec3 above =
            bounds.middle + Vec3{share * bounds.halfSize.x * std::cos(goldenAngle * place),
                                 share * bounds.halfSize.y * std::sin(goldenAngle * place), 2 * bounds.radius};
        const double drop = freeDistance(town, above, {0, 0, -1}, 4 * bounds.radius);
        const Vec3 ground{above.x, above.y, std::max(bottom, above.z - drop)};
        // Where there is no surface, there may be a hole in the model's ground.
        double cost = ground.z + (share + (drop < endless ? 0 : 0.5)) * bounds.halfSize.z;
        for (const Vec3& way : {Vec3{1, 0, 0}, {-1, 0, 0}, {0, 1, 0}, {0, -1, 0}}) {
            const double free = freeDistance(town, ground + Vec3{0, 0, bounds.halfSize.z / 4}, way, clearance);
            cost += std::max(0.0, 1 - free / clearance) * bounds.halfSize.z / 2;
        }
        if (cost < best.first) {
            best = {cost, ground};
        }
    }
    return best.second;
}

} // namespace steradian
