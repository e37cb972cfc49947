// What may be meant to touch, but is too far apart for the rounding.

#include "solids/sight_data.h"

namespace steradian {
namespace {

/// Of a solid's size.
constexpr double nearMissShare = 1e-3;

double sizeOf(const PlacedSolid& placed) {
    return norm(placed.extent().box.high - placed.extent().box.low);
}

} // namespace

std::optional<double> Sight::depthBehind(std::size_t solid) const {
    const SolidHit& hit = m_data->hitAlongNormal;
    if (!hit.surface.isMet() || hit.solid != solid) {
        return std::nullopt;
    }
    const PlacedSolid& placed = space().data().placed[solid];
    const double depth = hit.surface.distance * hit.cosine;
    // A mesh's faces may be wound either way, so very close to one the side does not matter.
    const bool facesAway = dot(hit.surface.normal, placed.axes.toLocal(observer().normal.vector())) > 0 ||
                           (placed.form->isFromFile() && depth <= nearMissShare / 10 * sizeOf(placed));
    const double most = std::max(nearMissShare * sizeOf(placed), 10 * space().rounding().widestGap());
    return facesAway && hit.surface.distance <= 2 * most && depth <= most ? std::optional(depth) : std::nullopt;
}

std::optional<double> Sight::depthUnderEarlierSolid(std::size_t solid) const {
    if (seen(solid).solidAngle.value >= unobstructedSolidAngle(solid).value) {
        return std::nullopt;
    }
    const SpaceData& all = space().data();
    const PlacedSolid& placed = all.placed[solid];
    for (const Vec3& point : placed.form->pointsOnFlatFaces()) {
        const std::optional<Direction> way = Direction::of(placed.toWorld(point) - eye());
        if (!way) {
            continue;
        }
        const SolidHit front = m_data->viewpoint.opaqueHit(way->vector());
        if (!front.surface.isMet() || front.solid >= solid) {
            continue;
        }
        const SolidHit own = m_data->viewpoint.hitOn(static_cast<std::uint32_t>(solid), way->vector());
        const double depth = (own.surface.distance - front.surface.distance) * front.cosine;
        const double sine = norm(cross(placed.axes.toWorld(own.surface.normal),
                                       all.placed[front.solid].axes.toWorld(front.surface.normal)));
        if (own.surface.isMet() && !orderOf(all, own, front).isInFront && depth <= nearMissShare * sizeOf(placed) &&
            sine <= 10 * nearMissShare) {
            return depth;
        }
    }
    return std::nullopt;
}

} // namespace steradian
