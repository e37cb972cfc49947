#include "sources/bright_spots.h"
#include "sources/cell_rule.h"
#include "sources/cell_sums.h"
#include "sources/parallel.h"

#include <utility>

namespace steradian {
namespace {

/// Halves the cells with the greatest errors, round after round. What is halved depends only on the results, and
/// sums are taken in the order of the cells, so the number of threads changes no digit.
///
/// A spot of light can lie between all the nodes of a cell. So each cell keeps the *witnesses* in and beside it,
/// and is not trusted while one of them is much brighter than any of its nodes.
class Cubature {
public:
    Cubature(const Integrand& integrand, const Effort& effort)
        : m_integrand(integrand), m_effort(effort), m_finders(integrand, threadCount(effort.threads)) {}

    Integrals run() {
        for (std::size_t tile = 0; tile < m_integrand.tiles.size(); ++tile) {
            m_cells.push_back({tile});
        }
        if (m_integrand.dependsOnSight) {
            follow(hintsFor(m_integrand, m_finders.threads()));
        }
        for (std::size_t summed = 0;;) {
            sumCellsFrom(std::exchange(summed, m_cells.size()));
            findMeans();
            follow(hintsAcrossEdges());
            const double excess = takeStock();
            m_result.isWithinTolerance = excess <= 1;
            if (m_result.isWithinTolerance || m_result.points >= m_effort.mostPoints || !halveWorstCells()) {
                return std::move(m_result);
            }
            reportProgress(excess);
        }
    }

private:
    static constexpr double muchBrighter = 4;

    struct Cell {
        std::size_t tile;
        CellRange range;
        CellSums sums;
        std::vector<Witness> witnesses;
        /// The first of its two halves, or 0 if it is whole.
        std::size_t halves = 0;
    };

    /// What a cell adds to the error of a size or of a component's integral.
    struct Doubt {
        double error = 0;
        std::size_t axis = 0;
    };

    [[nodiscard]] std::size_t count() const { return m_integrand.components.size(); }

    void follow(const std::vector<Hint>& hints) {
        std::vector<Estimate> values(hints.size() * count());
        forEachInParallel(hints.size(), m_finders.threads(), [&](std::size_t hint, unsigned thread) {
            m_finders.find(thread, m_integrand.tiles[hints[hint].tile], hints[hint].place,
                           std::span(values).subspan(hint * count(), count()));
        });
        for (std::size_t index = 0; index < values.size(); ++index) {
            if (const Hint& hint = hints[index / count()]; values[index].value > values[index].error) {
                offer(hint.tile, {hint.place, index % count(), values[index].value});
            }
        }
        m_result.points += hints.size();
    }

    void sumCellsFrom(std::size_t first) {
        forEachInParallel(m_cells.size() - first, m_finders.threads(), [&](std::size_t index, unsigned thread) {
            Cell& cell = m_cells[first + index];
            cell.sums = sumsOver(m_integrand, m_finders, thread, m_integrand.tiles[cell.tile], cell.range);
        });
        for (std::size_t index = first; index < m_cells.size(); ++index) {
            m_result.points += m_cells[index].sums.points;
            for (const Witness& witness : std::exchange(m_cells[index].sums.witnesses, {})) {
                offer(m_cells[index].tile, witness);
                if (witness.edge) {
                    m_besideEdges.emplace_back(m_cells[index].tile, witness);
                }
            }
        }
    }

    /// A spot can go on in the next tile, but values can also jump there. So a bright node beside an edge is
    /// mirrored in it, and the value is found afresh if the cell there is dark.
    std::vector<Hint> hintsAcrossEdges() {
        std::vector<Hint> wanted;
        std::vector<Hint> across;
        for (const auto& [tile, witness] : std::exchange(m_besideEdges, {})) {
            if (witness.value <= muchBrighter * m_result.means[witness.component].value) {
                continue;
            }
            const Vec3 inside = m_integrand.tiles[tile].nodeAt(m_integrand.rules, witness.place).position;
            const Vec3 step =
                m_integrand.tiles[tile].nodeAt(m_integrand.rules, witness.edge.value_or(witness.place)).position -
                inside;
            across.clear();
            appendHintsAt(across, m_integrand, inside + 2 * step, norm(step) / 10);
            for (const Hint& hint : across) {
                if (witness.value > muchBrighter * cellAt(hint).sums.components[witness.component].greatest) {
                    wanted.push_back(hint);
                }
            }
        }
        return wanted;
    }

