#pragma once

#include <steradian/polygon.h>

namespace steradian {

/// Where two edges that are not neighbours cross or touch. Edge i runs from vertex i to the next.
struct SelfCrossing {
    std::size_t firstEdge;
    std::size_t secondEdge;
    Direction point;
};

/// The first `limit` of them, in the order of their first edges. A simple polygon has none.
[[nodiscard]] std::vector<SelfCrossing> selfCrossings(const Polygon& polygon, std::size_t limit);

} // namespace steradian
