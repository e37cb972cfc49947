#include "plot/plot_data.h"

#include "measure/monte_carlo_run.h"
#include "scene/kind.h"
#include "text/number_text.h"
#include "text/plain_text.h"
#include "text/problem.h"
#include "text/progress.h"

#include <QMap>
#include <QSet>

namespace steradian::app {
namespace {

constexpr qsizetype curveSteps = 180;
constexpr qsizetype stepsBetweenChecks = 6;

/// Each value of the quantity, and whether it gets a Monte Carlo check.
QMap<double, bool> stationsOf(const MeasuredScene& measured, const PlotData& data) {
    Sweep sweep = data.spec.sweep;
    sweep.count = curveSteps + 1;

    QMap<double, bool> stations;
    for (qsizetype step = 0; step < sweep.count; ++step) {
        stations[sweep.stationNear(measured.scene(), sweep.valueAt(step))] |= step % stepsBetweenChecks == 0;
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

/// Without the shapes that have no say in the plot.
Scene neededFor(const PlotSpec& spec, Scene scene) {
    QList<ShapeId> wanted{spec.shape, spec.sweep.quantity.shape};
    for (const Shape& other : std::as_const(scene.shapes)) {
        if (!other.operands.isEmpty() && !other.expressions.isEmpty()) { // As an α, it may move its operands.
            wanted << other.id;
        }
    }
    wanted.removeAll(observerId);
    const QList<ShapeId> ingredients = scene.withIngredients(wanted);
    const bool isSeen = std::any_of(ingredients.begin(), ingredients.end(), [&](const ShapeId& id) {
        return scene.has(id) && std::as_const(scene).shape(id).kind().traits().isSeen;
    });
    scene.shapes.removeIf([isSeen, kept = QSet(ingredients.begin(), ingredients.end())](const Shape& each) {
        return !kept.contains(each.id) && !(isSeen && each.kind().traits().isSeen);
    });
    return scene;
}

} // namespace

PlotData blankPlot(const Scene& scene, const PlotSpec& spec) {
    const Shape& shape = scene.shape(spec.shape);
    return {spec, shape.name, quantityName(scene, spec.sweep.quantity), shape.colour, {}, {}, scene.lengthUnit};
}

PlotData computePlot(const MeasuredScene& measured, const PlotSpec& spec) {
    PlotData data = blankPlot(measured.scene(), spec);
    const MeasuredScene start(neededFor(spec, measured.scene()), measured);

    const QMap<double, bool> stations = stationsOf(measured, data);
    Progress progress(measuringStage, stations.size());
    for (auto station = stations.begin(); station != stations.end(); ++station) {
        progress.step();
        PlotPoint& point = data.points.emplace_back(PlotPoint{station.key()});
        try {
            const MeasuredScene varied = measuredAt(start, spec.sweep.quantity, point.x, spec.sweep.unit);
            const std::optional<Estimate> value = varied.valueOf(spec.shape, spec.measure);
            if (!value) {
                throw Problem(varied.of(spec.shape).warnings.join(u' '));
            }
            point.exact = value->value;
            if (data.hasLine()) {
                point.linear = linearApproximation(varied.detail<MeasuredPair>(spec.shape).angles);
            }
            if (const auto samples = static_cast<std::uint64_t>(spec.monteCarloPoints);
                station.value() && samples > 0) {
                // A seed of its own, or the errors of all the checks would lean the same way.
                const Sampling sampling(varied, spec.shape, spec.measure);
                point.tally = sampling.tallyOf(
                    sampling.countHits(Seed{static_cast<std::uint64_t>(data.points.size())}, 0, samples), samples);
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
    QStringList header{csvText(data.quantityName + across), csvText(data.shapeName + unit)};
    header << (data.hasLine() ? QStringList{"linear" + unit} : QStringList());
    header << (data.spec.monteCarloPoints > 0 ? QStringList{"estimate" + unit, "standardError" + unit}
                                              : QStringList());
    QString csv = header.join(u',') + u'\n';
    for (const PlotPoint& point : data.points) {
        QStringList cells{exactText(point.x)};
        for (const std::optional<double>& value : {point.exact, point.linear}) {
            if (value) {
                cells << exactText(*value);
            }
        }
        if (point.tally) {
            cells << exactText(point.tally->estimate()) << exactText(point.tally->standardError());
        }
        cells.resize(header.size());
        csv += cells.join(u',') + u'\n';
    }
    return csv;
}

} // namespace steradian::app
