#include "sources/integrand.h"
#include "sources/parallel.h"

#include <steradian/stop.h>

#include <random>

namespace steradian {
namespace {

/// Takes the means over several evenly spread sets of points, each shifted at random, and the errors from how those
/// differ.
class Sampler {
public:
    Sampler(const Integrand& integrand, const Effort& effort)
        : m_integrand(integrand), m_effort(effort), m_finders(integrand, threadCount(effort.threads)) {
        const double whole = std::transform_reduce(integrand.tiles.begin(), integrand.tiles.end(), 0.0, std::plus(),
                                                   std::mem_fn(&Tile::size));
        for (const Tile& tile : integrand.tiles) {
            // Each has some chance, in case its first estimate missed it.
            m_ends.push_back(m_ends.back() + tile.size +
                             0.01 * whole / static_cast<double>(integrand.tiles.size()));
        }
        std::mt19937_64 dice(m_ends.size());
        for (Run& run : m_runs) {
            std::generate(run.shift.begin(), run.shift.end(),
                          [&] { return std::ldexp(static_cast<double>(dice() >> 11U), -53); });
            run.integrals.resize(integrand.components.size());
            run.greatest.resize(integrand.components.size());
        }
    }

    Integrals run() {
        constexpr std::size_t firstPoints = 16;
        const std::size_t most = std::max(m_effort.mostPoints / runCount, firstPoints);
        for (std::size_t done = 0;;) {
            const std::size_t next = std::min(most, std::max(firstPoints, done + done / 2));
            forEachInParallel(runCount, m_finders.threads(),
                              [&](std::size_t run, unsigned thread) { extend(m_runs[run], thread, done, next); });
            done = next;
            if (Integrals result = resultAfter(done); result.isWithinTolerance || done == most) {
                return result;
            }
            if (m_effort.onProgress) {
                m_effort.onProgress(static_cast<double>(done) / static_cast<double>(most));
            }
        }
    }

private:
    static constexpr std::size_t runCount = 16;

    struct Run {
        std::array<double, 4> shift{};
        std::array<double, 3> sizes{};
        std::vector<Estimate> integrals;
        std::vector<double> greatest;
    };

    void extend(Run& run, unsigned thread, std::size_t first, std::size_t last) {
        // The fractions of √2, √3, √5 and √7, whose multiples fill a cube evenly.
        const std::array steps{std::numbers::sqrt2, std::numbers::sqrt3, std::sqrt(5.0), std::sqrt(7.0)};
        std::vector<Estimate> values(run.integrals.size());
        for (std::size_t point = first; point < last; ++point) {
            throwIfStopped();
            const auto coordinate = [&](std::size_t axis) {
                return std::fmod(run.shift[axis] + static_cast<double>(point) * steps[axis], 1.0);
            };
            const auto end = std::upper_bound(m_ends.begin() + 1, m_ends.end() - 1, coordinate(3) * m_ends.back());
            const SourceNode node =
                m_finders.find(thread, m_integrand.tiles[static_cast<std::size_t>(end - m_ends.begin() - 1)],
                               {coordinate(0), coordinate(1), coordinate(2)}, values);
            const double weight = node.density * m_ends.back() / (*end - *(end - 1));
            for (auto upTo = static_cast<std::size_t>(node.cover.coverage); upTo < run.sizes.size(); ++upTo) {
                run.sizes[upTo] += weight;
            }
            for (std::size_t index = 0; index < values.size(); ++index) {
                if (node.cover.coverage <= m_integrand.components[index].upTo) {
                    run.integrals[index].value += weight * values[index].value;
                    run.integrals[index].error += std::abs(weight) * values[index].error;
                    run.greatest[index] = std::max(run.greatest[index], std::abs(values[index].value));
                }
            }
        }
    }

    template <typename Value>
    [[nodiscard]] Estimate overRuns(const Value& valueOf) const {
        constexpr double standardErrors = 6;
        double mean = 0;
        double squares = 0;
        for (const Run& run : m_runs) {
            mean += valueOf(run) / runCount;
        }
        for (const Run& run : m_runs) {
            squares += std::pow(valueOf(run) - mean, 2);
        }
        return {mean, standardErrors * std::sqrt(squares / (runCount * (runCount - 1)))};
    }

    [[nodiscard]] Integrals resultAfter(std::size_t pointsOfEach) const {
        Integrals result{.points = runCount * pointsOfEach};
        const auto points = static_cast<double>(pointsOfEach);
        // A part of the source that is a larger share of it is all but sure to have been met.
        const double unmet = 10 / static_cast<double>(result.points);
        for (std::size_t upTo = 0; upTo < result.sizes.size(); ++upTo) {
            Estimate& size = result.sizes[upTo];
            size = overRuns([&](const Run& run) { return run.sizes[upTo] / points; });
            size.error += unmet * m_ends.back();
            result.isWithinTolerance =
                result.isWithinTolerance && size.error <= m_integrand.sizeTolerance * m_ends.back();
        }
        for (std::size_t index = 0; index < m_integrand.components.size(); ++index) {
            const Component& component = m_integrand.components[index];
            const auto upTo = static_cast<std::size_t>(component.upTo);
            const double size = std::max(result.sizes[upTo].value * points, leastDivisor);
            const double mean = overRuns([&](const Run& run) { return run.integrals[index].value; }).value / size;
            const double scatter =
                overRuns([&](const Run& run) { return run.integrals[index].value - mean * run.sizes[upTo]; }).error;
            const double noise = overRuns([&](const Run& run) { return run.integrals[index].error; }).value;
            const double greatest = overRuns([&](const Run& run) { return run.greatest[index]; }).value * runCount;
            const double unseen = greatest > 0 ? std::min(greatest, component.greatest) : component.greatest;
            result.means.push_back({mean, (scatter + noise) / size + unmet * unseen});
            result.isWithinTolerance = result.isWithinTolerance &&
                                       result.means.back().error <= std::max(component.floor, component.tolerance);
        }
        return result;
    }

    const Integrand& m_integrand;
    const Effort& m_effort;
    NodeFinders m_finders;
    /// The tiles' chances, added up.
    std::vector<double> m_ends{0.0};
    std::array<Run, runCount> m_runs;
};

} // namespace

Integrals sampleAtRandom(const Integrand& integrand, const Effort& effort) {
    return Sampler(integrand, effort).run();
}

} // namespace steradian
