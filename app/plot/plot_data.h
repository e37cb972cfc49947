#pragma once

#include "kinds/combination/cone_pair.h"
#include "measure/sampling.h"
#include "scene/sweep.h"

#include <steradian/monte_carlo.h>
#include <steradian/units.h>

#include <functional>

namespace steradian::app {

/// Its values are in steradians, unless the measure has no unit.
struct PlotPoint {
    double x = 0;
    /// Absent where the scene would be invalid.
    std::optional<double> exact;
    std::optional<double> linear;
    std::optional<SampleTally> tally;
    /// The exact values of the plot's other shapes.
    QList<std::optional<double>> others;

    /// The value of the shape with that index among all that are plotted.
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
    /// The title of the x axis, which includes the unit.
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

/// The values that the scene has as it is, without a Monte Carlo check.
[[nodiscard]] PlotPoint plotPointOf(const MeasuredScene& measured, const PlotSpec& spec, double x);

/// A plot that has its names but no points yet.
[[nodiscard]] PlotData blankPlot(const Scene& scene, const PlotSpec& spec);

/// A draft has coarse means and no Monte Carlo checks.
enum class PlotQuality { Draft, Full };

/// It may take long, and can be run on any thread.
[[nodiscard]] PlotData computePlot(const MeasuredScene& measured, const PlotSpec& spec,
                                   PlotQuality quality = PlotQuality::Full);

/// The values are in steradians, with round-trip precision.
[[nodiscard]] QString plotAsCsv(const PlotData& data);

} // namespace steradian::app
