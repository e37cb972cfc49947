#pragma once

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

/// What some points, at least one, say of a solid angle. All results are in steradians.
struct Tally {
    std::uint64_t hits = 0;
    std::uint64_t samples = 0;

    [[nodiscard]] double estimate() const;

    /// Of the binomial distribution. With no hits or no misses, where that would be 0, it is as if there were one.
    [[nodiscard]] double standardError() const;

    /// With no hits, the value is below this with 95% confidence. With no misses, it is this close to 4π.
    [[nodiscard]] double unseenBound() const;
};

} // namespace steradian
