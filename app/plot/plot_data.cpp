#include "plot/plot_data.h"

#include "measure/source_report.h"
#include "plot/axis_titles.h"
#include "scene/kind.h"
#include "study/sweep_values.h"
#include "text/number_text.h"
#include "text/plain_text.h"
#include "text/problem.h"
#include "text/progress.h"

#include <QMap>
#include <QSet>

namespace steradian::app {
namespace {

constexpr qsizetype stepsOfPoints = 180;
/// A mean takes thousands of point values, and its curve is the smoother for it.
constexpr qsizetype stepsOfMeans = 48;
constexpr qsizetype stepsBetweenChecks = 6;

/// Each value of the quantity, and whether it gets a Monte Carlo check.
QMap<double, bool> stationsOf(const MeasuredScene& measured, const PlotData& data) {
    const Sweep& sweep = data.spec.sweep;
    const qsizetype curveSteps = measured.source() != nullptr ? stepsOfMeans : stepsOfPoints;
    QMap<double, bool> stations;
    for (qsizetype step = 0; step <= curveSteps; ++step) {
        const double value = data.spec.valueOnAxis(step, curveSteps + 1);
        stations[sweep.stationNear(measured.scene(), value)] |= step % stepsBetweenChecks == 0;
    }
    if (data.hasLine()) {
        const PairAngles angles = measured.detail<MeasuredPair>(data.spec.shape).angles;
        for (const Angle kink : tangentAngles(angles.theta1, angles.theta2)) {
            if (const double value = kink.in(sweep.unit);
                value > stations.firstKey() && value < stations.lastKey()) {
                stations[value] |= false;
            }
        }
    }
    return stations;
}

/// The scene without the shapes that cannot affect the plot.
Scene neededFor(const PlotSpec& spec, Scene scene) {
    QList<ShapeId> wanted = spec.shapes() + scene.observer.source.value_or(SceneSource()).shapes;
    if (const ShapeId* varied = spec.sweep.quantity.shape()) {
        wanted << *varied;
    }
    for (const Shape& other : std::as_const(scene.shapes)) {
        if (!other.operands.isEmpty() && !other.expressions.isEmpty()) { // An expression for α moves the operands.
            wanted << other.id;
        }
    }
    const QList<ShapeId> ingredients = scene.withIngredients(wanted);
    const bool isSeen = std::any_of(ingredients.begin(), ingredients.end(), [&](const ShapeId& id) {
        return scene.has(id) && std::as_const(scene).shape(id).kind().traits().isSeen;
    });
    scene.shapes.removeIf([isSeen, kept = QSet(ingredients.begin(), ingredients.end())](const Shape& each) {
        return !kept.contains(each.id) && !(isSeen && each.kind().traits().isSeen);
    });
    return scene;
}

PlotPoint pointOfStep(const SweepStep& step, const PlotSpec& spec, double x) {
    QList<std::optional<double>> values;
    for (const std::optional<Estimate>& value : step.values) {
        values << (value ? std::optional(value->value) : std::nullopt);
    }
    PlotPoint point{.x = x, .exact = values.first(), .others = values.mid(1)};
    if (point.exact && step.measured && PlotData{spec}.hasLine()) {
        point.linear = linearApproximation(step.measured->detail<MeasuredPair>(spec.shape).angles);
    }
    return point;
}

QString csvCell(const std::optional<double>& value) {
    return value ? exactText(*value) : QString();
}

} // namespace

bool PlotData::omitsZeros() const {
    return spec.yAxis.isLogarithmic && std::any_of(points.begin(), points.end(), [](const PlotPoint& point) {
               const auto isZero = [](const std::optional<double>& value) { return value && *value <= 0; };
               return isZero(point.exact) || std::any_of(point.others.begin(), point.others.end(), isZero);
           });
}

PlotPoint plotPointOf(const MeasuredScene& measured, const PlotSpec& spec, double x) {
    return pointOfStep({valuesOfShapes(measured, spec.shapes(), spec.measure), measured}, spec, x);
}

PlotData blankPlot(const Scene& scene, const PlotSpec& spec) {
    PlotData data{.spec = spec,
                  .quantityName = quantityName(scene, spec.sweep.quantity),
                  .quantityTitle = quantityTitle(scene, spec.sweep),
                  .lengthUnit = scene.lengthUnit};
    for (const ShapeId& id : spec.shapes()) {
        data.shapes.append({scene.shape(id).name, scene.shape(id).colour});
    }
    return data;
}

PlotData computePlot(const MeasuredScene& measured, const PlotSpec& spec, PlotQuality quality) {
    using enum SweepMeasurer::Need;
    const bool isDraft = quality == PlotQuality::Draft;
    PlotData data = blankPlot(measured.scene(), spec);
    SweepMeasurer measurer(MeasuredScene(neededFor(spec, measured.scene()), measured), spec.sweep, spec.shapes(),
                           spec.measure);
    const auto samples = static_cast<std::uint64_t>(isDraft ? 0 : spec.monteCarloPoints);

    const QMap<double, bool> stations = stationsOf(measured, data);
    Progress progress(measuringStage, stations.size());
    for (auto station = stations.begin(); station != stations.end(); ++station) {
        progress.step();
        PlotPoint& point = data.points.emplace_back(PlotPoint{station.key()});
        try {
            const bool isChecked = station.value() && samples > 0;
            const SweepMeasurer::Need need = isChecked || data.hasLine() ? WholeScene : Nothing;
            const SweepStep step = measurer.at(point.x, isDraft ? CoarseMeans : need);
            point = pointOfStep(step, spec, point.x);
            if (step.measured && !point.exact) {
                throw Problem(ProblemCode::NoValue,
                              sentencesOf(step.measured->of(spec.shape).warnings + warningsOfSource(*step.measured))
                                  .join(u' '));
            }
            if (const auto sampling = step.measured && isChecked
                                          ? Sampling::of(*step.measured, spec.shape, spec.measure)
                                          : std::nullopt) {
                // Each check has a seed of its own, or all their errors would lean the same way.
                point.tally = sampling->tallyOf(Seed{static_cast<std::uint64_t>(data.points.size())}, 0, samples);
            }
        } catch (const Problem& problem) {
            data.gap = data.gap.isEmpty() ? problem.message() : data.gap;
        }
    }
    return data;
}

QString plotAsCsv(const PlotData& data) {
    const Sweep& sweep = data.spec.sweep;
    const Measure measure = data.spec.measure;
    QString across =
        sweep.quantity.dimension == Dimension::Length ? " (" + symbolOf(data.lengthUnit) + u')' : QString();
    if (sweep.quantity.isAngle()) {
        across = sweep.unit == AngleUnit::Degrees ? " (deg)" : " (rad)";
    }
    const QString unit =
        QStringList{" (sr)", " (projected sr)", " (view factor)"}.at(static_cast<qsizetype>(measure));
    QStringList header{csvText(data.quantityName + across), csvText(data.shapes.first().name + unit)};
    header << (data.hasLine() ? QStringList{"linear" + unit} : QStringList());
    header << (data.spec.monteCarloPoints > 0 ? QStringList{"estimate" + unit, "standardError" + unit}
                                              : QStringList());
    const qsizetype columnsOfFirst = header.size();
    for (const PlottedShape& other : data.shapes.mid(1)) {
        header << csvText(other.name + unit);
    }
    QString csv = header.join(u',') + u'\n';
    for (const PlotPoint& point : data.points) {
        QStringList cells{exactText(point.x), csvCell(point.exact)};
        if (point.linear) {
            cells << exactText(*point.linear);
        }
        if (point.tally) {
            cells << exactText(point.tally->estimate()) << exactText(point.tally->standardError());
        }
        cells.resize(columnsOfFirst);
        for (qsizetype shape = 1; shape < data.shapes.size(); ++shape) {
            cells << csvCell(point.valueOf(shape));
        }
        csv += cells.join(u',') + u'\n';
    }
    return csv;
}

} // namespace steradian::app
