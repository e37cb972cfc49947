#include "solids/viewpoint.h"

#include <steradian/openings.h>

#include <algorithm>

namespace steradian {
namespace {

/// The point is in the solid's frame, and not on its surface.
bool isWithinForm(const Form& form, const Vec3& point) {
    // No edge or diagonal of an ordinary model lies along this.
    const Vec3 direction = Direction::along({0.5431947, -0.3417263, 0.7520406}).vector();
    int crossings = 0;
    form.forAllHits(point, direction, [&](const SurfaceHit& /*hit*/) { ++crossings; });
    return crossings % 2 != 0;
}

} // namespace

std::vector<std::size_t> openingsIn(const Space& space, std::size_t solid) {
    std::vector<std::size_t> openings;
    for (const Hole& hole : space.data().holes.in(solid)) {
        openings.push_back(hole.opening);
    }
    return openings;
}

bool isPierced(const Space& space, std::size_t solid) {
    return space.data().holes.isPierced(solid);
}

std::vector<std::size_t> solidsPiercedBy(const Space& space, std::size_t opening) {
    const Holes& holes = space.data().holes;
    return holes.piercesAny(opening)
               ? std::vector<std::size_t>(holes.pierced[opening].begin(), holes.pierced[opening].end())
               : std::vector<std::size_t>();
}

bool isInHole(const Space& space, std::size_t solid, const Vec3& point, const Direction& normal) {
    return openingAt(space.data(), static_cast<std::uint32_t>(solid), point, normal.vector()).has_value();
}

std::optional<MissedSolid> solidMissedBy(const Space& space, std::size_t opening) {
    const SpaceData& data = space.data();
    const PlacedSolid& own = data.placed.at(opening);
    const auto index = static_cast<std::uint32_t>(opening);
    const double slack = own.extent().radius / 5 + data.rounding.widestGap();
    std::optional<MissedSolid> nearest;
    const auto keep = [&](std::size_t solid, double gap) {
        if (!nearest || std::pair(gap, solid) < std::pair(nearest->gap, nearest->solid)) {
            nearest = MissedSolid{solid, gap};
        }
    };
    data.tree.forOverlapping(Box::around(own.worldBox.low, own.worldBox.high, slack), [&](std::uint32_t solid) {
        if (data.solids[solid].isOpening) {
            return;
        }
        if (!holeBetween(data, index, solid).faces.empty()) {
            keep(solid, 0);
            return;
        }
        const PlacedSolid& other = data.placed[solid];
        for (const Hole::Face& face : holeBetween(data, index, solid, slack).faces) {
            double gap = 0;
            own.form->forEdgesNear(own.extent().box, [&](const ConicArc& edge) {
                gap = std::max(gap, std::abs(face.plane.heightOf(other.toLocal(own.toWorld(edge.from)))));
            });
            keep(solid, gap);
        }
    });
    return nearest;
}

bool isDeadEnd(const Space& space, std::size_t opening, std::size_t solid) {
    const SpaceData& data = space.data();
    const auto index = static_cast<std::uint32_t>(solid);
    const auto ownIndex = static_cast<std::uint32_t>(opening);
    if (!data.holes.pierces(ownIndex, solid) || !data.holes.piercings[solid].isClosed) {
        return false;
    }
    const PlacedSolid& own = data.placed[opening];
    const PlacedSolid& closed = data.placed[solid];
    const double start = 2 * data.holes.piercings[solid].greatestDepth;
    for (const Vec3& point : own.form->pointsOnFlatFaces()) {
        const Viewpoint from(data, own.toWorld(point));
        for (const Vec3& way : {own.axes.z, -own.axes.z}) {
            const SurfaceHit across = from.hitOnWhole(index, way, start).surface;
            if (across.isMet() && from.hitOn(index, way, start).surface.distance == across.distance &&
                isWithinForm(*closed.form, closed.toLocal(from.position() + offMiddle * across.distance * way))) {
                return true;
            }
        }
    }
    return false;
}

bool holdsPoint(const Space& space, std::size_t solid, const Vec3& point) {
    const PlacedSolid& placed = space.data().placed.at(solid);
    const double reach = placed.tolerance + toleranceOfEye(point) + space.rounding().widestGap();
    bool isOn = false;
    placed.form->forSurfacesNear(placed.toLocal(point), reach,
                                 [&](const NearSurface& surface) { isOn = isOn || surface.distance <= reach; });
    return isOn || isWithinForm(*placed.form, placed.toLocal(point));
}

} // namespace steradian
