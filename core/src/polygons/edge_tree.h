#pragma once

#include "polygons/hull.h"

#include <steradian/polygon.h>

namespace steradian {

/// Hulls round runs of a polygon's edges, round pairs of those runs, and so on.
class EdgeTree {
public:
    static constexpr std::size_t edgesInRun = Hull::mostPoints - 1;

    /// The edges from `first` up to `end`.
    struct Branch {
        const Hull& hull;
        std::size_t first;
        std::size_t end;
    };

    explicit EdgeTree(const Polygon& polygon);

    [[nodiscard]] const Hull& hullOfRunAt(std::size_t edge) const { return m_levels.front()[edge / edgesInRun]; }

    /// Calls `visit(edge)`, in order, for the edges that are reached through branches that `enters` accepts.
    template <typename Enters, typename Visit>
    void search(const Enters& enters, const Visit& visit) const {
        searchFrom(m_levels.size() - 1, 0, enters, visit);
    }

private:
    template <typename Enters, typename Visit>
    void searchFrom(std::size_t level, std::size_t index, const Enters& enters, const Visit& visit) const {
        const std::size_t size = edgesInRun << level;
        const std::size_t first = index * size;
        const std::size_t end = std::min(first + size, m_edges);
        if (first >= m_edges || !enters(Branch{m_levels[level][index], first, end})) {
            return;
        }
        if (level > 0) {
            searchFrom(level - 1, 2 * index, enters, visit);
            searchFrom(level - 1, 2 * index + 1, enters, visit);
            return;
        }
        for (std::size_t edge = first; edge < end; ++edge) {
            visit(edge);
        }
    }

    std::size_t m_edges;
    /// From the runs up to the root.
    std::vector<std::vector<Hull>> m_levels;
};

} // namespace steradian
