#pragma once

#include <steradian/arc.h>

#include <span>

namespace steradian::app {

/// The path with each stretch that keeps within `tolerance` of one great circle reduced to its ends and its two
/// furthest points. Unlike simplifying, that also does away with spikes that lie too close to be told apart.
[[nodiscard]] std::vector<Arc> thinned(std::span<const Arc> path, Angle tolerance);

} // namespace steradian::app
