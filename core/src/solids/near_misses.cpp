#include "solids/near_misses.h"

namespace steradian {
namespace {

/// A gap is a near miss if it is less than this share of a solid's size.
constexpr double nearMissShare = 1e-3;

double sizeOf(const PlacedSolid& placed) {
    return norm(placed.extent().box.high - placed.extent().box.low);
}

/// Whether an earlier opaque solid may be near enough to a box to just hide what that solid has there.
bool isNearEarlierSolid(const SpaceData& space, std::uint32_t solid, const Box& box) {
    bool isNear = false;
    space.tree.forOverlapping(
        Box::around(box.low, box.high, 2 * nearMissShare * sizeOf(space.placed[solid])),
        [&](std::uint32_t other) { isNear = isNear || (other < solid && space.placed[other].isOpaque); });
    return isNear;
}

/// How far an earlier solid, which hides a point of a flat face, is straight over that point.
std::optional<double> depthAt(const Viewpoint& viewpoint, std::uint32_t solid, const Vec3& point) {
    const std::optional<Direction> way = Direction::of(point - viewpoint.position());
    if (!way) {
        return std::nullopt;
    }
    const SpaceData& space = viewpoint.space();
    const PlacedSolid& placed = space.placed[solid];
    const SolidHit own = viewpoint.hitOn(solid, way->vector());
    if (!own.surface.isMet()) {
        return std::nullopt;
    }
    const double most = nearMissShare * sizeOf(placed);
    const Vec3 place = viewpoint.position() + own.surface.distance * way->vector();
    if (!isNearEarlierSolid(space, solid, {place, place})) {
        return std::nullopt;
    }
    const SolidHit front = viewpoint.opaqueHit(way->vector());
    if (!front.surface.isMet() || front.solid >= solid || orderOf(space, own, front).isInFront ||
        (own.surface.distance - front.surface.distance) * front.cosine > most) {
        return std::nullopt;
    }
    // At a grazing angle a neighbour beside it can hide it too, so this checks that the other solid is straight
    // over it.
    const Vec3 normal = placed.axes.toWorld(own.surface.normal);
    const SolidHit over =
        Viewpoint(space, place).hitOn(front.solid, dot(normal, way->vector()) > 0 ? -normal : normal);
    const bool isParallel = over.cosine > std::cos(10 * nearMissShare);
    return over.surface.distance <= most && isParallel ? std::optional(over.surface.distance) : std::nullopt;
}

} // namespace

std::optional<NearMiss> surfaceJustAhead(const Viewpoint& viewpoint, const Vec3& normal) {
    const SolidHit hit = viewpoint.opaqueHit(normal);
    if (!hit.surface.isMet()) {
        return std::nullopt;
    }
    const PlacedSolid& placed = viewpoint.space().placed[hit.solid];
    const double depth = hit.surface.distance * hit.cosine;
    // A mesh's faces may be wound either way, so very close to one the side does not matter.
    const bool facesAway = dot(hit.surface.normal, placed.axes.toLocal(normal)) > 0 ||
                           (placed.form->isFromFile() && depth <= nearMissShare / 10 * sizeOf(placed));
    const double most = std::max(nearMissShare * sizeOf(placed), 10 * viewpoint.space().rounding.widestGap());
    return facesAway && hit.surface.distance <= 2 * most && depth <= most
               ? std::optional(NearMiss{hit.solid, depth})
               : std::nullopt;
}

std::vector<Vec3> placesNearEarlierSolids(const SpaceData& space, std::uint32_t solid) {
    const PlacedSolid& placed = space.placed[solid];
    if (placed.extent().isEmpty || !isNearEarlierSolid(space, solid, placed.worldBox)) {
        return {};
    }
    std::vector<Vec3> places = placed.form->pointsOnFlatFaces();
    for (Vec3& place : places) {
        place = placed.toWorld(place);
    }
    return places;
}

std::optional<double> depthUnderEarlierSolid(const Viewpoint& viewpoint, std::uint32_t solid,
                                             std::span<const Vec3> places) {
    for (const Vec3& place : places) {
        if (const std::optional<double> depth = depthAt(viewpoint, solid, place)) {
            return depth;
        }
    }
    return std::nullopt;
}

} // namespace steradian
