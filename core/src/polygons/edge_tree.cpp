#include "polygons/edge_tree.h"

namespace steradian {

EdgeTree::EdgeTree(const Polygon& polygon) : m_edges(polygon.vertices().size()), m_levels(1) {
    std::array<Vec3, Hull::mostPoints> points{};
    m_levels.front().reserve(m_edges / edgesInRun + 1);
    for (std::size_t first = 0; first < m_edges; first += edgesInRun) {
        const std::size_t count = std::min(edgesInRun, m_edges - first) + 1;
        for (std::size_t index = 0; index < count; ++index) {
            points.at(index) = polygon.vertices()[first + index == m_edges ? 0 : first + index].vector();
        }
        m_levels.front().push_back(Hull::around(std::span(points).first(count)));
    }
    const auto joined = [&](const Hull& one, const Hull& other) {
        std::copy(other.corners.begin(), other.corners.end(),
                  std::copy(one.corners.begin(), one.corners.end(), points.begin()));
        return one.corners[0] == Vec3{} || other.corners[0] == Vec3{} ? Hull()
                                                                      : Hull::around(std::span(points).first(8));
    };
    while (m_levels.back().size() > 1) {
        const std::vector<Hull>& below = m_levels.back();
        std::vector<Hull> level;
        level.reserve(below.size() / 2 + 1);
        for (std::size_t index = 0; index < below.size(); index += 2) {
            level.push_back(index + 1 < below.size() ? joined(below[index], below[index + 1]) : below[index]);
        }
        m_levels.push_back(std::move(level));
    }
}

} // namespace steradian