    [[nodiscard]] const Cell& cellAt(const Hint& hint) const {
        const Cell* cell = &m_cells[hint.tile];
        while (cell->halves != 0) {
            const TilePlace& high = m_cells[cell->halves].range.high;
            cell =
                &m_cells[cell->halves +
                         (std::equal(hint.place.begin(), hint.place.end(), high.begin(), std::less_equal()) ? 0
                                                                                                            : 1)];
        }
        return *cell;
    }

    void offer(std::size_t index, const Witness& witness) {
        // It reaches over a side by more than the nodes of a neighbour that is several times as large stand back.
        constexpr double reach = 0.01;
        Cell& cell = m_cells[index];
        for (std::size_t axis = 0; axis < witness.place.size(); ++axis) {
            const double margin = reach * (cell.range.high[axis] - cell.range.low[axis]);
            if (witness.place[axis] < cell.range.low[axis] - margin ||
                witness.place[axis] > cell.range.high[axis] + margin) {
                return;
            }
        }
        if (cell.halves == 0) {
            cell.witnesses.push_back(witness);
        } else {
            offer(cell.halves, witness);
            offer(cell.halves + 1, witness);
        }
    }

    [[nodiscard]] std::size_t longestAxisOf(const Cell& cell) const {
        const Tile& tile = m_integrand.tiles[cell.tile];
        TilePlace lengths{};
        for (std::size_t axis = 0; axis < lengths.size(); ++axis) {
            lengths[axis] = m_integrand.varies(tile, axis)
                                ? tile.lengths[axis] * (cell.range.high[axis] - cell.range.low[axis])
                                : 0;
        }
        return static_cast<std::size_t>(std::max_element(lengths.begin(), lengths.end()) - lengths.begin());
    }

    /// Those of the components, and then of the sizes.
    void findDoubts(const Cell& cell, std::vector<Doubt>& doubts) const {
        doubts.resize(count() + cell.sums.sizes.size());
        for (std::size_t index = 0; index < count(); ++index) {
            const CellSum& sum = cell.sums.components[index];
            const CellSum& size = cell.sums.sizes[static_cast<std::size_t>(m_integrand.components[index].upTo)];
            const double ofSize =
                size.integral != 0
                    ? size.error * std::abs(sum.integral / size.integral - m_result.means[index].value)
                    : 0;
            doubts[index] = {sum.error + ofSize, sum.error >= ofSize ? sum.axis : size.axis};
        }
        for (const Witness& witness : cell.witnesses) {
            const CellSum& size =
                cell.sums.sizes[static_cast<std::size_t>(m_integrand.components[witness.component].upTo)];
            if (const double unseen = witness.value * std::abs(size.integral);
                witness.value > muchBrighter * cell.sums.components[witness.component].greatest &&
                unseen > doubts[witness.component].error) {
                doubts[witness.component] = {unseen, longestAxisOf(cell)};
            }
        }
        for (std::size_t index = 0; index < cell.sums.sizes.size(); ++index) {
            doubts[count() + index] = {cell.sums.sizes[index].error, cell.sums.sizes[index].axis};
        }
    }

    template <typename Visit>
    void forWholeCells(const Visit& visit) const {
        for (std::size_t index = 0; index < m_cells.size(); ++index) {
            if (m_cells[index].halves == 0) {
                visit(m_cells[index], index);
            }
        }
    }

    void findMeans() {
        m_result.sizes = {};
        m_result.means.assign(count(), {});
        forWholeCells([&](const Cell& cell, std::size_t /*index*/) {
            for (std::size_t index = 0; index < m_result.sizes.size(); ++index) {
                m_result.sizes[index].value += cell.sums.sizes[index].integral;
            }
            for (std::size_t index = 0; index < count(); ++index) {
                m_result.means[index].value += cell.sums.components[index].integral;
                m_result.means[index].error += cell.sums.components[index].noise;
            }
        });
        for (std::size_t index = 0; index < count(); ++index) {
            const double size = m_result.sizeUpTo(m_integrand.components[index].upTo).value;
            Estimate& mean = m_result.means[index];
            mean = size > 0 ? Estimate{mean.value / size, mean.error / size} : Estimate();
        }
    }

    /// Fills in the result, and returns how many times its allowance the worst error is.
    double takeStock() {
        std::vector<double> errors(count() + m_result.sizes.size());
        std::vector<Doubt> doubts;
        forWholeCells([&](const Cell& cell, std::size_t /*index*/) {
            findDoubts(cell, doubts);
            std::transform(errors.begin(), errors.end(), doubts.begin(), errors.begin(),
                           [](double error, const Doubt& doubt) { return error + doubt.error; });
        });
        double excess = 0;
        m_urgencies.assign(errors.size(), 0);
        for (std::size_t index = 0; index < errors.size(); ++index) {
            const double allowance =
                index < count() ? settleMean(index, errors[index]) : settleSize(index - count(), errors[index]);
            if (errors[index] > allowance) {
                m_urgencies[index] = 1 / std::max(allowance, leastDivisor);
                excess = std::max(excess, errors[index] * m_urgencies[index]);
            }
        }
        return excess;
    }

