#pragma once

#include <steradian/estimate.h>
#include <steradian/region.h>

#include <cstdint>

// Section 4.5: a check that uses inside tests and no formula for a solid angle.

namespace steradian {

/// Numbers a sequence of points that are uniform on the sphere. Each is a function of the seed and of its index
/// alone, so any division of the work among threads gives the same count, on any processor.
enum class Seed : std::uint64_t {};

[[nodiscard]] Direction samplePoint(Seed seed, std::uint64_t index);

/// How many of `count` points, from the `first` on, lie in the region.
[[nodiscard]] std::uint64_t countHits(const Region& region, Seed seed, std::uint64_t first, std::uint64_t count);

/// The same for the projected solid angle. The points lie above the horizon of `normal`, and are as dense as the
/// cosine from it, so that their shadows are uniform on the unit disc.
[[nodiscard]] Direction samplePoint(Seed seed, std::uint64_t index, const Direction& normal);
[[nodiscard]] std::uint64_t countHits(const Region& region, Seed seed, std::uint64_t first, std::uint64_t count,
                                      const Direction& normal);

/// What some points, at least one, say of a solid angle. All results are in steradians.
struct Tally {
    std::uint64_t hits = 0;
    std::uint64_t samples = 0;
    /// What it would be if all were hits: π for a projected solid angle.
    double whole = wholeSphere;

    [[nodiscard]] double estimate() const;

    /// Of the binomial distribution. With no hits or no misses, where that would be 0, it is as if there were one.
    [[nodiscard]] double standardError() const;

    /// With no hits, the value is below this with 95% confidence. With no misses, it is this close to the whole.
    [[nodiscard]] double unseenBound() const;
};

} // namespace steradian
