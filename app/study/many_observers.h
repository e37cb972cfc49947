#pragma once

#include "study/value_rows.h"
#include "text/text.h"

namespace steradian::app {

struct ManyObservers {
    /// These are in the scene's unit.
    std::vector<Vec3> positions;
    /// There is one for each position, of any length but 0. If there are none, all have the scene's normal.
    std::vector<Vec3> normals;
    /// Unless the user gave the scene's rounding, each observer is moved onto any surface that the digits of all
    /// the positions allow.
    bool isRoundingGiven = false;
    /// How warnings and problems name the observer with an index.
    std::function<QString(qsizetype)> nameOf = [](qsizetype index) {
        return Text::tr("observer %1").arg(index + 1);
    };
};

/// Finds the value of each shape for each observer, on all cores. The solids stay where they are. Throws a Problem
/// that names the observer, or a WrongCall.
[[nodiscard]] ValueRows valuesFromObservers(const MeasuredScene& measured, const ManyObservers& observers,
                                            Measure measure);

/// Does the same, but hands the rows over as they are found and keeps none.
void measureFromObservers(const MeasuredScene& measured, const ManyObservers& observers, Measure measure,
                          const RowsReceiver& receive);

} // namespace steradian::app
