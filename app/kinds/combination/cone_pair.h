#pragma once

#include "measure/measurement.h"
#include "scene/number.h"

#include <steradian/construction.h>

namespace steradian::app {

/// The Detail of the intersection of two cones, for which the paper has a formula and a construction.
struct MeasuredPair final : Detail {
    explicit MeasuredPair(const ConePair& pair);

    [[nodiscard]] QStringList jsonMembers() const override;

    ConePair shape;
    PairAngles angles;
    Estimate unionSolidAngle;
    std::optional<Construction> construction;
};

[[nodiscard]] bool isConePair(const Scene& scene, const Shape& shape);

[[nodiscard]] Measurement measureConePair(const Scene& scene, const Shape& shape, const Region& region);

/// The angle between the axes. Setting it moves the second cone towards or away from the first.
[[nodiscard]] Number alphaNumber(const Scene& scene, const Shape& pair);
[[nodiscard]] Quantity alphaOf(const ShapeId& pair);

} // namespace steradian::app
