#pragma once

#include <steradian/space.h>

// An opening is a Solid with `isOpening` set. It is a hole in each earlier solid that has a flat face on which it
// lies, within the space's rounding. Openings do not pierce each other. Solids are named by their index.

namespace steradian {

/// The openings that are holes in a solid, in ascending order.
[[nodiscard]] std::vector<std::size_t> openingsIn(const Space& space, std::size_t solid);
[[nodiscard]] bool isPierced(const Space& space, std::size_t solid);
/// The solids in which an opening is a hole, in ascending order. There are none for any other solid.
[[nodiscard]] std::vector<std::size_t> solidsPiercedBy(const Space& space, std::size_t opening);

/// Whether a hole has removed a point of a solid's face, which has that normal.
[[nodiscard]] bool isInHole(const Space& space, std::size_t solid, const Vec3& point, const Direction& normal);

/// A solid that an opening was probably meant to pierce.
struct MissedSolid {
    std::size_t solid;
    /// How far the opening is from its face. It is 0 if the opening lies on it, but comes before it.
    double gap;
};
/// A later solid that the opening lies on, or else the solid with the nearest parallel face over or under it, if
/// that is within a tenth of the opening's size.
[[nodiscard]] std::optional<MissedSolid> solidMissedBy(const Space& space, std::size_t opening);

/// Whether an opening leads into a closed solid that it pierces, with no second hole straight across from it. So it
/// does on one face of a thick wall, but also on a box that is a room. Only a few places are tried.
[[nodiscard]] bool isDeadEnd(const Space& space, std::size_t opening, std::size_t solid);
/// Whether a point is within a closed solid or on its surface. Holes make no difference.
[[nodiscard]] bool holdsPoint(const Space& space, std::size_t solid, const Vec3& point);

} // namespace steradian
