#pragma once

#include "tools/gesture.h"

namespace steradian::app {

enum class Way { Forwards, Backwards };

/// The handle that Tab reaches after `current`, or the first if there is none. Nothing past either end.
/// They come in the order of the scene's shapes.
[[nodiscard]] std::optional<Grip> nextHandle(const Figure& figure, const Scene& scene,
                                             const std::optional<Grip>& current, Way way);

/// Where a handle is, if it is still there.
[[nodiscard]] std::optional<Direction> placeOfHandle(const Figure& figure, const std::optional<Grip>& grip);

/// One pixel in the direction of an arrow key, and nothing for any other key.
[[nodiscard]] std::optional<QPointF> stepOfKey(int key);

} // namespace steradian::app
