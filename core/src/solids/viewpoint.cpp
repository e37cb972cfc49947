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

} // namespace steradian
