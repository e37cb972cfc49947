#pragma once

#include <steradian/angle.h>
#include <steradian/vec3.h>

#include <optional>
#include <span>

namespace steradian {

struct LonLat {
    Angle lon;
    Angle lat;

    friend constexpr bool operator==(const LonLat&, const LonLat&) = default;
};

/// A point of the unit sphere. The default is +x.
class Direction {
public:
    constexpr Direction() = default;
    explicit Direction(const LonLat& place);

    /// The direction of a vector of any length; nothing if it is zero or not finite.
    [[nodiscard]] static std::optional<Direction> of(const Vec3& vector);

    /// As `of`, for a vector known to have a direction. Throws std::domain_error if it has none.
    [[nodiscard]] static Direction along(const Vec3& vector);

    [[nodiscard]] constexpr const Vec3& vector() const { return m_unit; }

    /// Longitude in [−π, π], and 0 at a pole.
    [[nodiscard]] LonLat lonLat() const;

    [[nodiscard]] constexpr Direction operator-() const {
        Direction opposite;
        opposite.m_unit = -m_unit;
        return opposite;
    }
    friend constexpr bool operator==(const Direction&, const Direction&) = default;

private:
    Vec3 m_unit{1, 0, 0};
};

[[nodiscard]] inline Direction northPole() {
    return Direction::along({0, 0, 1});
}

/// In [0, π], and as accurate near 0 and π as elsewhere.
[[nodiscard]] Angle angleBetween(const Direction& a, const Direction& b);

/// Whether the two are no further apart than `resolution`.
[[nodiscard]] bool coincide(const Direction& a, const Direction& b);

/// The middle of the shortest arc between two directions that are not opposite.
[[nodiscard]] Direction midpoint(const Direction& a, const Direction& b);

/// The direction of the sum, or the first of them if they cancel. There must be at least one.
[[nodiscard]] Direction meanDirection(std::span<const Direction> directions);

/// The `index`th of `count` directions spread evenly over the sphere, none of them at a round angle.
[[nodiscard]] Direction spreadDirection(int index, int count);

} // namespace steradian
