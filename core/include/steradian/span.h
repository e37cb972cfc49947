#pragma once

#include <steradian/solid.h>

namespace steradian {

/// A place on a solid from which a length is measured. A lone point is the middle of a ball of radius 0. A mesh
/// counts as the box that `boundsOf` gives.
struct SpanEnd {
    enum class Part { Middle, NearestFace, Face };

    Solid solid;
    Part part = Part::Middle;
    /// The outward normal of a Face, as a unit vector in the solid's frame. On a round surface the face is the
    /// tangent plane.
    Vec3 normal{};
};

/// A length between two places, as a technical drawing gives it.
struct SolidSpan {
    /// The two places. Each is a point, or the middle of a face.
    Vec3 from;
    Vec3 to;
    /// The unit vector along which the length is measured, from the first place to the second.
    Vec3 direction;
    Estimate length;
};

/// A length to a face is measured along the normal of that face. Between two points, or two faces that are not
/// parallel, it runs from middle to middle.
///
/// Nearest faces are those that leave the widest gap. But from a point, the nearest face of a disc or a rectangle
/// is its plane, and that of a cylinder is an end unless the point is beside the wall.
[[nodiscard]] SolidSpan spanBetween(const SpanEnd& from, const SpanEnd& to);

/// How far a solid reaches from its middle along a unit vector.
[[nodiscard]] double reachAlong(const Solid& solid, const Vec3& direction);

/// Whether it is a ball, a disc or a cylinder.
[[nodiscard]] bool isRoundAboutAxis(const Solid& solid);

} // namespace steradian
