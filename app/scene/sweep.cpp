#include "scene/sweep.h"

#include "scene/resolve.h"
#include "text/problem.h"
#include "text/round_numbers.h"
#include "text/text.h"

#include <algorithm>
#include <cmath>

namespace steradian::app {

void Sweep::requireFitEnds() const {
    const double size = std::max(std::abs(from), std::abs(to));
    if (std::abs(to - from) <= 1e-10 * size + 1e-100 || size > 1e100) {
        throw Problem(ProblemCode::OutOfRange, Text::tr("the two ends must be apart, and no larger than 1e100"));
    }
}

double Sweep::valueAt(qsizetype step) const {
    if (step == 0 || step == count - 1) {
        return step == 0 ? from : to;
    }
    // 15 digits drop the rounding of the step, so that 0.1 to 0.5 passes through 0.3.
    const double exact = (from * static_cast<double>(count - 1 - step) + to * static_cast<double>(step)) /
                         static_cast<double>(count - 1);
    return std::clamp(toDigits(exact, 15), std::min(from, to), std::max(from, to));
}

double Sweep::stationNear(const Scene& scene, double value) const {
    const double grain = rangeOf(scene, quantity, unit).step;
    return grain > 1e-12 * std::abs(value) ? grain * std::round(value / grain) : value;
}

void setValuesAndResolve(Scene& scene, const QList<QuantityValue>& values, AngleUnit unit) {
    QList<QuantityValue> derived;
    for (const auto& [quantity, value] : values) {
        if (!quantity.owner) {
            setValue(scene, quantity, value, unit);
            continue;
        }
        scene.owner(*quantity.owner).expressions.remove(quantity.key);
        if (findNumber(scene, quantity).value_or(Number()).isDerived) {
            derived.append({quantity, value});
        } else {
            dragValue(scene, quantity, value, unit);
        }
    }
    // A derived number is set from the others as they will be, though the scene may be valid only with it.
    try {
        resolve(scene);
    } catch (const Problem&) {
        if (derived.isEmpty()) {
            throw;
        }
    }
    for (const auto& [quantity, value] : std::as_const(derived)) {
        dragValue(scene, quantity, value, unit);
    }
    if (!derived.isEmpty()) {
        resolve(scene);
    }
    for (const auto& [quantity, value] : values) {
        std::optional<Number> number = findNumber(scene, quantity);
        if (!number || !quantity.owner) {
            continue;
        }
        number->isDerived = true; // Rounding is no conflict.
        if (!number->isAt(scene, scene.owner(*quantity.owner), value, unit)) {
            throw Problem(ProblemCode::Conflict,
                          Text::tr("%1 cannot keep its value beside the other numbers that are set")
                              .arg(quantityName(scene, quantity)));
        }
    }
}

void PlotFamily::requireFitValues() const {
    if (values.isEmpty() || values.size() > PlotSpec::mostShapes) {
        throw Problem(ProblemCode::OverLimit,
                      Text::tr("a family has from 1 to %1 curves").arg(PlotSpec::mostShapes));
    }
    if (std::any_of(values.begin(), values.end(), [this](double value) { return values.count(value) > 1; })) {
        throw Problem(ProblemCode::OutOfRange, Text::tr("the values of a family must all differ"));
    }
}

double PlotSpec::valueOnAxis(qsizetype step, qsizetype count) const {
    if (!xAxis.isLogarithmic || step == 0 || step == count - 1) {
        return Sweep{{}, sweep.from, sweep.to, count}.valueAt(step);
    }
    return std::pow(10, Sweep{{}, std::log10(sweep.from), std::log10(sweep.to), count}.valueAt(step));
}

double PlotSpec::shareOfAxis(double value) const {
    const double within = std::clamp(value, std::min(sweep.from, sweep.to), std::max(sweep.from, sweep.to));
    return xAxis.isLogarithmic ? std::log(within / sweep.from) / std::log(sweep.to / sweep.from)
                               : (within - sweep.from) / (sweep.to - sweep.from);
}

bool PlotSpec::fits(const Scene& scene) const {
    const QList<ShapeId> ids = shapes();
    return std::all_of(ids.begin(), ids.end(), [&](const ShapeId& id) { return scene.has(id); }) &&
           std::any_of(ids.begin(), ids.end(), [&](const ShapeId& id) {
               return quantitiesBehind(scene, id, measure).contains(sweep.quantity);
           });
}

} // namespace steradian::app
