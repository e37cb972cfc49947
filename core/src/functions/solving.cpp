#include <steradian/solving.h>

#include "functions/level_samples.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>
#include <span>

namespace steradian {
namespace {

/// Neighbouring samples that are all level, and the sample on each side of them.
struct LevelRun {
    LevelSample before;
    LevelSample first;
    LevelSample last;
    LevelSample after;
};

class LevelSolver {
public:
    LevelSolver(const RealFunction& function, double wanted, const Search& search)
        : m_samples(function, wanted, search), m_search(search) {}

    [[nodiscard]] Solutions solve() {
        m_samples.cover();
        findEdgesOfGaps();
        for (int round = 0; round < m_search.steps / 64 + 1; ++round) {
            halveNearLevel();
        }
        searchDips();
        Solutions solutions = collect();
        if (solutions.found.empty()) {
            searchExtremes();
            solutions = collect();
        }
        return solutions;
    }

private:
    template <typename Visit>
    void forEachPair(const Visit& visit) {
        const std::vector<LevelSample> samples = m_samples.all();
        for (std::size_t index = 1; index < samples.size(); ++index) {
            visit(samples[index - 1], samples[index]);
        }
    }

    void findEdgesOfGaps() {
        forEachPair([this](const LevelSample& one, const LevelSample& next) {
            if (one.exists() != next.exists()) {
                one.exists() ? m_samples.edgeBetween(next, one) : m_samples.edgeBetween(one, next);
            }
        });
    }

    /// Halves each step in which the function could reach the level and come back, if it were as steep as it is
    /// nearby.
    void halveNearLevel() {
        const std::vector<LevelSample> samples = m_samples.all();
        const auto slopeAfter = [&](std::size_t index) {
            if (index + 1 >= samples.size() || !samples[index].exists() || !samples[index + 1].exists()) {
                return 0.0;
            }
            const LevelSample& one = samples[index];
            const LevelSample& next = samples[index + 1];
            return std::max(0.0, std::abs(next.miss - one.miss) - one.error - next.error) / (next.x - one.x);
        };
        for (std::size_t index = 0; index + 1 < samples.size(); ++index) {
            const LevelSample& one = samples[index];
            const LevelSample& next = samples[index + 1];
            const double steepest =
                std::max({index > 0 ? slopeAfter(index - 1) : 0, slopeAfter(index), slopeAfter(index + 1)});
            if (one.exists() && next.exists() &&
                std::abs(one.miss) + std::abs(next.miss) < 2 * steepest * (next.x - one.x)) {
                m_samples.at(std::midpoint(one.x, next.x));
            }
        }
    }

    /// Where the function comes towards the level and turns back, it may touch it, or cross it twice. Samples that
    /// differ by less than their errors count as one.
    void searchDips() {
        const std::vector<LevelSample> samples = m_samples.all();
        LevelSample start; // Of the last step that came nearer, if it exists.
        LevelSample last;
        for (const LevelSample& sample : samples) {
            const double retreat = std::abs(sample.miss) - std::abs(last.miss);
            if (!sample.isOff() || sample.side != last.side) {
                start = {};
            } else if (std::abs(retreat) <= sample.error + last.error) {
                continue;
            } else if (retreat < 0) {
                start = last;
            } else if (start.exists()) {
                m_samples.findExtreme(start.x, sample.x, sample.side == LevelSide::Above ? 1 : -1);
                start = {};
            }
            last = sample;
        }
    }

    void searchExtremes() {
        for (const double sign : {1.0, -1.0}) {
            std::vector<LevelSample> samples = m_samples.all();
            std::erase_if(samples, [](const LevelSample& sample) { return !sample.exists(); });
            const auto best =
                std::ranges::min_element(samples, {}, [&](const LevelSample& each) { return sign * each.value; });
            if (best != samples.end() && best != samples.begin() && best + 1 != samples.end()) {
                m_samples.findExtreme((best - 1)->x, (best + 1)->x, sign);
            }
        }
    }

