#include "solids/viewpoint.h"

namespace steradian {
namespace {

/// Calls `visit(solid, surfaces, tolerance)` for each solid that has any near the position.
template <typename Visit>
void forSolidsNear(const SpaceData& space, const Vec3& position, Rounding rounding, const Visit& visit) {
    const Box near = Box::around(position, position, rounding.widestGap() + toleranceOfEye(position));
    space.tree.forOverlapping(near, [&](std::uint32_t index) {
        const PlacedSolid& placed = space.placed[index];
        if (placed.extent().isEmpty) {
            return;
        }
        const double tolerance = placed.tolerance + toleranceOfEye(position);
        std::vector<NearSurface> surfaces;
        placed.form->forSurfacesNear(
            placed.toLocal(position), tolerance + rounding.widestGap(), [&](const NearSurface& surface) {
                if (surface.distance <= std::max(tolerance, placed.roundingGap(rounding, surface.normal))) {
                    surfaces.push_back(surface);
                }
            });
        if (!surfaces.empty()) {
            visit(index, surfaces, tolerance);
        }
    });
}

} // namespace

Vec3 settledPosition(const SpaceData& space, const Vec3& position, Rounding rounding) {
    if (rounding.step == 0) {
        return position;
    }
    std::vector<NearSurface> all;
    bool isOff = false;
    forSolidsNear(space, position, rounding, [&](std::uint32_t solid, const auto& surfaces, double tolerance) {
        for (const NearSurface& surface : surfaces) {
            all.push_back({space.placed[solid].axes.toWorld(surface.normal), surface.height, surface.distance});
            isOff = isOff || std::abs(surface.height) > tolerance;
        }
    });
    return isOff ? position + moveOnto(std::move(all)) : position;
}

Viewpoint Viewpoint::ofObserver(const SpaceData& space, const Vec3& position) {
    Viewpoint viewpoint(space, position);
    viewpoint.moveObserverTo(position);
    return viewpoint;
}

void Viewpoint::moveObserverTo(const Vec3& position) {
    if (m_given == position) {
        return;
    }
    requireWithinReach(position);
    m_given.reset();
    const SpaceData& space = *m_space;
    m_position = settledPosition(space, position, space.rounding);
    m_eyes.clear();
    for (const PlacedSolid& placed : space.placed) {
        m_eyes.push_back(placed.localEye(m_position));
    }
    m_touched.clear();
    forSolidsNear(space, m_position, space.rounding,
                  [&](std::uint32_t solid, const auto& surfaces, double /*tolerance*/) {
                      m_touched.push_back(solid);
                      m_eyes[solid] = space.placed[solid].localEye(m_position, moveOnto(surfaces), space.rounding);
                  });
    m_given = position;
}

bool Viewpoint::isInHoleOf(std::uint32_t solid) const {
    return std::any_of(m_touched.begin(), m_touched.end(),
                       [&](std::uint32_t opening) { return m_space->holes.pierces(opening, solid); });
}

/// A hit is in a hole if it is on a pierced face, and its ray meets the opening too. So the opening's own contours
/// are those of the hole, even where rounding has left it a little off the face.
bool Viewpoint::isInHole(const SolidHit& hit, const Vec3& direction) const {
    if (hit.surface.curvature != 0) {
        return false;
    }
    const PlacedSolid& placed = m_space->placed[hit.solid];
    const Piercing& piercing = m_space->holes.piercings[hit.solid];
    const Vec3 local = eyeIn(hit.solid).position + hit.surface.distance * placed.axes.toLocal(direction);
    const auto isOnFaceOf = [&](const Hole& hole) {
        const auto [first, last] =
            std::equal_range(hole.faces.begin(), hole.faces.end(), Hole::Face{hit.surface.face, {}},
                             [](const Hole::Face& a, const Hole::Face& b) { return a.number < b.number; });
        return std::any_of(first, last, [&](const Hole::Face& face) {
            return placed.form->isFromFile() || std::abs(face.plane.heightOf(local)) <= 2 * hit.tolerance;
        });
    };
    // A ray that grazes the face can meet the opening a long way before or after it.
    const double margin = 2 * (piercing.greatestDepth + hit.tolerance) + m_space->rounding.widestGap();
    const Vec3 way = std::min(margin / std::max(hit.cosine, leastDivisor), 4 * placed.extent().reach) * direction;
    const Vec3 point = placed.toWorld(local);
    bool isThrough = false;
    m_space->tree.forOverlapping(Box::around(point - way, point + way, margin), [&](std::uint32_t other) {
        const Hole* hole = isThrough ? nullptr : piercing.holeOf(other);
        isThrough = isThrough || (hole != nullptr && isOnFaceOf(*hole) && goesThrough(*hole, direction));
    });
    return isThrough;
}

/// No ray meets an opening from an eye that is in it, though the face round it may still be a rounding away.
bool Viewpoint::goesThrough(const Hole& hole, const Vec3& direction) const {
    const PlacedSolid& opening = m_space->placed[hole.opening];
    const LocalEye eye = eyeIn(hole.opening);
    return opening.form->isEdgeOn(eye) ? isOverOpening(opening, hole, eye.position)
                                       : hitOnWhole(hole.opening, direction).surface.isMet();
}

} // namespace steradian
