#pragma once

#include "measure/measurement.h"
#include "text/text.h"

#include <steradian/region_measure.h>

namespace steradian::app {

[[nodiscard]] QString tooManyCrossingsWarning();

/// Gives a measurement the value of the region that the even-odd rule makes, and a warning that begins `crossing`.
[[nodiscard]] Measurement measureCrossedLoop(Measurement measurement, const std::function<Region()>& evenOdd,
                                             const QString& crossing);

/// Measures a polygon or a curve. `crossing` says where it crosses itself, if it does.
template <typename Type>
[[nodiscard]] Measurement measureLoop(const std::shared_ptr<Type>& detail, const ShapeId& id,
                                      const QString& crossing) {
    Measurement measurement{detail, Region(detail->shape, id.toStdString())};
    if (detail->crossings.empty()) {
        measurement.solidAngle = estimateSolidAngle(detail->shape);
        measurement.boundary = boundary(detail->shape);
        if constexpr (std::is_same_v<decltype(detail->shape), Curve>) {
            measurement.slivers = sliversOf(detail->shape);
        }
        return measurement;
    }
    return measureCrossedLoop(
        measurement, [&] { return evenOddRegion(detail->shape, id.toStdString()); }, crossing);
}

/// The member `terms` of the JSON of values: those of Eq 3, and `more`.
[[nodiscard]] QString termsMember(const Estimate& totalTurn, const Estimate& integral, const QString& more);

} // namespace steradian::app