    /// Closing in can come upon a gap or upon further crossings, so it is repeated.
    void findCrossings() {
        constexpr int rounds = 3;
        for (int round = 0; round < rounds; ++round) {
            forEachPair([this](const LevelSample& one, const LevelSample& next) {
                if (one.isAcrossFrom(next)) {
                    m_samples.closeIn(one, next);
                }
            });
            findEdgesOfGaps();
        }
    }

    [[nodiscard]] Solutions collect() {
        findCrossings();
        Solutions solutions;
        const std::vector<LevelSample> samples = m_samples.all();
        for (auto first = samples.begin(); first != samples.end();) {
            const auto end = std::find_if(first, samples.end(),
                                          [&](const LevelSample& each) { return each.side != first->side; });
            const LevelSample& last = *(end - 1);
            const LevelSample before = first == samples.begin() ? LevelSample{first->x} : *(first - 1);
            const LevelSample after = end == samples.end() ? LevelSample{last.x} : *end;
            if (first->isLevel()) {
                addSolution(solutions.found, solutionIn({before, *first, last, after}));
            } else if (!first->exists()) {
                solutions.gaps.push_back({before.x, after.x});
            } else if (last.isAcrossFrom(after)) {
                solutions.jumps.push_back({{last.x, last.value}, {after.x, after.value}});
            }
            first = end;
        }
        // Noise beside a solution is no jump.
        std::erase_if(solutions.jumps, [&](const Jump& jump) {
            return !m_search.isWhole && std::ranges::any_of(solutions.found, [&](const Solution& solution) {
                return std::abs(jump.before.x - solution.x.value) <= 4 * solution.x.error;
            });
        });
        noteExtremes(solutions, samples);
        return solutions;
    }

    static void noteExtremes(Solutions& solutions, std::span<const LevelSample> samples) {
        for (const LevelSample& sample : samples) {
            if (sample.exists() && (!solutions.least || sample.value < solutions.least->value)) {
                solutions.least = {sample.x, sample.value};
            }
            if (sample.exists() && (!solutions.greatest || sample.value > solutions.greatest->value)) {
                solutions.greatest = {sample.x, sample.value};
            }
        }
    }

    /// At the edge of the level, noise can take samples in and out of it. That makes no second solution.
    void addSolution(std::vector<Solution>& found, const Solution& solution) {
        if (!found.empty() && !m_search.isWhole) {
            const Solution last = found.back();
            const LevelSample between =
                m_samples.at(std::midpoint(last.plateauEnd.value_or(last.x.value), solution.x.value));
            const bool isNear =
                solution.x.value - last.plateauEnd.value_or(last.x.value) <= 2 * (last.x.error + solution.x.error);
            if (isNear && between.exists() && std::abs(between.miss) <= 2 * between.error) {
                const bool isBetter = solution.plateauEnd || std::abs(m_samples.at(solution.x.value).miss) <
                                                                 std::abs(m_samples.at(last.x.value).miss);
                found.back() = isBetter && !last.plateauEnd ? solution : last;
                return;
            }
        }
        found.push_back(solution);
    }

    [[nodiscard]] LevelSample bestIn(const LevelRun& run) const {
        LevelSample best = run.first;
        for (const LevelSample& sample : m_samples.all()) {
            if (sample.x > run.before.x && sample.x < run.after.x && sample.isLevel() &&
                std::abs(sample.miss) < std::abs(best.miss)) {
                best = sample;
            }
        }
        return best;
    }

