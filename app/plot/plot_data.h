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
    /// As `exact`, for the plot's other shapes.
    QList<std::optional<double>> others;

    /// Of the shape with that index among all that are plotted.
    [[nodiscard]] std::optional<double> valueOf(qsizetype shape) const {
        return shape == 0 ? exact : others.value(shape - 1);
    }
};

struct PlottedShape {
    QString name;
    Colour colour;
};

struct PlotData {
    PlotSpec spec;
    QList<PlottedShape> shapes;
    QString quantityName;
    /// With its unit, for the x axis.
    QString quantityTitle;
    QList<PlotPoint> points;
    /// Why the first point without a value has none.
    QString gap;
    LengthUnit lengthUnit = LengthUnit::Metres;

    [[nodiscard]] bool hasLine() const {
        return spec.sweep.quantity == alphaOf(spec.shape) && !isProjected(spec.measure);
    }
    [[nodiscard]] bool hasDifferences() const { return spec.showsDifferences && hasLine(); }
    /// Whether the y axis is logarithmic, and so leaves out some value.
    [[nodiscard]] bool omitsZeros() const;
};

/// The values that the scene has as it is, without a check.
[[nodiscard]] PlotPoint plotPointOf(const MeasuredScene& measured, const PlotSpec& spec, double x);

/// With its names, and no points.
[[nodiscard]] PlotData blankPlot(const Scene& scene, const PlotSpec& spec);

/// It may take long, and can be run on any thread.
[[nodiscard]] PlotData computePlot(const MeasuredScene& measured, const PlotSpec& spec);

/// In steradians, with round-trip precision.
[[nodiscard]] QString plotAsCsv(const PlotData& data);

} // namespace steradian::app
