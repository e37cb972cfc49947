#include "plot/plot_data.h"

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

} // namespace

PlotData blankPlot(const Scene& scene, const PlotSpec& spec) {
    const Shape& shape = scene.shape(spec.shape);
    return {spec, shape.name, quantityName(scene, spec.sweep.quantity), shape.colour};
}

PlotData computePlot(const MeasuredScene& measured, const PlotSpec& spec) {
    PlotData data = blankPlot(measured.scene(), spec);
    Scene needed = measured.scene();
    QList<ShapeId> wanted{spec.shape, spec.sweep.quantity.shape};
    for (const Shape& other : measured.scene().shapes) {
        if (!other.operands.isEmpty() && !other.expressions.isEmpty()) { // As an α, it may move its operands.
            wanted << other.id;
        }
    }
    const QList<ShapeId> ingredients = needed.withIngredients(wanted);
    needed.shapes.removeIf([kept = QSet(ingredients.begin(), ingredients.end())](const Shape& each) {
        return !kept.contains(each.id);
    });
    const MeasuredScene start(needed, measured);

    const QMap<double, bool> stations = stationsOf(measured, data);
    Progress progress(measuringStage, stations.size());
    for (auto station = stations.begin(); station != stations.end(); ++station) {
        progress.step();
        PlotPoint& point = data.points.emplace_back(PlotPoint{station.key()});
        try {
            const MeasuredScene varied = measuredAt(start, spec.sweep.quantity, point.x, spec.sweep.unit);
            const Measurement& measurement = varied.of(spec.shape);
            if (!measurement.solidAngle) {
                throw Problem(measurement.warnings.join(u' '));
            }
            point.exact = measurement.solidAngle->value;
            if (data.hasLine()) {
                point.linear = linearApproximation(varied.detail<MeasuredPair>(spec.shape).angles);
            }
            if (const auto samples = static_cast<std::uint64_t>(spec.monteCarloPoints);
                station.value() && samples > 0) {
                // A seed of its own, or the errors of all the checks would lean the same way.
                point.tally = Tally{
                    countHits(measurement.region, Seed{static_cast<std::uint64_t>(data.points.size())}, 0, samples),
                    samples};
            }
        } catch (const Problem& problem) {
            data.gap = data.gap.isEmpty() ? problem.message() : data.gap;
        }
    }
    return data;
}

QString plotAsCsv(const PlotData& data) {
    const Sweep& sweep = data.spec.sweep;
    const QString unit = sweep.unit == AngleUnit::Degrees ? " (deg)" : " (rad)";
    QStringList header{csvText(data.quantityName + (sweep.quantity.isAngle() ? unit : QString())),
                       csvText(data.shapeName + " (sr)")};
    header << (data.hasLine() ? QStringList{"linear (sr)"} : QStringList());
    header << (data.spec.monteCarloPoints > 0 ? QStringList{"estimate (sr)", "standardError (sr)"} : QStringList());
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
