#pragma once

#include "solids/placed_solid.h"

namespace steradian {

struct SpaceData;

/// Where one opening pierces one solid.
struct Hole {
    struct Face {
        /// The `face` of a SurfaceHit. Two opposite faces of a box or a cylinder have the same one.
        std::uint32_t number;
        /// In the solid's frame.
        HalfSpace plane;
    };

    std::uint32_t opening;
    /// The opening's plane, in its own frame.
    HalfSpace plane;
    /// The opening's normal, in the solid's frame.
    Vec3 normal;
    /// How far the faces may be from that plane.
    double depth = 0;
    /// The solid's flat faces that the opening lies on, sorted by their numbers.
    std::vector<Face> faces;
};

/// All the holes in one solid.
struct Piercing {
    /// Sorted by their openings.
    std::vector<Hole> holes;
    double greatestDepth = 0;
    /// The edges of its mesh at which the pierced faces end.
    std::vector<std::uint32_t> edges;
    bool isClosed = false;

    /// Null if that solid is no hole in this one.
    [[nodiscard]] const Hole* holeOf(std::uint32_t opening) const;
};

/// The holes that a space's openings make. In a space without openings both lists are empty.
struct Holes {
    /// For each solid.
    std::vector<Piercing> piercings;
    /// For each solid, the sorted solids in which it is a hole.
    std::vector<std::vector<std::uint32_t>> pierced;

    [[nodiscard]] std::span<const Hole> in(std::size_t solid) const {
        return piercings.empty() ? std::span<const Hole>() : piercings[solid].holes;
    }
    [[nodiscard]] bool isPierced(std::size_t solid) const { return !in(solid).empty(); }
    [[nodiscard]] bool pierces(std::uint32_t opening, std::size_t solid) const {
        return !piercings.empty() && piercings[solid].holeOf(opening) != nullptr;
    }
    [[nodiscard]] bool piercesAny(std::size_t opening) const {
        return !pierced.empty() && !pierced[opening].empty();
    }
};

/// The space must have its placed solids and their tree.
[[nodiscard]] Holes holesOf(const SpaceData& space);

/// The hole that an opening makes in a solid, or would make if it were the later of the two. It has no faces if the
/// opening does not lie on the solid. Faces that are no more than `slack` away count too.
[[nodiscard]] Hole holeBetween(const SpaceData& space, std::uint32_t opening, std::uint32_t solid,
                               double slack = 0);

/// Whether an opening has a point over or under it. The point is in the opening's frame.
[[nodiscard]] bool isOverOpening(const PlacedSolid& opening, const Hole& hole, const Vec3& point);

/// The opening that has removed a point of a solid's surface, if any. The point and the surface's unit normal there
/// are in the world's frame.
[[nodiscard]] std::optional<std::uint32_t> openingAt(const SpaceData& space, std::uint32_t solid, const Vec3& point,
                                                     const Vec3& normal);

/// Whether a flat face with that unit normal could be one that a hole is in. The normal is in the solid's frame.
[[nodiscard]] inline bool mayBeInPlaneOf(const Hole& hole, const Vec3& normal) {
    // Surfaces that coincide within their rounding are far more nearly parallel than this.
    constexpr double leastCosine = 0.9;
    return std::abs(dot(hole.normal, normal)) > leastCosine;
}

} // namespace steradian
