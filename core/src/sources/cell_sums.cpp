#include "sources/cell_sums.h"

#include "sources/cell_rule.h"

#include <steradian/stop.h>

#include <utility>

namespace steradian {
namespace {

/// The nodes of one cell, with the first coordinate changing fastest.
class CellNodes {
public:
    CellNodes(const Integrand& integrand, const Tile& tile, const CellRange& range) : m_range(range) {
        for (std::size_t axis = 0; axis < 3; ++axis) {
            m_strides[axis] = integrand.varies(tile, axis) ? m_nodes.size() : 0;
            const std::vector<Node> earlier = std::exchange(m_nodes, {});
            for (std::size_t step = 0; step < (m_strides[axis] > 0 ? CellRule::count : 1); ++step) {
                for (Node node : earlier) {
                    node.steps[axis] = step;
                    node.place[axis] = std::lerp(range.low[axis], range.high[axis],
                                                 m_strides[axis] > 0 ? m_rule.places[step] : 0.5);
                    node.weight *=
                        (range.high[axis] - range.low[axis]) * (m_strides[axis] > 0 ? m_rule.weights[step] : 1);
                    m_nodes.push_back(node);
                }
            }
        }
        m_share = (range.high[0] - range.low[0]) * (range.high[1] - range.low[1]) * (range.high[2] - range.low[2]);
    }

    [[nodiscard]] std::size_t size() const { return m_nodes.size(); }
    [[nodiscard]] const TilePlace& placeOf(std::size_t node) const { return m_nodes[node].place; }
    [[nodiscard]] double weightOf(std::size_t node) const { return m_nodes[node].weight; }

    void estimateError(std::span<const double> values, CellSum& sum) const {
        double worst = 0;
        for (std::uint8_t axis = 0; axis < 3; ++axis) {
            const double error = m_strides[axis] > 0 ? errorAlong(axis, values) : 0;
            sum.error += error;
            if (error > worst) {
                worst = error;
                sum.axis = axis;
            }
        }
    }

    void appendBrightest(std::vector<Witness>& witnesses, std::size_t component,
                         std::span<const double> values) const {
        const auto brightestOf = [&](const auto& isWanted) {
            Witness brightest{{}, component, 0};
            for (std::size_t node = 0; node < size(); ++node) {
                if (values[node] > brightest.value && isWanted(m_nodes[node])) {
                    brightest = {m_nodes[node].place, component, values[node]};
                }
            }
            return brightest;
        };
        const bool isPartlyDark = std::find(values.begin(), values.end(), 0.0) != values.end();
        if (isPartlyDark) {
            witnesses.push_back(brightestOf([](const Node& /*node*/) { return true; }));
        }
        for (std::size_t side = 0; side < 6; ++side) {
            const std::size_t axis = side / 2;
            const bool isHigh = side % 2 == 1;
            const bool isOnEdge = isHigh ? m_range.high[axis] == 1 : m_range.low[axis] == 0;
            if (m_strides[axis] == 0 || !(isOnEdge || isPartlyDark)) {
                continue;
            }
            Witness& witness = witnesses.emplace_back(brightestOf(
                [&](const Node& node) { return node.steps[axis] == (isHigh ? CellRule::count - 1 : 0); }));
            if (isOnEdge) {
                witness.edge.emplace(witness.place)[axis] = isHigh ? 1 : 0;
            }
        }
        std::erase_if(witnesses, [](const Witness& witness) { return witness.value == 0; });
    }

private:
    struct Node {
        TilePlace place{};
        std::array<std::size_t, 3> steps{};
        double weight = 1;
    };

    [[nodiscard]] double errorAlong(std::size_t axis, std::span<const double> values) const {
        std::array<double, CellRule::count - 1> squares{};
        for (std::size_t first = 0; first < size(); ++first) {
            for (std::size_t degree = 0; m_nodes[first].steps[axis] == 0 && degree < squares.size(); ++degree) {
                double coefficient = 0;
                for (std::size_t step = 0; step < CellRule::count; ++step) {
                    coefficient += m_rule.nullRules[degree][step] * values[first + step * m_strides[axis]];
                }
                squares[degree] +=
                    m_nodes[first].weight / (m_rule.weights[0] * m_share) * coefficient * coefficient;
            }
        }
        return m_share * CellRule::errorFrom(squares);
    }

    const CellRule& m_rule = CellRule::instance();
    CellRange m_range;
    std::vector<Node> m_nodes{Node()};
    /// 0 along a coordinate that has only one node.
    std::array<std::size_t, 3> m_strides{};
    /// Of the tile.
    double m_share = 1;
};

} // namespace

CellSums sumsOver(const Integrand& integrand, NodeFinders& finders, unsigned thread, const Tile& tile,
                  const CellRange& range) {
    const CellNodes nodes(integrand, tile, range);
    const std::size_t count = integrand.components.size();
    CellSums sums{.components = std::vector<CellSum>(count), .points = nodes.size()};
    std::vector<Estimate> values(nodes.size() * count);
    std::array<std::vector<double>, 3> densities;
    for (std::size_t node = 0; node < nodes.size(); ++node) {
        throwIfStopped();
        const SourceNode found =
            finders.find(thread, tile, nodes.placeOf(node), std::span(values).subspan(node * count, count));
        for (std::size_t upTo = 0; upTo < densities.size(); ++upTo) {
            densities[upTo].push_back(static_cast<std::size_t>(found.cover.coverage) <= upTo ? found.density : 0);
            sums.sizes[upTo].integral += nodes.weightOf(node) * densities[upTo].back();
        }
    }
    for (std::size_t upTo = 0; upTo < densities.size(); ++upTo) {
        nodes.estimateError(densities[upTo], sums.sizes[upTo]);
    }
    std::vector<double> column(nodes.size());
    for (std::size_t component = 0; component < count; ++component) {
        const auto upTo = static_cast<std::size_t>(integrand.components[component].upTo);
        CellSum& sum = sums.components[component];
        for (std::size_t node = 0; node < nodes.size(); ++node) {
            const Estimate& value = values[node * count + component];
            column[node] = densities[upTo][node] != 0 ? value.value : 0;
            sum.integral += nodes.weightOf(node) * densities[upTo][node] * value.value;
            sum.noise += nodes.weightOf(node) * std::abs(densities[upTo][node]) * value.error;
            sum.greatest = std::max(sum.greatest, column[node]);
        }
        if (sum.greatest == 0 && sum.integral == 0) {
            continue;
        }
        if (integrand.dependsOnSight) {
            nodes.appendBrightest(sums.witnesses, component, column);
        }
        const double mean = sums.sizes[upTo].integral != 0 ? sum.integral / sums.sizes[upTo].integral : 0;
        for (std::size_t node = 0; node < nodes.size(); ++node) {
            column[node] = densities[upTo][node] * (column[node] - mean);
        }
        nodes.estimateError(column, sum);
    }
    return sums;
}

} // namespace steradian
