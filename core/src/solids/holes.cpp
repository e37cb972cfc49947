#include "solids/space_data.h"

#include <steradian/stop.h>

#include <algorithm>

namespace steradian {
namespace {

bool hasArea(const Facet& facet) {
    return facet.normal != Vec3{} && facet.width() > 0;
}

/// Calls `visit(facet, gap)` for each facet of a solid that an opening lies on, with the gap that was allowed.
template <typename Visit>
void forFacetsUnder(const SpaceData& space, const Hole& hole, const PlacedSolid& solid, double slack,
                    const Visit& visit) {
    const PlacedSolid& opening = space.placed[hole.opening];
    const Vec3 origin = solid.toLocal(opening.anchor);
    const double tolerance = solid.tolerance + opening.tolerance;
    const double ownGap = opening.roundingGap(space.rounding, hole.plane.normal);
    opening.form->forFacetsNear(opening.extent().box, [&](Facet own) {
        for (Vec3& point : own.points) {
            point = origin + solid.axes.toLocal(opening.axes.toWorld(point));
        }
        own.normal = solid.axes.toLocal(opening.axes.toWorld(own.normal));
        const Box near = boxAround(own.corners(), 2 * tolerance + space.rounding.widestGap() + slack);
        solid.form->forFacetsNear(near, [&](const Facet& facet) {
            throwIfStopped();
            const double gap =
                std::max({tolerance, (solid.roundingGap(space.rounding, facet.normal) + ownGap) / 2, slack});
            if (hasArea(own) && hasArea(facet) && mayBeInPlaneOf(hole, facet.normal) &&
                lieOnEachOther(facet, own, gap)) {
                visit(facet, gap);
            }
        });
    });
}

/// The edges between the triangles of a mesh that a hole is in and those that it is not in.
void appendEdgesRound(std::vector<std::uint32_t>& edges, const SpaceData& space, const Hole& hole,
                      const PlacedSolid& solid) {
    const MeshData* mesh = solid.form->mesh();
    if (mesh == nullptr) {
        return;
    }
    std::vector<std::uint32_t> triangles;
    forFacetsUnder(space, hole, solid, 0,
                   [&](const Facet& facet, double /*gap*/) { triangles.push_back(facet.triangle); });
    std::sort(triangles.begin(), triangles.end());
    const auto isPierced = [&](std::uint32_t use) {
        return std::binary_search(triangles.begin(), triangles.end(), use / 2);
    };
    for (const std::uint32_t triangle : triangles) {
        const TriangleMesh::Triangle& corners = mesh->triangles[triangle];
        for (std::size_t corner = 0; corner < corners.size(); ++corner) {
            const std::uint32_t edge = mesh->edgeBetween(corners[corner], corners[(corner + 1) % corners.size()]);
            if (const auto uses = mesh->usesOf(edge); !std::all_of(uses.begin(), uses.end(), isPierced)) {
                edges.push_back(edge);
            }
        }
    }
}

void addHolesOf(Holes& holes, const SpaceData& space, std::uint32_t opening) {
    const Box& own = space.placed[opening].worldBox;
    space.tree.forOverlapping(Box::around(own.low, own.high, space.rounding.widestGap()), [&](std::uint32_t solid) {
        if (solid > opening || space.solids[solid].isOpening) {
            return;
        }
        if (Hole hole = holeBetween(space, opening, solid); !hole.faces.empty()) {
            Piercing& piercing = holes.piercings[solid];
            if (piercing.holes.empty()) {
                piercing.isClosed = space.placed[solid].form->closure() != Closure::Open;
            }
            appendEdgesRound(piercing.edges, space, hole, space.placed[solid]);
            piercing.greatestDepth = std::max(piercing.greatestDepth, hole.depth);
            piercing.holes.push_back(std::move(hole));
            holes.pierced[opening].push_back(solid);
        }
    });
    std::sort(holes.pierced[opening].begin(), holes.pierced[opening].end());
}

} // namespace

const Hole* Piercing::holeOf(std::uint32_t opening) const {
    const auto found =
        std::partition_point(holes.begin(), holes.end(), [&](const Hole& hole) { return hole.opening < opening; });
    return found != holes.end() && found->opening == opening ? &*found : nullptr;
}

Holes holesOf(const SpaceData& space) {
    Holes holes;
    for (std::uint32_t solid = 0; solid < space.solids.size(); ++solid) {
        if (space.solids[solid].isOpening) {
            holes.piercings.resize(space.solids.size());
            holes.pierced.resize(space.solids.size());
            addHolesOf(holes, space, solid);
        }
    }
    return holes;
}

Hole holeBetween(const SpaceData& space, std::uint32_t opening, std::uint32_t solid, double slack) {
    const PlacedSolid& own = space.placed[opening];
    const PlacedSolid& other = space.placed[solid];
    Hole hole{opening, {}, {}};
    if (own.extent().isEmpty || other.extent().isEmpty) {
        return hole;
    }
    const auto planeOf = [](const Facet& facet) {
        return HalfSpace{facet.normal, dot(facet.normal, facet.points[0])};
    };
    own.form->forFacetsNear(own.extent().box,
                            [&](const Facet& facet) { hole.plane = hasArea(facet) ? planeOf(facet) : hole.plane; });
    hole.normal = other.axes.toLocal(own.axes.toWorld(hole.plane.normal));
    forFacetsUnder(space, hole, other, slack, [&](const Facet& facet, double gap) {
        hole.faces.push_back({facet.face, planeOf(facet)});
        hole.depth = std::max(hole.depth, gap);
    });
    std::sort(hole.faces.begin(), hole.faces.end(),
              [](const Hole::Face& a, const Hole::Face& b) { return a.number < b.number; });
    return hole;
}

bool isOverOpening(const PlacedSolid& opening, const Hole& hole, const Vec3& point) {
    const Vec3 above = point + (opening.extent().reach - hole.plane.heightOf(point)) * hole.plane.normal;
    return opening.form->firstHit({above, 0, 0}, {-hole.plane.normal}).isMet();
}

std::optional<std::uint32_t> openingAt(const SpaceData& space, std::uint32_t solid, const Vec3& point,
                                       const Vec3& normal) {
    if (!space.holes.isPierced(solid)) {
        return std::nullopt;
    }
    const Piercing& piercing = space.holes.piercings[solid];
    const Vec3 up = space.placed[solid].axes.toLocal(normal);
    const double margin = toleranceOfEye(point) + space.placed[solid].tolerance;
    std::optional<std::uint32_t> found;
    space.tree.forOverlapping(Box::around(point, point, piercing.greatestDepth + margin), [&](std::uint32_t other) {
        if (const Hole* hole = piercing.holeOf(other); hole != nullptr && mayBeInPlaneOf(*hole, up)) {
            const Vec3 local = space.placed[other].toLocal(point);
            if (std::abs(hole->plane.heightOf(local)) <= hole->depth + margin &&
                isOverOpening(space.placed[other], *hole, local)) {
                found = std::max(found.value_or(0), other);
            }
        }
    });
    return found;
}

} // namespace steradian
