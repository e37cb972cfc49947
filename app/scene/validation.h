#pragma once

#include "scene/scene.h"

namespace steradian::app {

// Each throws a Problem, naming the shape and key, for the first thing that is wrong. The faults of a polygon or a
// curve as a whole are left for its kind to find as it measures.

/// Checks the ids, operands and limits, none of which depends on a number.
void validateStructure(const Scene& scene);

void requireShapesWithinLimit(qsizetype shapes);

/// These return the message for a count that is past the scene's limit, and otherwise nothing.
[[nodiscard]] std::optional<QString> vertexLimitFault(qsizetype vertices);
[[nodiscard]] std::optional<QString> triangleLimitFault(qsizetype triangles);

} // namespace steradian::app
