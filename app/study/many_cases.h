#pragma once

#include "study/many_observers.h"
#include "text/text.h"

namespace steradian::app {

struct ManyCases {
    QList<Quantity> quantities;
    /// Each case has a value for each quantity, in the unit of the scene or of the variable.
    QList<QList<double>> rows;
    AngleUnit angleUnit = AngleUnit::Degrees;
    /// How warnings and problems name the case with an index.
    std::function<QString(qsizetype)> nameOf = [](qsizetype index) { return Text::tr("case %1").arg(index + 1); };
    /// It may have a position for each case, a normal, or both. They are applied after the case's values, as
    /// --observer and --normal are after --set.
    ManyObservers observers;
    /// If the user has had the warnings of the given scene, a case does not repeat them.
    bool isSceneWarnedOf = true;
};

/// Finds the value of each shape in each case, on all cores. Each case starts from the given scene. Throws a
/// Problem that names the first case in which the scene is invalid, or a WrongCall.
[[nodiscard]] ValueRows valuesOfCases(const MeasuredScene& measured, const ManyCases& cases, Measure measure);

} // namespace steradian::app
