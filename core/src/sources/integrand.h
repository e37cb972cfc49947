#pragma once

#include "sources/tiles.h"

#include <steradian/means.h>

namespace steradian {

/// One of the values that are averaged together.
struct Component {
    /// It is averaged over the points that have this coverage, or one that counts more.
    Coverage upTo = Coverage::Counted;
    /// No point value is greater.
    double greatest = 1;
    /// Its mean is wanted within both, or else within `floor`.
    double tolerance = endless;
    double relativeTolerance = endless;
    double floor = 0;

    [[nodiscard]] double allowanceFor(double mean) const {
        return std::max(floor, relativeTolerance < endless ? std::min(tolerance, relativeTolerance * std::abs(mean))
                                                           : tolerance);
    }
};

/// Fills in the components at a point. Only one thread calls each.
using NodeValues = std::function<void(const SourceNode&, std::span<Estimate>)>;

struct Integrand {
    const SourceRules& rules;
    std::vector<Tile> tiles;
    std::vector<Component> components;
    std::function<NodeValues()> makeFinder;
    /// Relative, for the sizes of the source.
    double sizeTolerance = endless;
    /// Nothing changes along the tiles' first coordinate.
    bool isSymmetric = false;
    /// The values depend on what is seen, so they can have small bright spots. Any others must be linear in the
    /// position, so that one node in the middle of a layer does for its depth.
    bool dependsOnSight = true;

    [[nodiscard]] bool varies(const Tile& tile, std::size_t axis) const {
        return tile.lengths[axis] > 0 && (!isSymmetric || axis > 0) && (dependsOnSight || axis < 2);
    }
};

struct Integrals {
    /// Of the points up to each coverage.
    std::array<Estimate, 3> sizes{};
    /// 0 for a component whose size is.
    std::vector<Estimate> means;
    bool isWithinTolerance = true;
    std::size_t points = 0;

    [[nodiscard]] const Estimate& sizeUpTo(Coverage coverage) const {
        return sizes[static_cast<std::size_t>(coverage)];
    }
};

/// One finder for each thread, made when it is first needed.
class NodeFinders {
public:
    NodeFinders(const Integrand& integrand, unsigned threads) : m_integrand(integrand), m_finders(threads) {
        for (const Component& component : integrand.components) {
            m_upTo = std::max(m_upTo, component.upTo);
        }
    }

    [[nodiscard]] unsigned threads() const { return static_cast<unsigned>(m_finders.size()); }

    /// The values are 0 at a point that no component counts.
    SourceNode find(unsigned thread, const Tile& tile, const TilePlace& place, std::span<Estimate> values) {
        const SourceNode node = tile.nodeAt(m_integrand.rules, place);
        std::fill(values.begin(), values.end(), Estimate());
        if (node.density != 0 && node.cover.coverage <= m_upTo) {
            NodeValues& finder = m_finders[thread];
            if (!finder) {
                finder = m_integrand.makeFinder();
            }
            finder(node, values);
        }
        return node;
    }

private:
    const Integrand& m_integrand;
    std::vector<NodeValues> m_finders;
    Coverage m_upTo = Coverage::Counted;
};

/// By adaptive cubature, or by `sampleAtRandom` if the effort's `mostPoints`, which must be set, is too few for the
/// tiles.
[[nodiscard]] Integrals integrate(const Integrand& integrand, const Effort& effort);
/// Its errors are statistical, with a margin of six standard errors.
[[nodiscard]] Integrals sampleAtRandom(const Integrand& integrand, const Effort& effort);

} // namespace steradian
