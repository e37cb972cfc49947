#pragma once

#include "figure/space/stage.h"

namespace steradian::app {

/// A round one is inscribed, with so many steps to a turn.
[[nodiscard]] SurfaceMesh tessellated(const Solid& solid, int steps);

/// Whether the steps make any difference to it.
[[nodiscard]] inline bool isRound(const Solid& solid) {
    return std::holds_alternative<Ball>(solid.form) || std::holds_alternative<Disc>(solid.form) ||
           std::holds_alternative<Cylinder>(solid.form);
}

} // namespace steradian::app
