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
    /// The exact values of the plot's other curves.
    QList<std::optional<double>> others;

    /// The value of the curve with that index.
    [[nodiscard]] std::optional<double> valueOf(qsizetype curve) const {
        return curve == 0 ? exact : others.value(curve - 1);
    }
};

struct PlottedShape {
    QString name;
    Colour colour;
};

/// Where a shape's value against a quantity is a wanted one.
struct SolutionMarks {
    ShapeId shape;
    Measure measure = Measure::SolidAngle;
    double wanted = 0;
    /// Its range is the one that was searched.
    Sweep sweep;
    /// A single solution is both ends of its pair, and a plateau has two.
    QList<std::pair<double, double>> places;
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
    /// What follows the quantity's name in CSV, such as " (cm)".
    QString unitInCsv;
    /// Each member of the family, as "Offset = 3 cm". It is empty if there is no family.
    QStringList members;
    /// The quantity decides an array's count, so there are no values between the points.
    bool isOfCount = false;

    /// Each member of a family has a curve for each shape, and those stand together.
    [[nodiscard]] qsizetype curveCount() const { return shapes.size() * std::max<qsizetype>(1, members.size()); }

    [[nodiscard]] bool hasLine() const {
        return spec.sweep.quantity == alphaOf(spec.shape) && !isProjected(spec.measure) && !spec.family;
    }
    [[nodiscard]] bool hasDifferences() const { return spec.showsDifferences && hasLine(); }
    /// Says where the curves have a gap, or that a logarithmic axis leaves values out. It is empty if neither is
    /// so.
    [[nodiscard]] QString omissions() const;
};

/// Rounds a value to the quantity's step. A count is whole even if its variable has no step.
[[nodiscard]] double plottedStationNear(const Scene& scene, const Sweep& sweep, double value);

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
