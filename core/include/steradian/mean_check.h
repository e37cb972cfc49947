#pragma once

#include <steradian/monte_carlo.h>
#include <steradian/source.h>

namespace steradian {

/// What some aimed rays say of a value, in steradians. Tallies of different rays can be added.
struct RayTally {
    std::uint64_t hits = 0;
    /// Points of a source that are left out cast no ray, and are not among these.
    std::uint64_t rays = 0;
    /// Of the hits' weights, and of their squares.
    double sum = 0;
    double squares = 0;
    /// That of the heaviest ray, whether it hit or not.
    double mostWeight = 0;

    RayTally& operator+=(const RayTally& other);

    /// 0 while there are no rays.
    [[nodiscard]] double estimate() const;
    /// With no hits or no misses, where that could be 0, it is as if there were one.
    [[nodiscard]] double standardError() const;
};

struct AimedRay {
    Vec3 origin;
    Direction direction;
    double weight;
    bool isHit;
};

/// A Monte Carlo check of what is seen of some solids, from a point or over a source. It shares no formula with
/// Sight or with the means, and picks its points and casts its rays with code of its own.
///
/// The rays are aimed at a ball round the targets, so a small detector is checked as well as a large one. Each is a
/// function of the seed and of its index alone. Copies are cheap, and any number of threads may use one at once.
class AimedRays {
public:
    /// The targets are solids or `SightQuery::sky`, and a ray hits if it sees any of them. Throws std::out_of_range
    /// for any other index.
    AimedRays(const Space& space, const Observer& observer, std::vector<std::size_t> targets, SeenMeasure measure);
    AimedRays(const Source& source, std::vector<std::size_t> targets, SeenMeasure measure);

    /// Nothing if its point of the source does not count.
    [[nodiscard]] std::optional<AimedRay> rayAt(Seed seed, std::uint64_t index) const;
    [[nodiscard]] RayTally tallyOf(Seed seed, std::uint64_t first, std::uint64_t count) const;

private:
    class Caster;
    std::shared_ptr<const Caster> m_caster;
};

} // namespace steradian
