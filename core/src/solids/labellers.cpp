#include "solids/labellers.h"

#include <algorithm>

namespace steradian {
namespace {

/// The corners are in the body's frame. What is less than `tieDepth` behind the face may coincide with it.
Occluder occluderOfFace(const Body& body, const LocalEye& eye, std::span<const Vec3> corners, const Vec3& normal,
                        double tieDepth) {
    const double level = dot(normal, corners[0] - eye.position);
    const double away = level > 0 ? 1 : -1;
    Occluder occluder{.sideCount = corners.size(),
                      .behind = {body.axes.toWorld(away * normal), away * level + tieDepth}};
    for (std::size_t corner = 0; corner < corners.size(); ++corner) {
        const Vec3 side =
            cross(corners[corner] - eye.position, corners[(corner + 1) % corners.size()] - corners[corner]);
        occluder.sides[corner] = body.axes.toWorld(away / norm(side) * side);
    }
    return occluder;
}

std::optional<Occluder> occluderAt(const Viewpoint& viewpoint, const Vec3& direction, const BodyHit& hit) {
    if (!hit.surface.isMet()) {
        return std::nullopt;
    }
    const Body& body = viewpoint.space().bodies[hit.body];
    const LocalEye eye = viewpoint.eyeIn(hit.body);
    const double tieDepth = 2 * (eye.tolerance + viewpoint.space().rounding.widestGap());
    const Vec3& normal = hit.surface.normal;
    if (body.type == Body::Type::Mesh) {
        const std::array<Vec3, 3> corners = body.cornersOf(hit.surface.face);
        // The plane of a sliver is too uncertain.
        const bool isSound = norm(cross(corners[1] - corners[0], corners[2] - corners[0])) >
                             1e-3 * norm(corners[1] - corners[0]) * norm(corners[2] - corners[0]);
        return isSound ? std::optional(occluderOfFace(body, eye, corners, normal, tieDepth)) : std::nullopt;
    }
    if (body.type == Body::Type::Block) {
        const Vec3 first{normal.z * body.halfSize.x, normal.x * body.halfSize.y, normal.y * body.halfSize.z};
        const Vec3 second{normal.y * body.halfSize.x, normal.z * body.halfSize.y, normal.x * body.halfSize.z};
        const double side = dot(normal, eye.position + hit.surface.distance * body.axes.toLocal(direction));
        const double half = dot(normal, body.halfSize);
        const Vec3 middle = std::copysign(half, side) * normal;
        // Which face was met is plain only if they are well apart.
        const bool isSound = norm(first) * norm(second) > 0 && (half == 0 || half > 1e3 * eye.tolerance);
        return isSound ? std::optional(occluderOfFace(body, eye,
                                                      std::array{middle + first + second, middle - first + second,
                                                                 middle - first - second, middle + first - second},
                                                      normal, tieDepth))
                       : std::nullopt;
    }
    const double distance = norm(eye.position);
    if (const double sine = body.radii[0] / distance;
        body.type == Body::Type::Sphere && sine < 0.999 && sine > 1e-6) {
        return Occluder{
            .behind = {body.axes.toWorld(-eye.position) / distance, distance * (1 - sine * sine) + tieDepth},
            .sineSquared = sine * sine * (1 - 1e-8)};
    }
    return std::nullopt;
}

} // namespace

CellReading SeenLabeller::labelOf(const Vec3& direction) {
    m_clearHits.clear();
    const BodyHit front = m_viewpoint.frontHit(direction, [this](const BodyHit& hit) {
        if (!m_viewpoint.space().bodies[hit.body].isOpaque) {
            m_clearHits.push_back(hit);
        }
        return m_viewpoint.space().bodies[hit.body].isOpaque;
    });
    const auto sky = static_cast<CellLabel>(m_viewpoint.space().bodies.size());
    const CellLabel behind = front.surface.isMet() ? front.body : sky;
    std::vector<std::uint32_t> seen;
    bool wasTied = front.wasTied;
    for (const BodyHit& hit : m_clearHits) {
        const HitOrder order = orderOf(m_viewpoint.space(), hit, front);
        wasTied = wasTied || order.isTied;
        if (order.isInFront) {
            seen.push_back(hit.body);
        }
    }
    if (seen.empty()) {
        return {behind, wasTied};
    }
    seen.push_back(behind);
    std::sort(seen.begin(), seen.end());
    return {
        m_layered.try_emplace(std::move(seen), static_cast<CellLabel>(sky + 1 + m_layered.size())).first->second,
        wasTied};
}

std::optional<Occluder> SeenLabeller::occluderOf(const Vec3& direction) {
    return occluderAt(m_viewpoint, direction, m_viewpoint.opaqueHit(direction));
}

std::optional<CellLabel> SeenLabeller::labelBeside(CellLabel known, std::uint32_t body, LayerChange change) const {
    if (known == m_viewpoint.space().bodies.size() && change == LayerChange::Gained &&
        m_viewpoint.space().bodies[body].isOpaque) {
        return body;
    }
    // More of what is in front stays in front, and less of anything else changes nothing.
    const bool stays =
        known <= m_viewpoint.space().bodies.size() && (known == body) == (change == LayerChange::Gained);
    return stays ? std::optional(known) : std::nullopt;
}

std::vector<std::vector<std::uint32_t>> SeenLabeller::layeredLabels() const {
    std::vector<std::vector<std::uint32_t>> labels(m_layered.size());
    for (const auto& [seen, label] : m_layered) {
        labels[label - m_viewpoint.space().bodies.size() - 1] = seen;
    }
    return labels;
}

CellReading AloneLabeller::labelOf(const Vec3& direction) {
    return {m_viewpoint.hitOn(m_solid, direction).surface.isMet() ? 1U : 0U};
}

std::optional<Occluder> AloneLabeller::occluderOf(const Vec3& direction) {
    return occluderAt(m_viewpoint, direction, m_viewpoint.hitOn(m_solid, direction));
}

CellReading HiderLabeller::labelOf(const Vec3& direction) {
    const BodyHit own = m_viewpoint.hitOn(m_solid, direction);
    const BodyHit front = own.surface.isMet() ? m_viewpoint.opaqueHit(direction) : BodyHit();
    if (!front.surface.isMet() || front.body == m_solid) {
        return {0, front.wasTied};
    }
    const HitOrder order = orderOf(m_viewpoint.space(), own, front);
    return {order.isInFront ? 0 : front.body + 1, front.wasTied || order.isTied};
}

std::optional<Occluder> HiderLabeller::occluderOf(const Vec3& direction) {
    return occluderAt(m_viewpoint, direction, m_viewpoint.opaqueHit(direction));
}

} // namespace steradian