    [[nodiscard]] Solution solutionIn(const LevelRun& run) {
        if (const std::optional<Estimate> crossing = plainCrossingIn(run)) {
            return {*crossing};
        }
        const double from = m_samples.edgeBetween(run.first, run.before).x;
        const double to = m_samples.edgeBetween(run.last, run.after).x;
        if (m_search.isWhole) {
            return {{from}, to > from ? std::optional(to) : std::nullopt};
        }
        if (isPlateau(from, to)) {
            return {{from}, to};
        }
        if (!run.before.exists() || !run.after.exists()) {
            return {{run.before.exists() ? to : from, to - from}};
        }
        const LevelSample best = run.before.isAcrossFrom(run.after) ? bestIn(run) : turningPointIn(from, to);
        return {{tidied(best, (to - from) / 1000), (to - from) / 2}};
    }

    /// The usual case, which needs no search for the ends of the run.
    [[nodiscard]] std::optional<Estimate> plainCrossingIn(const LevelRun& run) {
        if (m_search.isWhole || !run.before.isAcrossFrom(run.after)) {
            return std::nullopt;
        }
        if (bestIn(run).miss != 0) {
            m_samples.closeIn(run.before, run.after);
        }
        const LevelSample best = bestIn(run);
        const double spread =
            best.error * (run.after.x - run.before.x) / std::abs(run.after.miss - run.before.miss);
        const auto isOffAt = [&](double x) {
            return x <= run.before.x || x >= run.after.x || m_samples.at(x).isOff();
        };
        const bool isPlain = isOffAt(best.x - 4 * spread) && isOffAt(best.x + 4 * spread);
        // Samples that hug the ends of a plateau would pass that test too.
        return isPlain && !isPlateau(run.first.x, run.last.x)
                   ? std::optional(Estimate{tidied(best, 1e-13 * std::abs(best.x)), spread})
                   : std::nullopt;
    }

    /// Beside a crossing or a touch, the function leaves the level as gently as it passed through the error. Beside
    /// a plateau it is far off at once.
    [[nodiscard]] bool isPlateau(double from, double to) {
        const double width = to - from;
        const auto isGentle = [&](double x) {
            const LevelSample sample = m_samples.at(x);
            return sample.exists() && std::abs(sample.miss) <= 30 * sample.error;
        };
        const double least = std::max(1e-9 * (m_samples.high() - m_samples.low()), 1e-13 * std::abs(from));
        return width > least && !isGentle(from - width / 4) && !isGentle(to + width / 4);
    }

    /// The values at a touch give only half the digits of its place. A parabola through wider ones gives more.
    [[nodiscard]] LevelSample turningPointIn(double from, double to) {
        const LevelSample middle = m_samples.at(std::midpoint(from, to));
        const double step = 8 * (to - from);
        const LevelSample left = m_samples.at(middle.x - step);
        const LevelSample right = m_samples.at(middle.x + step);
        const double bend = left.miss - 2 * middle.miss + right.miss;
        if (!left.exists() || !right.exists() || bend == 0) {
            return middle;
        }
        const LevelSample vertex = m_samples.at(middle.x - step * (right.miss - left.miss) / (2 * bend));
        return vertex.isLevel() ? vertex : middle;
    }

    /// Prefers 60 to 60.00000000000001, if it is as good.
    [[nodiscard]] double tidied(const LevelSample& best, double grain) {
        const double perUnit = std::pow(10, std::floor(-std::log10(grain)));
        if (!std::isfinite(perUnit)) {
            return best.x;
        }
        const double whole = std::round(best.x * perUnit);
        const LevelSample round = m_samples.at(whole / perUnit + 0.0);
        const double slack = 4 * std::numeric_limits<double>::epsilon() * std::abs(best.value);
        const bool isRound = std::fmod(whole, 1000) == 0;
        return isRound && round.isLevel() && std::abs(round.miss) <= std::abs(best.miss) + slack ? round.x : best.x;
    }

    LevelSamples m_samples;
    Search m_search;
};

} // namespace

Solutions solutionsOf(const RealFunction& function, double wanted, const Search& search) {
    return LevelSolver(function, wanted, search).solve();
}

} // namespace steradian
