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

/// The Detail of any combination except the intersection of two cones.
struct MeasuredRegion final : Detail {
    explicit MeasuredRegion(std::optional<RegionMeasure> measured) : terms(std::move(measured)) {}

    [[nodiscard]] QStringList jsonMembers() const override;

    /// Absent if there is no value, or if it is made only of solids and the sky. Its boundary has been moved out,
    /// into the Measurement.
    std::optional<RegionMeasure> terms;
};

/// Adds a combination of the selected shapes, in the order in which they were selected. If too few are selected, an
/// intersection takes the first two cones that have none yet, and in a scene of just two shapes those are taken.
/// Throws a Problem otherwise.
ShapeId addCombination(Scene& scene, Operation operation, const QList<ShapeId>& selected);

} // namespace steradian::app
