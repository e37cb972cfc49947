#pragma once

#include <steradian/region.h>
#include <steradian/space.h>

namespace steradian {

/// The error bounds allow for the rounding of the arithmetic, and for how much that matters where the observer is
/// very near an edge. They are mostly about 1e-13 sr; about 1e-7 sr where a cylinder cuts into a round solid.
struct SeenValues {
    Estimate solidAngle;
    /// The integral of max(0, n·s), with n the observer's normal. The view factor is this over π.
    Estimate projectedSolidAngle;
};

/// What is seen of one solid, of several or of the sky.
struct SeenPart {
    SeenValues values;
    std::vector<ConicLoop> outline;
};

struct Hider {
    std::size_t solid;
    /// The solid angle of the directions in which it is seen in place of the hidden solid.
    Estimate solidAngle;
};

struct ProjectedHider : Hider {
    Estimate projectedSolidAngle;
};

enum class Whereabouts { Outside, OnSurface, Inside };

struct SightData;

/// Exactly what an observer sees of a Space. A solid is seen in the directions in which it is met before any other
/// opaque solid, and the sky in those in which no opaque solid is met. Solids are named by their index. Copies are
/// cheap.
class Sight {
public:
    /// Finds all values. Throws std::invalid_argument for a position past `greatestLength`.
    Sight(const Space& space, const Observer& observer);

    [[nodiscard]] const Space& space() const;
    [[nodiscard]] const Observer& observer() const;
    /// Where the values are taken: the observer's position, moved onto any surface within the space's rounding.
    [[nodiscard]] const Vec3& eye() const;

    [[nodiscard]] const SeenValues& seen(std::size_t solid) const;
    [[nodiscard]] const SeenValues& sky() const;
    /// The solid angle that a solid would have with the other solids taken away.
    [[nodiscard]] Estimate unobstructedSolidAngle(std::size_t solid) const;
    /// A mesh has the observer inside if it is met in every direction.
    [[nodiscard]] Whereabouts whereaboutsIn(std::size_t solid) const;

    /// How far behind its surface the observer is, if that is less than a thousandth of its size and their normal
    /// looks through it. They were probably meant to be on it.
    [[nodiscard]] std::optional<double> depthBehind(std::size_t solid) const;
    /// Likewise, how far one of its flat faces is behind a parallel one of an earlier solid, which hides it. Only a
    /// few places are tried.
    [[nodiscard]] std::optional<double> depthUnderEarlierSolid(std::size_t solid) const;

    /// The solids that hide some of it, with the greatest first. This takes about as long again as the values of
    /// that part of the sphere did.
    [[nodiscard]] std::vector<Hider> hidersOf(std::size_t solid) const;
    [[nodiscard]] std::vector<ProjectedHider> projectedHidersOf(std::size_t solid) const;

    /// What is seen of a solid or the sky, for set operations with any other region. Their inside tests cast rays,
    /// with code that the values do not use, so that Monte Carlo checks those.
    [[nodiscard]] Region regionOf(std::size_t solid, const std::string& label = {}) const;
    [[nodiscard]] Region skyRegion(const std::string& label = {}) const;

    /// The values and the outline of one of those regions, or of set operations on only such regions. Any other
    /// region has none.
    [[nodiscard]] std::optional<SeenPart> partOf(const Region& region) const;

    friend bool operator==(const Sight&, const Sight&) = default;

private:
    std::shared_ptr<const SightData> m_data;
};

} // namespace steradian
