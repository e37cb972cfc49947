#include <steradian/points_inside.h>

#include "regions/region_node.h"
#include "regions/true_edges.h"
#include "sources/parallel.h"

#include <steradian/stop.h>

namespace steradian {
namespace {

/// Whether a point on an edge is inside would otherwise be left to rounding, which differs between the tiles that
/// share the edge. The step is hundreds of times that rounding, on a bearing that no grid has.
Vec3 steppedNorthEast(const Vec3& point) {
    constexpr double eastwards = 0.6180e-13;
    constexpr double northwards = 0.7862e-13;
    const double radius = std::sqrt(point.x * point.x + point.y * point.y);
    if (radius < 4 * northwards) { // A pole has no north, and is taken to lie at a longitude of 52°.
        return {eastwards, northwards, point.z};
    }
    const Vec3 east{-point.y / radius, point.x / radius, 0};
    return point + (eastwards * east + northwards * cross(point, east));
}

} // namespace

std::vector<std::uint8_t> pointsInside(const Region& region, std::span<const Direction> points) {
    constexpr std::size_t pointsInBlock = 2048;
    const RegionCircuit& circuit = region.node().circuit();
    const TrueEdges edges(circuit);
    std::vector<std::uint8_t> inside(points.size());
    const auto testBlock = [&](std::size_t block, unsigned /*thread*/) {
        const std::size_t end = std::min(points.size(), (block + 1) * pointsInBlock);
        for (std::size_t index = block * pointsInBlock; index < end; ++index) {
            throwIfStopped();
            inside[index] = circuit.contains(steppedNorthEast(points[index].vector()), &edges) ? 1 : 0;
        }
    };
    forEachInParallel((points.size() + pointsInBlock - 1) / pointsInBlock, threadCount(0), testBlock);
    return inside;
}

} // namespace steradian
