#pragma once

#include <steradian/conic_arc.h>
#include <steradian/rounding.h>
#include <steradian/solid.h>

#include <functional>

namespace steradian {

struct RayHit {
    std::size_t solid;
    double distance;
    /// The surface's normal, on the side that the ray comes from.
    Vec3 normal;
};

/// A line of a drawing of solids. Its points are taken from the eye.
struct SolidEdge {
    ConicArc arc;
    std::size_t solid;
};

struct SpaceData;

/// Solids together, with all that can be known of them before there is an observer. Copies are cheap, and any
/// number of threads may use one at once.
///
/// The solids may touch, share faces and cut into each other. Where two surfaces coincide, within 32 roundings of
/// their coordinates, the later solid is the one seen. A surface that close to an eye is not met there.
class Space {
public:
    /// Has no solids.
    Space();
    /// What was found of `earlier` is kept for the solids that are unchanged. Throws
    /// std::invalid_argument for a length that is out of range.
    explicit Space(std::vector<Solid> solids, const Space& earlier = {});

    /// For coordinates that were written with few digits. Flat faces coincide too if they are within that rounding
    /// of each other wherever they overlap, and an observer within it of a surface is on that surface.
    Space(std::vector<Solid> solids, Rounding rounding, const Space& earlier = {});

    [[nodiscard]] const std::vector<Solid>& solids() const;
    [[nodiscard]] Rounding rounding() const;
    /// Whether a face of it coincides with one of an earlier solid only thanks to the rounding.
    [[nodiscard]] bool coincidesByRounding(std::size_t solid) const;
    /// A position that has a rounding of its own, moved onto the surfaces that are within that of it.
    [[nodiscard]] Vec3 settled(const Vec3& position, Rounding rounding) const;

    /// The nearest of the hits that `accepts`, which is asked about solids that are not opaque too.
    [[nodiscard]] std::optional<RayHit> firstHit(const Vec3& eye, const Direction& direction,
                                                 const std::function<bool(const RayHit&)>& accepts) const;
    /// The first hit on one solid, whether another is in the way or not.
    [[nodiscard]] std::optional<RayHit> firstHitOn(std::size_t solid, const Vec3& eye,
                                                   const Direction& direction) const;

    /// Silhouettes, rims, sharp creases and the curves in which solids cut each other, hidden or not.
    [[nodiscard]] std::vector<SolidEdge> edgesFrom(const Vec3& eye) const;

    /// For the library's own use.
    [[nodiscard]] const SpaceData& data() const { return *m_data; }
    /// The name that earlier releases gave it.
    [[nodiscard]] const SpaceData& body() const { return data(); }

private:
    std::shared_ptr<const SpaceData> m_data;
};

/// A place to stand in a model of a town, with z up: a point that is open to the sky above, low, near the middle
/// and clear of walls. It is on the highest surface there, or at the bottom of the model if there is none.
[[nodiscard]] Vec3 openGroundAmong(std::span<const Solid> solids);

} // namespace steradian
