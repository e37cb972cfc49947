#pragma once

#include <steradian/estimate.h>
#include <steradian/space.h>

#include <limits>

namespace steradian {

enum class SeenMeasure { SolidAngle, ProjectedSolidAngle };

/// The solids, by their indices, of which a Sight has something to say for an observer.
struct Surroundings {
    /// Those that the observer is on, and those that they are inside, as `whereaboutsIn` says.
    std::vector<std::size_t> on;
    std::vector<std::size_t> inside;
    /// Those that have a `depthBehind`, and those that have a `depthUnderEarlierSolid`.
    std::vector<std::size_t> justAhead;
    std::vector<std::size_t> justHidden;
    /// The `eye` is not the observer's position.
    bool isMoved = false;

    friend auto operator<=>(const Surroundings&, const Surroundings&) = default;
};

/// Finds the values that a Sight would give, for many observers, but only those that are asked for and with no
/// outlines. It keeps its buffers from one observer to the next, so each thread needs its own.
///
///     SightQuery query(space, SeenMeasure::ProjectedSolidAngle, {SightQuery::sky});
///     for (const Estimate& value : query.valuesFrom(sensors)) { ... }
class SightQuery {
public:
    /// It stands for the sky among the indices of solids.
    static constexpr std::size_t sky = std::numeric_limits<std::size_t>::max();

    /// Throws std::out_of_range for a target that is neither a solid of the space nor the sky.
    SightQuery(const Space& space, SeenMeasure measure, std::vector<std::size_t> targets);
    ~SightQuery();
    SightQuery(SightQuery&& other) noexcept;
    SightQuery& operator=(SightQuery&& other) noexcept;

    /// For each observer in turn, the value of each target. They are overwritten by the next call. Throws
    /// std::invalid_argument for a position past `greatestLength`.
    [[nodiscard]] std::span<const Estimate> valuesFrom(std::span<const Observer> observers);

    [[nodiscard]] Surroundings surroundingsOf(const Observer& observer);

private:
    class Finder;
    std::unique_ptr<Finder> m_finder;
};

} // namespace steradian
