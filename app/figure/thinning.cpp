#include "figure/thinning.h"

#include <algorithm>
#include <array>

namespace steradian::app {

std::vector<Arc> thinned(std::span<const Arc> path, Angle tolerance) {
    const double width = tolerance.inRadians();
    const auto vertex = [&](std::size_t index) {
        return index < path.size() ? path[index].start() : path.back().end();
    };
    std::vector<Arc> kept;
    for (std::size_t first = 0; first < path.size();) {
        const Arc& guide = path[first];
        const Vec3 normal = cross(guide.radial, guide.tangent);
        std::size_t last = first;
        std::pair lowest(0.0, first);
        std::pair highest(0.0, first);
        while (last < path.size() && path[last].centre == Vec3{} && path[last].sweep < pi / 2) {
            const Vec3 next = vertex(last + 1);
            if (std::abs(dot(next, normal)) > width || dot(next, guide.radial) < 0.1) {
                break;
            }
            const std::pair along(dot(next, guide.tangent), ++last);
            lowest = std::min(lowest, along);
            highest = std::max(highest, along);
        }
        if (last <= first + 2) {
            kept.push_back(path[first++]);
            continue;
        }
        for (const std::size_t stop :
             {std::min(lowest.second, highest.second), std::max(lowest.second, highest.second), last}) {
            if (stop > first) {
                kept.push_back(Arc::between(Direction::along(vertex(first)), Direction::along(vertex(stop))));
                first = stop;
            }
        }
    }
    return kept;
}

} // namespace steradian::app
