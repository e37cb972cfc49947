#pragma once

#include <steradian/solid.h>

namespace steradian {

/// Returns the same surface, with a well only if that has both a wall and a bottom. A well that has no depth, or is
/// no wider than the bore, is left out. One that is as deep as the cylinder is long, within rounding, makes a tube.
[[nodiscard]] Cylinder simplified(const Cylinder& cylinder);

/// One face of a cylinder: what a straight line sweeps out about the z axis.
struct CylinderFace {
    enum class Part { Bottom, Top, Wall, InnerWall, WellWall, WellBottom };

    Part part;
    /// The ends of the line, as (radius, 0, z). The outside is on its right, if the axis is on the left and points
    /// up.
    Vec3 from;
    Vec3 to;

    [[nodiscard]] bool isFlat() const {
        return part == Part::Bottom || part == Part::Top || part == Part::WellBottom;
    }
    /// The unit normal of its outside, where it crosses the +x side of the xz plane.
    [[nodiscard]] Vec3 normal() const;
};

/// Returns the faces that a cylinder has, in the order of `Part`. A face's index is its number in a `FaceQuery` and
/// in the matrix of view factors. Some may have no area.
[[nodiscard]] std::vector<CylinderFace> facesOf(const Cylinder& cylinder);

} // namespace steradian
