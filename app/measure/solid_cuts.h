#pragma once

#include "measure/measurement.h"

#include <steradian/solid_crossings.h>

namespace steradian::app {

/// Where some shapes cut into other solids, or into each other.
struct CutReport {
    std::vector<SolidCrossing> crossings;
    /// "Vial cuts into Crystal". It is empty if there is no crossing.
    QString sentence;
};

/// Leaves out solids that are hidden or not opaque, and cuts that are plainly meant: between the members of one
/// group, one union or the source's volume, and where a rod ends in a ball, as a trunk does in its crown.
[[nodiscard]] CutReport cutReportOf(const MeasuredScene& measured, const QList<ShapeId>& shapes);

} // namespace steradian::app
