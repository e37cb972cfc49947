#pragma once

#include "solids/box_tree.h"
#include "solids/conics.h"
#include "solids/facet.h"

#include <steradian/solid.h>

namespace steradian {

/// A smooth piece of a form's surface, with coordinates u from 0 to `width` and v from 0 to `height`.
///
/// On a flat polygon both are lengths along its axes. Any other piece is a quarter of a surface of revolution about
/// its z axis: u is the angle from its x axis, and v the length along its profile.
struct SurfacePatch {
    enum class Shape { Polygon, TurnedLine, Sphere };

    struct Point {
        Vec3 position;
        /// On the front.
        Vec3 normal;
        /// The area for each unit of u and of v.
        double density;
    };

    Shape shape;
    std::uint32_t face;
    Axes axes;
    /// A polygon's corner at u = v = 0. For the others it is the start of the profile, as (radius, 0, z).
    Vec3 origin;
    double width;
    double height;
    /// Of a turned line, likewise. The front is on its right, if the axis is on the left and points up.
    Vec3 heading{};
    /// A polygon fills only this much of its rectangle.
    std::vector<Facet> facets;
    std::vector<ConicArc> outline;

    [[nodiscard]] bool isTurned() const { return shape != Shape::Polygon; }
    [[nodiscard]] Point at(double u, double v) const;
    /// u and v of the nearest point of the whole surface, and the height over that.
    [[nodiscard]] Vec3 coordinatesOf(const Vec3& point) const;
    /// The points whose u is at least so much, within half a turn.
    [[nodiscard]] HalfSpace beyond(double u) const;
    /// The length of the line along which u runs, at its longest.
    [[nodiscard]] double breadth() const;
    [[nodiscard]] Box bounds() const;
};

/// Appends the four quarters of what a line sweeps out about the z axis, unless that has no area. Its ends are
/// (radius, 0, z).
void appendTurnedLine(std::vector<SurfacePatch>& patches, std::uint32_t face, const Vec3& from, const Vec3& to);
[[nodiscard]] std::vector<SurfacePatch> patchesOfSphere(double radius);
/// The facets lie in one plane and have an area. The outline is their edge.
[[nodiscard]] SurfacePatch patchOfPolygon(std::uint32_t face, std::vector<Facet> facets,
                                          std::vector<ConicArc> outline);

} // namespace steradian
