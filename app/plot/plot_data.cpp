#include "plot/plot_data.h"

#include "io/value_table.h"
#include "measure/source_report.h"
#include "plot/axis_titles.h"
#include "scene/counts.h"
#include "scene/kind.h"
#include "scene/variables.h"
#include "study/sweep_values.h"
#include "text/number_text.h"
#include "text/plain_text.h"
#include "text/problem.h"
#include "text/progress.h"
#include "text/text.h"

#include <QMap>
#include <QSet>

namespace steradian::app {
namespace {

constexpr qsizetype stepsOfPoints = 180;
/// A mean takes thousands of point values, and its curve is the smoother for it.
constexpr qsizetype stepsOfMeans = 48;
constexpr qsizetype stepsBetweenChecks = 6;

/// A count such as 2*n has values only at the steps of its variable.
bool decidesCount(const Scene& scene, const Sweep& sweep) {
    const auto follows = [&](const Shape& shape) {
        return !shape.operands.isEmpty() &&
               onlyVariableOf(scene, shape.expressions.value(countKey)) == sweep.quantity.key;
    };
    return isCount(scene, sweep.quantity) ||
           (sweep.quantity.isVariable() && rangeOf(scene, sweep.quantity, sweep.unit).step > 0 &&
            std::any_of(scene.shapes.begin(), scene.shapes.end(), follows));
}

/// Each value of the quantity, and whether it gets a Monte Carlo check.
QMap<double, bool> stationsOf(const MeasuredScene& measured, const PlotData& data) {
    const Sweep& sweep = data.spec.sweep;
    const qsizetype curveSteps = measured.source() != nullptr ? stepsOfMeans : stepsOfPoints;
    QMap<double, bool> stations;
    for (qsizetype step = 0; step <= curveSteps; ++step) {
        const double value = data.spec.valueOnAxis(step, curveSteps + 1);
        stations[plottedStationNear(measured.scene(), sweep, value)] |= step % stepsBetweenChecks == 0;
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
    if (const ShapeId* varied = spec.family ? spec.family->quantity.shape() : nullptr) {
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

/// Fills in the points of one curve for each shape, which have only their places so far.
void measureCurves(const MeasuredScene& measured, const QMap<double, bool>& stations, PlotQuality quality,
                   std::uint64_t samples, PlotData& data) {
    using enum SweepMeasurer::Need;
    const PlotSpec& spec = data.spec;
    SweepMeasurer measurer(measured, spec.sweep, spec.shapes(), spec.measure);
    Progress progress(measuringStage, stations.size());
    std::uint64_t count = 0;
    for (PlotPoint& point : data.points) {
        progress.step();
        ++count;
        try {
            const bool isChecked = stations[point.x] && samples > 0;
            const SweepMeasurer::Need need = isChecked || data.hasLine() ? WholeScene : Nothing;
            const SweepStep step = measurer.at(point.x, quality == PlotQuality::Draft ? CoarseMeans : need);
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
                point.tally = sampling->tallyOf(Seed{count}, 0, samples);
            }
        } catch (const Problem& problem) {
            data.gap = data.gap.isEmpty() ? problem.message() : data.gap;
        }
    }
}

/// The scene of one member of a family. Throws a Problem if it is invalid, or if going along the x axis would
/// change the member's own quantity, as a distance does an offset.
MeasuredScene memberOfFamily(const MeasuredScene& measured, const PlotSpec& spec, const QuantityValue& member) {
    const Sweep& sweep = spec.sweep;
    MeasuredScene start = measuredAt(measured, member.quantity, member.value, sweep.unit);
    constexpr qsizetype trials = 8;
    // The ends are left out, since a direction may be lost there, as that of a solid at the distance 0.
    for (qsizetype step = 1; step < trials - 1; ++step) {
        Scene scene = start.scene();
        try {
            setValueAndResolve(scene, sweep.quantity,
                               plottedStationNear(scene, sweep, spec.valueOnAxis(step, trials)), sweep.unit);
        } catch (const Problem&) {
            continue; // The curve has a gap there.
        }
        const Estimate before = valueOf(start.scene(), member.quantity, sweep.unit);
        const Estimate now = valueOf(scene, member.quantity, sweep.unit);
        const double slack = 64 * (before.error + now.error) + 1e-9 * std::abs(before.value);
        if (std::abs(now.value - before.value) > slack) {
            throw Problem(ProblemCode::Conflict,
                          Text::tr("%1 cannot be held while %2 changes")
                              .arg(quantityName(scene, member.quantity), quantityName(scene, sweep.quantity)));
        }
    }
    return start;
}

/// Adds the curves of a member to those of the members before it.
void appendCurves(PlotData& data, const PlotData& member, qsizetype curvesBefore) {
    for (qsizetype index = 0; index < data.points.size(); ++index) {
        QList<std::optional<double>>& others = data.points[index].others;
        others.resize(curvesBefore - 1);
        others << member.points[index].exact << member.points[index].others;
    }
    data.gap = data.gap.isEmpty() ? member.gap : data.gap;
}

QString unitInCsv(const Scene& scene, const Sweep& sweep) {
    const QString unit = unitSuffix(scene, sweep.quantity, sweep.unit).trimmed();
    return unit.isEmpty() ? QString() : " (" + (unit == u"°" ? "deg" : unit) + u')';
}

} // namespace

QString PlotData::omissions() const {
    if (!gap.isEmpty()) {
        return Text::tr("The plot has a gap: %1").arg(gap);
    }
    const auto hasZero = [](const PlotPoint& point) {
        const auto isZero = [](const std::optional<double>& value) { return value && *value <= 0; };
        return isZero(point.exact) || std::any_of(point.others.begin(), point.others.end(), isZero);
    };
    return spec.yAxis.isLogarithmic && std::any_of(points.begin(), points.end(), hasZero)
               ? Text::tr("Values of 0 are left out, since the y axis is logarithmic.")
               : QString();
}

double plottedStationNear(const Scene& scene, const Sweep& sweep, double value) {
    const double station = sweep.stationNear(scene, value);
    return isCount(scene, sweep.quantity) ? std::round(station) : station;
}

PlotPoint plotPointOf(const MeasuredScene& measured, const PlotSpec& spec, double x) {
    return pointOfStep({valuesOfShapes(measured, spec.shapes(), spec.measure), measured}, spec, x);
}

PlotData blankPlot(const Scene& scene, const PlotSpec& spec) {
    PlotData data{.spec = spec,
                  .quantityName = quantityName(scene, spec.sweep.quantity),
                  .quantityTitle = quantityTitle(scene, spec.sweep),
                  .unitInCsv = unitInCsv(scene, spec.sweep),
                  .isOfCount = decidesCount(scene, spec.sweep)};
    for (const ShapeId& id : spec.shapes()) {
        data.shapes.append({scene.shape(id).name, scene.shape(id).colour});
    }
    if (spec.family) {
        for (const double value : spec.family->values) {
            data.members << memberTitle(scene, spec, {spec.family->quantity, value});
        }
    }
    return data;
}

PlotData computePlot(const MeasuredScene& measured, const PlotSpec& spec, PlotQuality quality) {
    PlotData blank = blankPlot(measured.scene(), spec);
    const QMap<double, bool> stations = stationsOf(measured, blank);
    for (const double x : stations.keys()) {
        blank.points.append(PlotPoint{x});
    }
    const MeasuredScene needed(neededFor(spec, measured.scene()), measured);
    const auto samples = static_cast<std::uint64_t>(quality == PlotQuality::Draft ? 0 : spec.monteCarloPoints);
    PlotData data = blank;
    if (!spec.family) {
        measureCurves(needed, stations, quality, samples, data);
        return data;
    }
    const PlotFamily& family = *spec.family;
    Progress progress(measuringStage, family.values.size());
    for (qsizetype index = 0; index < family.values.size(); ++index) {
        progress.step();
        PlotData member = blank;
        try {
            measureCurves(memberOfFamily(needed, spec, {family.quantity, family.values[index]}), stations, quality,
                          index == 0 ? samples : 0, member);
        } catch (const Problem& problem) {
            member.gap = problem.message();
        }
        if (index == 0) {
            data = member;
        } else {
            appendCurves(data, member, index * data.shapes.size());
        }
    }
    return data;
}

QString plotAsCsv(const PlotData& data) {
    const Measure measure = data.spec.measure;
    const QString unit =
        QStringList{" (sr)", " (projected sr)", " (view factor)"}.at(static_cast<qsizetype>(measure));
    const auto headingOf = [&](qsizetype curve) {
        const QString& name = data.shapes[curve % data.shapes.size()].name;
        return csvText((data.members.isEmpty()
                            ? name
                            : Text::tr("%1 with %2").arg(name, data.members[curve / data.shapes.size()])) +
                       unit);
    };
    QStringList header{csvText(data.quantityName + data.unitInCsv), headingOf(0)};
    header << (data.hasLine() ? QStringList{"linear" + unit} : QStringList());
    header << (data.spec.monteCarloPoints > 0 ? QStringList{"estimate" + unit, "standardError" + unit}
                                              : QStringList());
    const qsizetype columnsOfFirst = header.size();
    for (qsizetype curve = 1; curve < data.curveCount(); ++curve) {
        header << headingOf(curve);
    }
    QString csv = header.join(u',') + u'\n';
    for (const PlotPoint& point : data.points) {
        QStringList cells{exactText(point.x), exactCell(point.exact)};
        if (point.linear) {
            cells << exactText(*point.linear);
        }
        if (point.tally) {
            cells << exactText(point.tally->estimate()) << exactText(point.tally->standardError());
        }
        cells.resize(columnsOfFirst);
        for (qsizetype curve = 1; curve < data.curveCount(); ++curve) {
            cells << exactCell(point.valueOf(curve));
        }
        csv += cells.join(u',') + u'\n';
    }
    return csv;
}

} // namespace steradian::app
