#include "figure/space/seen_surface.h"

#include "figure/space/drawn_form.h"

#include <steradian/openings.h>
#include <steradian/stop.h>

namespace steradian::app {
namespace {

/// Halves triangles until it has found where the seen part ends.
class SeenPartFinder {
public:
    SeenPartFinder(const Sight& sight, std::size_t solid, const SurfaceMesh& surface, int steps)
        : m_sight(sight), m_solid(solid), m_surface(surface), m_seen{surface.origin},
          m_observer(sight.eye() - surface.origin) {
        const DrawnForm form = drawnFormOf(sight.space().solids()[solid]);
        const double size = boundsOf(sight.space().solids()[solid]).radius;
        const bool isHidden = sight.seen(solid).solidAngle.value != sight.unobstructedSolidAngle(solid).value;
        const double sag = 1.2 * (pi / steps) * (pi / steps);
        m_slack =
            (form.hasCurvedFaces ? sag * boundsOf(sight.space().solids()[solid]).halfSize.x : 0) + 1e-6 * size;
        // A hole shows some of the inside of a solid that has one.
        const bool showsInside =
            isPierced(sight.space(), solid) && boundsOf(sight.space().solids()[solid]).halfSize.z > 0;
        const bool isOutside = sight.whereaboutsIn(solid) == Whereabouts::Outside;
        m_hasOutwardNormals = isOutside && !showsInside;
        // No shadow that is wider than the first is missed.
        m_fine = form.isConvex && !isHidden && !(isOutside && showsInside) ? 4 * size : 70 * size / (steps * steps);
        m_coarse = std::max(size / 10, 2.5 * m_fine);
    }

    SurfaceMesh find() {
        for (const auto& [a, b, c] : m_surface.triangles) {
            throwIfStopped();
            m_middle = (m_surface.points[a] + m_surface.points[b] + m_surface.points[c]) / 3;
            const auto cornerOf = [&](std::uint32_t index) {
                return cornerAt(m_surface.points[index], m_surface.normals[index]);
            };
            const bool isSpeck =
                m_surface.triangles.size() > 30'000 && norm(m_surface.points[a] - m_middle) < m_fine / 2;
            const auto untested = [&](std::uint32_t index) { return Corner{m_surface.points[index], {}, false}; };
            if (isSpeck && cornerAt(m_middle, {}).isSeen) {
                add({untested(a), untested(b), untested(c)});
            } else if (!isSpeck) {
                const Triangle whole{cornerOf(a), cornerOf(b), cornerOf(c)};
                isAllSeen(whole) ? add(whole) : void();
            }
        }
        return std::move(m_seen);
    }

private:
    struct Corner {
        Vec3 point;
        Vec3 normal;
        bool isSeen;
    };
    using Triangle = std::array<Corner, 3>;

    [[nodiscard]] bool facesAway(const Corner& corner) const {
        return m_hasOutwardNormals && dot(corner.normal, corner.point - m_observer) > 0;
    }

    [[nodiscard]] Corner cornerAt(const Vec3& point, const Vec3& normal) const {
        // A little inside its triangle, since a ray at the very edge could go either way.
        const Vec3 ray = point + 1e-5 * (m_middle - point) - m_observer;
        const std::optional<Direction> direction = Direction::of(ray);
        if (!direction || facesAway({point, normal, false})) {
            return {point, normal, false};
        }
        const Space& space = m_sight.space();
        const std::optional<RayHit> hit = space.firstHit(m_sight.eye(), *direction, [&](const RayHit& each) {
            return each.solid == m_solid || space.solids()[each.solid].isOpaque;
        });
        return {point, normal,
                hit && hit->solid == m_solid &&
                    std::abs((norm(ray) - hit->distance) * dot(hit->normal, direction->vector())) <= m_slack};
    }

    [[nodiscard]] Corner halfway(const Corner& a, const Corner& b) const {
        return cornerAt((a.point + b.point) / 2, (a.normal + b.normal) / 2);
    }

    [[nodiscard]] Corner borderBetween(Corner seen, Corner unseen) const {
        for (int step = 0; step < 5; ++step) {
            const Corner middle = halfway(seen, unseen);
            (middle.isSeen ? seen : unseen) = middle;
        }
        return seen;
    }

    /// If it is, that is left to the caller to add, who may have a larger one. Otherwise its seen part is added.
    bool isAllSeen(Triangle corners) {
        if (std::all_of(corners.begin(), corners.end(), [this](const Corner& each) { return facesAway(each); })) {
            return false;
        }
        const auto edgeAfter = [&](std::size_t corner) {
            return norm(corners.at(corner).point - corners.at((corner + 1) % 3).point);
        };
        const std::array edges{edgeAfter(0), edgeAfter(1), edgeAfter(2)};
        const auto* longest = std::max_element(edges.begin(), edges.end());
        const auto seenCount = std::count_if(corners.begin(), corners.end(), std::mem_fn(&Corner::isSeen));
        if (*longest > (seenCount % 3 == 0 ? m_coarse : m_fine)) {
            std::rotate(corners.begin(), corners.begin() + (longest - edges.begin()), corners.end());
            const Corner middle = halfway(corners[0], corners[1]);
            const std::array halves{Triangle{corners[0], middle, corners[2]},
                                    Triangle{middle, corners[1], corners[2]}};
            const std::array areSeen{isAllSeen(halves[0]), isAllSeen(halves[1])};
            if (areSeen[0] != areSeen[1]) {
                add(halves.at(areSeen[0] ? 0 : 1));
            }
            return areSeen[0] && areSeen[1];
        }
        if (seenCount % 3 != 0) {
            addSeenCorners(corners, seenCount == 1);
        }
        return seenCount == 3;
    }

