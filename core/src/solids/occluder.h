#pragma once

#include "solids/conics.h"
#include "solids/local_eye.h"

#include <optional>

namespace steradian {

/// The space that a convex polygon or a disc hides, taken from the eye.
struct Occluder {
    /// Of a polygon: the unit normals of the planes through the eye and its edges, pointing inwards.
    std::array<Vec3, 4> sides{};
    std::size_t sideCount = 0;
    HalfSpace behind{};
    /// Of a disc, which has no sides.
    Vec3 centre{};
    double radius = 0;

    /// The same along other axes.
    template <typename Turn>
    [[nodiscard]] Occluder turned(const Turn& turn) const {
        Occluder other{{}, sideCount, {turn(behind.normal), behind.level}, turn(centre), radius};
        for (std::size_t side = 0; side < sideCount; ++side) {
            other.sides[side] = turn(sides[side]);
        }
        return other;
    }
};

/// The corners run counter-clockwise about the normal, which is a unit vector.
[[nodiscard]] Occluder occluderOfFace(const LocalEye& eye, std::span<const Vec3> corners, const Vec3& normal);
/// Nothing if the disc is too small, or too nearly edge-on, for what it hides to be certain.
[[nodiscard]] std::optional<Occluder> occluderOfDisc(const LocalEye& eye, const Vec3& centre, const Vec3& normal,
                                                     double radius);

} // namespace steradian
