#pragma once

#include "figure/space/stage.h"

namespace steradian::app {

/// All that the space view needs to know of a form of solid, beside its triangles.
struct DrawnForm {
    /// The turns that leave it unchanged, and that need no handle.
    enum class Symmetry { None, AboutAxis, AboutCentre };

    Symmetry symmetry;
    /// Its triangles lie a little under its true surface.
    bool hasCurvedFaces;
    /// No part of it can hide another from outside.
    bool isConvex;
    /// Those that it came with, which can be too many to outline.
    std::size_t meshTriangles = 0;

    [[nodiscard]] bool isRound() const { return symmetry != Symmetry::None; }
};

[[nodiscard]] DrawnForm drawnFormOf(const Solid& solid);

/// Returns the number of the face that has that point and that normal, which are in the cylinder's own frame.
[[nodiscard]] std::size_t faceOfCylinderAt(const Cylinder& cylinder, const Vec3& point, const Vec3& normal);

/// A round solid is inscribed, with so many steps to a turn.
[[nodiscard]] SurfaceMesh tessellated(const Solid& solid, int steps);

} // namespace steradian::app
