#pragma once

#include "lessons/lesson.h"

// The keys that say what a quiet step shows. All throw a Problem with the place and the cause.

namespace steradian::app {

/// Returns the length of a list, which must be within these limits.
qsizetype countWithin(const JsonNode& list, qsizetype least, qsizetype most);

/// Reads a short plain text, for one line.
[[nodiscard]] QString readLabel(const JsonNode& node, qsizetype longest);
/// Reads a number or an expression that has a value in the step's scene.
[[nodiscard]] QString readExpression(const JsonNode& node, const LessonStep& step);
/// Finds a quantity by its path, or by ID.vertexN.lon or ID.vertexN.lat.
[[nodiscard]] Quantity quantityAt(const JsonNode& node, const QString& name, const Scene& scene);

/// Reads `views`, `values` and `controls`, or gives them their defaults. The step has its scene and task already.
void readShownParts(const JsonNode& node, LessonStep& step, Warnings& warnings);

} // namespace steradian::app
