#pragma once

#include "solids/contour_writer.h"
#include "solids/forms/round_parts.h"

// What cylinders with and without a well share. Their axis is z.

namespace steradian {

[[nodiscard]] inline Facet squareRoundRing(double radius, double level, std::uint32_t face) {
    const double r = radius;
    return {{{{-r, -r, level}, {r, -r, level}, {r, r, level}, {-r, r, level}}}, 4, {0, 0, 1}, 0, face};
}

[[nodiscard]] inline Vec3 acrossAxis(const Vec3& vector) {
    return {vector.x, vector.y, 0};
}

/// The distances between which a ray is within so much of the axis.
[[nodiscard]] inline std::array<double, 2> distancesWithin(double radius, const LocalEye& eye,
                                                           const Vec3& direction) {
    const Vec3 across = acrossAxis(eye.position);
    const double pace = norm(acrossAxis(direction));
    if (pace == 0) {
        return {norm(across) <= radius ? -endless : endless, endless};
    }
    const auto [near, far] = distancesToSphere(across, acrossAxis(direction) / pace, radius, eye.levelWithin);
    return {near / pace, far / pace};
}

/// From the axis to the two lines at which an eye outside a wall grazes it, counter-clockwise past the eye.
[[nodiscard]] inline std::array<Vec3, 2> grazedDirections(const LocalEye& eye, double radius) {
    const double distance = norm(acrossAxis(eye.position));
    const Vec3 outwards = acrossAxis(eye.position) / distance;
    const Vec3 aside = tangentLength(distance, radius) / distance * cross({0, 0, 1}, outwards);
    return {radius / distance * outwards - aside, radius / distance * outwards + aside};
}

/// It runs counter-clockwise about the z axis.
inline void addRim(ContourWriter& writer, double radius, double level, int layerSide) {
    for (const ConicArc& arc : ellipseArcs({0, 0, level}, {radius, 0, 0}, {0, radius, 0})) {
        writer.add(arc, 0, layerSide);
    }
}

/// Adds the two lines at which the eye grazes a wall, or the plane that touches it if the eye is level with it.
inline void addGrazedLines(ContourWriter& writer, const RoundWall& wall) {
    const LocalEye& eye = writer.eye();
    const double distance = norm(acrossAxis(eye.position));
    if (distance > wall.radius + eye.levelWithin) {
        for (const Vec3& grazed : grazedDirections(eye, wall.radius)) {
            writer.add(wall.lineAt(wall.radius * grazed));
        }
    } else if (std::abs(distance - wall.radius) <= eye.levelWithin && distance > 0) {
        writer.addGreatCircle(acrossAxis(eye.position), wall.radius);
    }
}

} // namespace steradian
