#pragma once

#include "kinds/combination/cone_pair.h"
#include "scene/sweep.h"

#include <steradian/monte_carlo.h>
#include <steradian/units.h>

#include <functional>

namespace steradian::app {

/// In steradians, unless the measure has no unit.
struct PlotPoint {
    double x = 0;
    /// Absent where the scene would be invalid.
    std::optional<double> exact;
    std::optional<double> linear;
    std::optional<Tally> tally;
};

struct PlotData {
    PlotSpec spec;
    QString shapeName;
    QString quantityName;
    QColor colour;
    QList<PlotPoint> points;
    /// Why the first point without a value has none.
    QString gap;
    LengthUnit lengthUnit = LengthUnit::Metres;

    [[nodiscard]] bool hasLine() const {
        return spec.sweep.quantity == alphaOf(spec.shape) && !isProjected(spec.measure);
    }
};

/// With its names, and no points.
[[nodiscard]] PlotData blankPlot(const Scene& scene, const PlotSpec& spec);

/// It may take long, and can be run on any thread.
[[nodiscard]] PlotData computePlot(const MeasuredScene& measured, const PlotSpec& spec);

/// In steradians, with round-trip precision.
[[nodiscard]] QString plotAsCsv(const PlotData& data);

} // namespace steradian::app