    /// Each of these two returns the allowance for the error of the integral.
    double settleMean(std::size_t index, double error) {
        const Component& component = m_integrand.components[index];
        const double size = m_result.sizeUpTo(component.upTo).value;
        Estimate& mean = m_result.means[index];
        // No halving gets below the point values' own errors.
        const double allowance = std::max(component.allowanceFor(mean.value) - mean.error, 2 * mean.error);
        mean.error += size > 0 ? error / size : 0;
        return size > 0 ? allowance * size : endless;
    }
    double settleSize(std::size_t index, double error) {
        m_result.sizes[index].error = error;
        // Of a source that is all but left out, only slivers remain.
        const double size = std::max(m_result.sizes[index].value, 1e-3 * m_result.sizes.back().value);
        return size > 0 ? m_integrand.sizeTolerance * size : endless;
    }

    bool halveWorstCells() {
        // Narrower cells have nodes that rounding cannot tell apart.
        constexpr double leastShare = 1e-11;
        struct Candidate {
            double score;
            std::size_t cell;
            std::size_t axis;
        };
        std::vector<Candidate> candidates;
        std::vector<Doubt> doubts;
        double total = 0;
        forWholeCells([&](const Cell& cell, std::size_t index) {
            findDoubts(cell, doubts);
            Candidate worst{0, index, 0};
            for (std::size_t each = 0; each < doubts.size(); ++each) {
                if (const double score = doubts[each].error * m_urgencies[each]; score > worst.score) {
                    worst = {score, index, doubts[each].axis};
                }
            }
            total += worst.score;
            if (worst.score > 0 && cell.range.high[worst.axis] - cell.range.low[worst.axis] > leastShare) {
                candidates.push_back(worst);
            }
        });
        std::sort(candidates.begin(), candidates.end(), [](const Candidate& a, const Candidate& b) {
            return std::pair(-a.score, a.cell) < std::pair(-b.score, b.cell);
        });
        // Each round takes on half of the error.
        double taken = 0;
        std::size_t points = m_result.points;
        for (const Candidate& candidate : candidates) {
            if (taken > total / 2 || points >= m_effort.mostPoints) {
                break;
            }
            taken += candidate.score;
            points += 2 * m_cells[candidate.cell].sums.points;
            halve(candidate.cell, candidate.axis);
        }
        return !candidates.empty();
    }

    void halve(std::size_t index, std::size_t axis) {
        Cell lower{m_cells[index].tile, m_cells[index].range};
        Cell upper = lower;
        lower.range.high[axis] = upper.range.low[axis] =
            std::midpoint(lower.range.low[axis], lower.range.high[axis]);
        m_cells[index].halves = m_cells.size();
        m_cells[index].sums = {};
        m_cells.insert(m_cells.end(), {lower, upper});
        for (const Witness& witness : std::exchange(m_cells[index].witnesses, {})) {
            offer(index, witness);
        }
    }

    /// The points that are needed grow about as the square root of the accuracy.
    void reportProgress(double excess) {
        const double spent = static_cast<double>(m_result.points) / static_cast<double>(m_effort.mostPoints);
        m_progress = std::max({m_progress, 1 / std::sqrt(excess), spent});
        if (m_effort.onProgress) {
            m_effort.onProgress(std::min(m_progress, 1.0));
        }
    }

    const Integrand& m_integrand;
    const Effort& m_effort;
    NodeFinders m_finders;
    /// The first are the tiles.
    std::vector<Cell> m_cells;
    /// Witnesses of the last round that are beside the edges of their tiles.
    std::vector<std::pair<std::size_t, Witness>> m_besideEdges;
    Integrals m_result;
    /// For each component and size that is not yet within its allowance, one over that.
    std::vector<double> m_urgencies;
    double m_progress = 0;
};

} // namespace

Integrals integrate(const Integrand& integrand, const Effort& effort) {
    std::size_t firstPoints = 0;
    for (const Tile& tile : integrand.tiles) {
        std::size_t points = 1;
        for (std::size_t axis = 0; axis < tile.lengths.size(); ++axis) {
            points *= integrand.varies(tile, axis) ? CellRule::count : 1;
        }
        firstPoints += points;
    }
    return firstPoints > effort.mostPoints ? sampleAtRandom(integrand, effort) : Cubature(integrand, effort).run();
}

} // namespace steradian
