#include "solids/viewpoint.h"

#include "solids/near_surfaces.h"

#include <algorithm>

namespace steradian {
namespace {

/// Calls `visit(body, surfaces, tolerance)` for each body that has any near the position.
template <typename Visit>
void forBodiesNear(const SpaceData& space, const Vec3& position, Rounding rounding, const Visit& visit) {
    const Box near = Box::around(position, position, rounding.widestGap() + toleranceOfEye(position));
    space.tree.forOverlapping(near, [&](std::uint32_t index) {
        const Body& body = space.bodies[index];
        const double tolerance = body.tolerance + toleranceOfEye(position);
        if (const std::vector<NearSurface> surfaces =
                surfacesNear(body, body.toLocal(position), rounding, tolerance);
            !surfaces.empty()) {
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
    forBodiesNear(space, position, rounding, [&](std::uint32_t body, const auto& surfaces, double tolerance) {
        for (const NearSurface& surface : surfaces) {
            all.push_back({space.bodies[body].axes.toWorld(surface.normal), surface.height, surface.distance});
            isOff = isOff || std::abs(surface.height) > tolerance;
        }
    });
    return isOff ? position + moveOnto(std::move(all)) : position;
}

Viewpoint Viewpoint::ofObserver(const SpaceData& space, const Vec3& position) {
    Viewpoint viewpoint(space, settledPosition(space, position, space.rounding));
    forBodiesNear(
        space, viewpoint.m_position, space.rounding, [&](std::uint32_t body, const auto& surfaces, double) {
            viewpoint.m_contacts.push_back(
                {body, LocalEye(space.bodies[body], viewpoint.m_position, moveOnto(surfaces), space.rounding)});
        });
    return viewpoint;
}

LocalEye Viewpoint::eyeIn(std::uint32_t body) const {
    for (const Contact& contact : m_contacts) {
        if (contact.body == body) {
            return contact.eye;
        }
    }
    return {m_space->bodies[body], m_position};
}

bool Viewpoint::isOn(std::uint32_t body) const {
    return std::any_of(m_contacts.begin(), m_contacts.end(),
                       [&](const Contact& contact) { return contact.body == body; });
}

} // namespace steradian
