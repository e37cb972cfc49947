#include "view_factors/joggled_mesh.h"

#include <steradian/stop.h>

#include <algorithm>
#include <map>
#include <random>

namespace steradian {
namespace {

/// Differences of coordinates have 41 bits and a sign, so that a sum of six products of three fits into 128.
constexpr double gridStep = 0x1p-40;
__extension__ using WideInteger = __int128;

} // namespace

JoggledMesh::JoggledMesh(const LabelledMesh& mesh, std::uint64_t seed) {
    constexpr auto mostSteps = static_cast<std::int64_t>(joggle / gridStep);
    std::mt19937_64 dice(seed);
    const auto moved = [&](double coordinate) {
        return std::llround(coordinate / gridStep) + static_cast<std::int64_t>(dice() % (2 * mostSteps + 1)) -
               mostSteps;
    };
    for (const Vec3& point : mesh.points) {
        const auto& [x, y, z] =
            m_gridPoints.emplace_back(std::array<std::int64_t, 3>{moved(point.x), moved(point.y), moved(point.z)});
        m_points.push_back(gridStep * Vec3{static_cast<double>(x), static_cast<double>(y), static_cast<double>(z)});
    }
    std::map<std::pair<std::uint32_t, std::uint32_t>, std::uint32_t> edgesByEnds;
    for (const LabelledMesh::Triangle& given : mesh.triangles) {
        Triangle triangle{given, {}};
        for (std::size_t corner = 0; corner < 3; ++corner) {
            const std::uint32_t from = given.corners[corner];
            const std::uint32_t to = given.corners[(corner + 1) % 3];
            const auto [known, isNew] =
                edgesByEnds.emplace(std::minmax(from, to), static_cast<std::uint32_t>(m_edges.size()));
            if (isNew) {
                m_edges.push_back({std::min(from, to), std::max(from, to)});
            }
            const std::array labels = from < to ? given.labels : std::array{given.labels[1], given.labels[0]};
            m_edges[known->second].wings.push_back({static_cast<std::uint32_t>(m_triangles.size()),
                                                    given.corners[(corner + 2) % 3], labels, from > to});
            triangle.edges[corner] = known->second;
        }
        m_triangles.push_back(triangle);
    }
}

double JoggledMesh::exactVolume(std::uint32_t a, std::uint32_t b, std::uint32_t c, std::uint32_t d) const {
    const auto offset = [&](std::uint32_t point, std::size_t axis) {
        return m_gridPoints[point][axis] - m_gridPoints[a][axis];
    };
    WideInteger sum = 0;
    for (std::size_t axis = 0; axis < 3; ++axis) {
        const std::size_t next = (axis + 1) % 3;
        const std::size_t last = (axis + 2) % 3;
        sum += (WideInteger{offset(b, next)} * offset(c, last) - WideInteger{offset(b, last)} * offset(c, next)) *
               offset(d, axis);
    }
    // In two halves, since the library's conversion of a wide integer is slow.
    const WideInteger size = sum < 0 ? -sum : sum;
    const double converted = 0x1p63 * static_cast<double>(static_cast<std::int64_t>(size >> 63U)) +
                             static_cast<double>(static_cast<std::int64_t>(size & INT64_MAX));
    return (sum < 0 ? -converted : converted) * (gridStep * gridStep * gridStep);
}

bool JoggledMesh::cutsItself() const {
    const auto cuts = [this](const Edge& edge, const Triangle& triangle) {
        const auto [a, b, c] = triangle.corners;
        if (edge.has(a) || edge.has(b) || edge.has(c) ||
            volume(a, b, c, edge.from) * volume(a, b, c, edge.to) > 0) {
            return false;
        }
        const auto [least, most] = std::minmax(
            {volume(edge.from, edge.to, a, b), volume(edge.from, edge.to, b, c), volume(edge.from, edge.to, c, a)});
        return least > 0 || most < 0;
    };
    return std::any_of(m_edges.begin(), m_edges.end(), [&](const Edge& edge) {
        throwIfStopped();
        return std::any_of(m_triangles.begin(), m_triangles.end(),
                           [&](const Triangle& triangle) { return cuts(edge, triangle); });
    });
}

} // namespace steradian
