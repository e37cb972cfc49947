#pragma once

#include <steradian/vec3.h>

#include <numbers>
#include <span>

namespace steradian {

/// How finely coordinates were written. Six decimals are a step of 1e-6, and 0 means that they are exact.
struct Rounding {
    double step = 0;

    /// How far apart, along a unit normal, two points can have come that were in one plane before they were
    /// rounded. It is just short of a whole step along an axis, since rounding cannot part equal coordinates.
    [[nodiscard]] double gapAlong(const Vec3& normal) const {
        return 0.99 * step * (std::abs(normal.x) + std::abs(normal.y) + std::abs(normal.z));
    }
    /// The most that it is along any normal.
    [[nodiscard]] double widestGap() const { return std::numbers::sqrt3 * step; }

    friend bool operator==(const Rounding&, const Rounding&) = default;
};

/// The rounding that points show, as a number of decimals, a number of significant digits or the precision of
/// floats.
///
/// Whole numbers are seldom rounded ones, so the widest gap is never more than 1e-5 of `modelSize`.
[[nodiscard]] Rounding roundingOf(std::span<const Vec3> points, double modelSize);

} // namespace steradian
