#pragma once

#include "solids/tolerances.h"

namespace steradian {

/// An eye in the frame of one solid.
///
/// An eye that is within rounding of a surface, or level with it, counts as exactly there. Contours and rays must
/// agree about that, so the eye is moved onto the surface before either sees it. It cannot be moved into the planes
/// of all of a mesh's triangles, so there both leave out the triangles that are level with it.
struct LocalEye {
    Vec3 position;
    /// How far the rounding of the world's coordinates may move the eye and the solid apart.
    double tolerance;
    /// A surface that passes this close to `position` goes through it.
    double levelWithin;
    /// How far it was moved.
    double shift = 0;
    /// It is on the solid, whose coordinates were rounded.
    bool isOnRounded = false;

    /// Moves the eye to a place that is level with every surface that was within the tolerance. `reach` is the
    /// form's.
    void snapTo(const Vec3& place, double reach) {
        shift += norm(place - position);
        position = place;
        // Only the rounding of the solid's own frame is left, which is a quarter of the world's allowance.
        levelWithin = toleranceOfSurface(sumOfMagnitudes(position) + reach) / 4;
    }

    /// A coordinate, or ±`halfSize` if it is within the tolerance of that.
    [[nodiscard]] double snappedToSide(double coordinate, double halfSize) const {
        return std::abs(std::abs(coordinate) - halfSize) <= tolerance ? std::copysign(halfSize, coordinate)
                                                                      : coordinate;
    }
    /// The same for an offset from a centre or an axis.
    [[nodiscard]] Vec3 snappedToRadius(const Vec3& offset, double radius) const {
        const double distance = norm(offset);
        return distance > 0 && std::abs(distance - radius) <= tolerance ? radius / distance * offset : offset;
    }
};

} // namespace steradian
