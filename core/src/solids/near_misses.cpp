// What may be meant to touch, but is too far apart for the rounding.

#include "solids/sight_data.h"

namespace steradian {
namespace {

/// Of a solid's size.
constexpr double nearMissShare = 1e-3;

double sizeOf(const Body& body) {
    return norm(body.localBox.high - body.localBox.low);
}

/// A few, near its corners and its middle, in its own frame.
std::vector<Vec3> pointsOnFlatFaces(const Body& body) {
    if (body.mesh == nullptr) {
        const Vec3 onRing{(body.radii[0] + body.radii[1]) / 2, 0, 0};
        return body.type == Body::Type::Drum ? std::vector{onRing, -onRing} : std::vector<Vec3>();
    }
    std::vector<Vec3> points;
    for (const std::size_t triangle : {std::size_t{0}, body.mesh->triangles.size() - 1}) {
        const std::array<Vec3, 3> corners = body.cornersOf(triangle);
        const Vec3 middle = (corners[0] + corners[1] + corners[2]) / 3;
        for (const Vec3& corner : corners) {
            points.push_back(corner + 0.2 * (middle - corner));
        }
    }
    return points;
}

} // namespace

std::optional<double> Sight::depthBehind(std::size_t solid) const {
    const BodyHit& hit = m_data->hitAlongNormal;
    if (!hit.surface.isMet() || hit.body != solid) {
        return std::nullopt;
    }
    const Body& body = space().data().bodies[solid];
    const double depth = hit.surface.distance * hit.cosine;
    // A mesh's faces may be wound either way, so close to one the side does not matter.
    const bool facesAway = body.type == Body::Type::Mesh
                               ? dot(hit.surface.normal, body.axes.toLocal(observer().normal.vector())) > 0 ||
                                     depth <= nearMissShare / 10 * sizeOf(body)
                               : whereaboutsIn(solid) == Whereabouts::Inside ||
                                     (body.halfSize.z == 0 && dot(body.axes.z, observer().normal.vector()) > 0);
    const double most = std::max(nearMissShare * sizeOf(body), 10 * space().rounding().widestGap());
    return facesAway && hit.surface.distance <= 2 * most && depth <= most ? std::optional(depth) : std::nullopt;
}

std::optional<double> Sight::depthUnderEarlierSolid(std::size_t solid) const {
    if (seen(solid).solidAngle.value >= unobstructedSolidAngle(solid).value) {
        return std::nullopt;
    }
    const SpaceData& bodies = space().data();
    const Body& body = bodies.bodies[solid];
    for (const Vec3& point : pointsOnFlatFaces(body)) {
        const std::optional<Direction> way = Direction::of(body.anchor + body.axes.toWorld(point) - eye());
        const BodyHit front = way ? m_data->viewpoint.opaqueHit(way->vector()) : BodyHit();
        if (!front.surface.isMet() || front.body >= solid) {
            continue;
        }
        const BodyHit own = m_data->viewpoint.hitOn(static_cast<std::uint32_t>(solid), way->vector());
        const double depth = (own.surface.distance - front.surface.distance) * front.cosine;
        const double sine = norm(cross(body.axes.toWorld(own.surface.normal),
                                       bodies.bodies[front.body].axes.toWorld(front.surface.normal)));
        if (own.surface.isMet() && !orderOf(bodies, own, front).isInFront &&
            depth <= nearMissShare * sizeOf(body) && sine <= 10 * nearMissShare) {
            return depth;
        }
    }
    return std::nullopt;
}

} // namespace steradian
