#include "solids/open_values.h"

#include <algorithm>

namespace steradian {
namespace {

/// Whether the balls round two solids show that the first can hide none of the second.
bool cannotHide(const PlacedSolid& hider, const PlacedSolid& target, const Vec3& eye, double depth) {
    const Vec3 toHider = hider.anchor - eye;
    const Vec3 toTarget = target.anchor - eye;
    const double margin = depth + 2 * (hider.tolerance + target.tolerance);
    if (norm(toHider) - hider.extent().reach > norm(toTarget) + target.extent().reach + margin) {
        return true;
    }
    const double hiderSine = hider.sineFrom(eye);
    const double targetSine = target.sineFrom(eye);
    return std::max(hiderSine, targetSine) < 1 &&
           std::atan2(norm(cross(toHider, toTarget)), dot(toHider, toTarget)) >
               std::asin(hiderSine) + std::asin(targetSine) + resolution;
}

} // namespace

void OpenValues::lookFrom(const Viewpoint& viewpoint, const Vec3& normal) {
    m_viewpoint = &viewpoint;
    m_normal = m_isProjected ? std::optional(normal) : std::nullopt;
    m_values.assign(viewpoint.space().placed.size(), std::nullopt);
}

std::optional<OpenValues::Value> OpenValues::ofSolid(std::uint32_t solid) {
    if (!m_values[solid]) {
        m_values[solid] = findValueOf(solid);
    }
    return m_values[solid];
}

std::optional<Estimate> OpenValues::ofSky() {
    const double whole = m_isProjected ? pi : wholeSphere;
    Estimate rest{whole};
    for (std::uint32_t solid = 0; solid < m_values.size(); ++solid) {
        const std::optional<Value> covered = m_viewpoint->space().placed[solid].isOpaque ? ofSolid(solid) : Value();
        if (!covered) {
            return std::nullopt;
        }
        rest = {std::max(0.0, rest.value - covered->estimate.value),
                rest.error + covered->estimate.error + epsilon * whole};
    }
    return rest;
}

std::optional<OpenValues::Value> OpenValues::findValueOf(std::uint32_t solid) {
    const std::vector<PlacedSolid>& placed = m_viewpoint->space().placed;
    const Vec3& eye = m_viewpoint->position();
    if (isOutOfSight(solid)) {
        return Value{{0, resolution * m_viewpoint->perimeterOf(solid)}};
    }
    const double depth = tieDepth(toleranceOfEye(eye), m_viewpoint->space().rounding);
    for (std::uint32_t other = 0; other < placed.size(); ++other) {
        if (other != solid && placed[other].isOpaque && !cannotHide(placed[other], placed[solid], eye, depth) &&
            !isOutOfSight(other)) {
            return std::nullopt;
        }
    }
    const std::optional<Estimate> value = m_integrator.valueOf(*m_viewpoint, solid, m_normal);
    return value ? std::optional(Value{*value, m_integrator.showsBack()}) : std::nullopt;
}

bool OpenValues::isOutOfSight(std::uint32_t solid) const {
    const PlacedSolid& placed = m_viewpoint->space().placed[solid];
    const LocalEye eye = m_viewpoint->eyeIn(solid);
    return placed.form->isEdgeOn(eye) || (m_normal && placed.form->isBehind(eye, placed.axes.toLocal(*m_normal)));
}

} // namespace steradian
