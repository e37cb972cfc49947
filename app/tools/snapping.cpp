#include "tools/snapping.h"

#include "figure/backdrop.h"

#include <algorithm>

namespace steradian::app {
namespace {

constexpr double attractionPixels = 9;
constexpr double leastStepPixels = 12;

std::vector<Cone> otherVisibleCones(const Scene& scene, const ShapeId& id) {
    std::vector<Cone> cones;
    for (const Shape& shape : scene.shapes) {
        if (shape.is<ConeShape>() && shape.visible && shape.id != id) {
            cones.push_back(coneOf(scene, shape.id));
        }
    }
    return cones;
}

} // namespace

Snapper::Snapper(const Camera& camera, AngleUnit unit, Mode mode)
    : m_pixel(camera.pixels(1)), m_unit(unit), m_mode(mode) {}

Angle Snapper::rounded(Angle angle, Angle pixel, Angle step) const {
    if (snaps()) {
        const double seconds = step.inDegrees() * 3600;
        return tidied(Angle::degrees(std::round(angle.inDegrees() / step.inDegrees()) * seconds / 3600), m_unit);
    }
    // Fine control moves a tenth of a pixel at a time.
    const double perUnit = std::pow(10, std::ceil(-std::log10(pixel.in(m_unit) / 10)));
    return {std::round(angle.in(m_unit)*perUnit) / perUnit, m_unit};
}

Angle Snapper::arc(Angle angle, const std::vector<Angle>& special) const {
    const auto nearer = [&](Angle a, Angle b) { return magnitude(a - angle) < magnitude(b - angle); };
    const auto nearest = std::min_element(special.begin(), special.end(), nearer);
    if (snaps() && nearest != special.end() && magnitude(*nearest - angle) < attractionPixels * m_pixel) {
        return tidied(*nearest, m_unit);
    }
    // The same step for a window of any size, until zooming calls for a finer one.
    const Angle step = roundStep(leastStepPixels * m_pixel);
    return rounded(angle, m_pixel, step >= Angle::degrees(2) ? Angle::degrees(5) : step);
}

Angle Snapper::turn(Angle angle) const {
    return rounded(angle, Angle::degrees(0.2), Angle::degrees(15));
}

LonLat Snapper::place(const Direction& direction) const {
    const LonLat exact = direction.lonLat();
    const Angle rightAngle = quarterTurn.convertedTo(m_unit);
    return {arc(exact.lon), std::clamp(arc(exact.lat), -rightAngle, rightAngle)};
}

Angle Snapper::halfAngle(Angle angle, const Scene& scene, const ShapeId& cone) const {
    std::vector<Angle> tangent;
    for (const Cone& other : otherVisibleCones(scene, cone)) {
        const auto pair = tangentAngles(other.halfAngle, angleBetween(other.axis, coneOf(scene, cone).axis));
        tangent.insert(tangent.end(), pair.begin(), pair.end());
    }
    return std::clamp(arc(angle, tangent), Angle(), halfTurn.convertedTo(m_unit));
}

LonLat Snapper::axis(const Direction& direction, const Scene& scene, const ShapeId& cone) const {
    LonLat best = place(direction);
    Angle leastMove = snaps() ? attractionPixels * m_pixel : Angle();
    for (const Cone& other : otherVisibleCones(scene, cone)) {
        for (const Angle alpha : tangentAngles(other.halfAngle, coneOf(scene, cone).halfAngle)) {
            if (const Angle move = magnitude(alpha - angleBetween(other.axis, direction)); move < leastMove) {
                leastMove = move;
                best = coordinatesFor(Pose::facing(other.axis, direction).ahead(alpha), m_unit);
            }
        }
    }
    return best;
}

} // namespace steradian::app
