#pragma once

#include "model/measurement.h"

namespace steradian::app {

/// "Cone", "Segment" and so on.
[[nodiscard]] QString kindName(const Shape& shape);
[[nodiscard]] QString operationName(Operation operation);

/// "A ∪ B", for the union that is shown beside an intersection.
[[nodiscard]] QString unionName(const Scene& scene, const Shape& intersection);

/// How the two cones of an intersection lie, as a sentence.
[[nodiscard]] QString overlapSentence(const Scene& scene, const Shape& intersection, const PairAngles& angles);

/// The paper's name for the case, with its section and equation.
[[nodiscard]] QString paperCaseName(PaperCase paperCase);

} // namespace steradian::app
