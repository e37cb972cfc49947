#pragma once

#include "measure/measurement.h"
#include "scene/kind.h"

#include <steradian/region_measure.h>

namespace steradian::app {

enum class Operation { Intersection, Union, Difference, Complement };

struct CombinedShape {
    Operation operation = Operation::Intersection;

    /// Each operation is a kind.
    [[nodiscard]] const Kind& kind() const;

    friend bool operator==(const CombinedShape&, const CombinedShape&) = default;
};

/// Of any combination but the intersection of two cones.
struct MeasuredRegion final : Detail {
    explicit MeasuredRegion(std::optional<RegionMeasure> measured) : terms(std::move(measured)) {}

    [[nodiscard]] QStringList jsonMembers() const override;

    /// Absent if there is no value, or if it is made only of solids and the sky. Its boundary has been moved out,
    /// into the Measurement.
    std::optional<RegionMeasure> terms;
};

/// Of the selected shapes, in the order in which they were selected. With too few selected, an intersection is of
/// the first two cones that have none yet, and a scene of just two shapes gives those. Throws a Problem.
ShapeId addCombination(Scene& scene, Operation operation, const QList<ShapeId>& selected);

} // namespace steradian::app