    void addSeenCorners(Triangle corners, bool isOnlyOneSeen) {
        std::rotate(corners.begin(),
                    std::find_if(corners.begin(), corners.end(),
                                 [&](const Corner& each) { return each.isSeen == isOnlyOneSeen; }),
                    corners.end());
        const auto& [odd, second, third] = corners;
        if (isOnlyOneSeen) {
            add({odd, borderBetween(odd, second), borderBetween(odd, third)});
            return;
        }
        const Corner border = borderBetween(second, odd);
        add({border, second, third});
        add({border, third, borderBetween(third, odd)});
    }

    void add(const Triangle& corners) {
        const auto indexOf = [this](const Corner& corner) { return m_seen.add(corner.point, corner.normal); };
        m_seen.triangles.push_back({indexOf(corners[0]), indexOf(corners[1]), indexOf(corners[2])});
    }

    const Sight& m_sight;
    std::size_t m_solid;
    const SurfaceMesh& m_surface;
    SurfaceMesh m_seen;
    Vec3 m_observer;
    Vec3 m_middle{};
    /// How far a triangle may be from the surface that it stands for.
    double m_slack = 0;
    bool m_hasOutwardNormals = false;
    double m_coarse = 0;
    double m_fine = 0;
};

Vec3 headingOn(const Arc& arc, double t) {
    return (std::cos(t) * arc.tangent - std::sin(t) * arc.radial) / norm(arc.radial);
}

Footprint footprintOf(const Sight& sight, std::size_t solid, const Loop& loop, double length) {
    const Vec3& observer = sight.eye();
    Footprint footprint;
    const Arc* before = &loop.back();
    for (const Arc& arc : loop) {
        const int steps = 1 + static_cast<int>(std::max(arc.sweep / 0.08, 60 * arc.length() / length));
        const bool isCorner = dot(headingOn(*before, before->sweep), headingOn(arc, 0)) < 0.85;
        for (int step = 0; step < steps; ++step) {
            const double t = arc.sweep * step / steps;
            const Vec3 inwards =
                cross(arc.at(t), headingOn(arc, t) + (step == 0 ? headingOn(*before, before->sweep) : Vec3{}));
            const std::optional<RayHit> hit =
                sight.space().firstHitOn(solid, observer, Direction::along(arc.at(t) + 2e-6 * length * inwards));
            if (hit && step == 0 && isCorner) {
                footprint.corners.push_back(footprint.points.size());
            }
            if (hit) {
                footprint.points.push_back(observer + hit->distance * arc.at(t));
            }
        }
        before = &arc;
    }
    return footprint;
}

} // namespace

SurfaceMesh seenPartOfSurface(const Sight& sight, std::size_t solid, const SurfaceMesh& surface, int steps) {
    return sight.seen(solid).solidAngle.value > 0 ? SeenPartFinder(sight, solid, surface, steps).find()
                                                  : SurfaceMesh();
}

Footprint envelopeOf(const Vec3& observer, const Direction& axis, const std::vector<Footprint>& footprints) {
    // Andrew's convex hull, in the plane that touches the sphere at the axis.
    const Pose pose = Pose::facingNorth(axis);
    const Vec3 north = pose.ahead(quarterTurn).vector();
    const Vec3 west = cross(axis.vector(), north);
    std::vector<std::pair<Vec3, Vec3>> points;
    for (const Footprint& footprint : footprints) {
        for (const Vec3& point : footprint.points) {
            if (const double depth = dot(point - observer, axis.vector()); depth > 0) {
                points.emplace_back(Vec3{dot(point - observer, north), dot(point - observer, west), 0} / depth,
                                    point);
            }
        }
    }
    std::sort(points.begin(), points.end(), [](const auto& a, const auto& b) {
        return std::pair(a.first.x, a.first.y) < std::pair(b.first.x, b.first.y);
    });
    Footprint envelope{.isOnSurface = false};
    for (int half = 0; half < 2; ++half) {
        std::vector<std::pair<Vec3, Vec3>> chain;
        for (const auto& point : points) {
            while (chain.size() >= 2 &&
                   cross(chain.back().first - chain[chain.size() - 2].first, point.first - chain.back().first).z <=
                       0) {
                chain.pop_back();
            }
            chain.push_back(point);
        }
        for (std::size_t index = 1; index < chain.size(); ++index) {
            envelope.points.push_back(chain[index].second);
        }
        std::reverse(points.begin(), points.end());
    }
    return envelope;
}

std::vector<Footprint> footprintsOf(const Sight& sight, std::size_t solid, const Boundary& boundary) {
    std::vector<Footprint> footprints;
    const double whole = length(boundary);
    for (const Loop& loop : boundary) {
        // Specks would be only hairs.
        if (const double own = length({loop}); own > whole / 100 && own > 1e-12) {
            footprints.push_back(footprintOf(sight, solid, loop, own));
        }
    }
    std::erase_if(footprints, [](const Footprint& footprint) { return footprint.points.size() < 3; });
    return footprints;
}

SurfaceMesh coneOfRays(const Vec3& observer, const std::vector<Footprint>& footprints) {
    SurfaceMesh cone{observer};
    const std::uint32_t apex = cone.add({});
    for (const Footprint& footprint : footprints) {
        const std::size_t stride = 1 + footprint.points.size() / 400;
        const auto first = static_cast<std::uint32_t>(cone.points.size());
        for (std::size_t point = 0; point < footprint.points.size(); point += stride) {
            const std::uint32_t here = cone.add(footprint.points[point] - observer);
            cone.triangles.push_back({apex, here, point + stride < footprint.points.size() ? here + 1 : first});
        }
    }
    return cone;
}

} // namespace steradian::app
