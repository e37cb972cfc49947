#pragma once

#include "solids/body.h"

namespace steradian {

/// What the rounding of its coordinates adds to a body's tolerance.
[[nodiscard]] inline double toleranceOfEye(const Vec3& eye) {
    return 16 * epsilon * (std::abs(eye.x) + std::abs(eye.y) + std::abs(eye.z));
}

/// An eye in the frame of one body.
///
/// An eye that is within rounding of a surface, or level with it, counts as exactly there. Contours and rays must
/// agree about that, so the eye is moved onto the surface before either sees it. It cannot be moved into the planes
/// of all of a mesh's triangles, so there both leave out the triangles that are level with it.
struct LocalEye {
    /// For an eye that is on the body, `move` takes it onto that surface, and all within `rounding` is level with
    /// it.
    LocalEye(const Body& body, const Vec3& eye, const Vec3& move = {}, Rounding rounding = {});

    /// 1 if it is in front of a triangle, −1 if behind, and 0 if level with it.
    [[nodiscard]] int sideOf(const Body& body, std::size_t triangle) const {
        const double height = heightOver(body, triangle);
        return (height > levelWithin ? 1 : 0) - (height < -levelWithin ? 1 : 0);
    }
    [[nodiscard]] double heightOver(const Body& body, std::size_t triangle) const {
        return dot(body.mesh->normals[triangle], position - body.point(body.mesh->triangles[triangle][0]));
    }

    Vec3 position;
    /// What the rounding of the world's coordinates may do to the eye and the body together.
    double tolerance;
    /// A surface that passes this close to `position` goes through it.
    double levelWithin;
    /// How far it was moved.
    double shift = 0;
};

} // namespace steradian
