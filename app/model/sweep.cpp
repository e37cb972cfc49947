#include "model/sweep.h"

#include "text/number_text.h"
#include "text/problem.h"
#include "text/text.h"

#include <algorithm>

namespace steradian::app {

void Sweep::requireFitEnds() const {
    const double size = std::max(std::abs(from), std::abs(to));
    if (std::abs(to - from) <= 1e-10 * size + 1e-100 || size > 1e100) {
        throw Problem(Text::tr("the two ends must be apart, and no larger than 1e100"));
    }
}

double Sweep::valueAt(qsizetype step) const {
    if (step == 0 || step == count - 1) {
        return step == 0 ? from : to;
    }
    // 15 digits drop the rounding of the step, so that 0.1 to 0.5 passes through 0.3.
    const double exact = (from * static_cast<double>(count - 1 - step) + to * static_cast<double>(step)) /
                         static_cast<double>(count - 1);
    return std::clamp(QString::number(exact, 'g', 15).toDouble(), std::min(from, to), std::max(from, to));
}

double Sweep::stationNear(const Scene& scene, double value) const {
    const double grain = rangeOf(scene, quantity, unit).step;
    return grain > 1e-12 * std::abs(value) ? grain * std::round(value / grain) : value;
}

MeasuredScene Sweep::sceneAt(const MeasuredScene& measured, double value) const {
    try {
        Scene scene = measured.scene();
        setValue(scene, quantity, value, unit);
        return MeasuredScene(scene, measured);
    } catch (const Problem& problem) {
        throw problem.within(Text::tr("with %1 = %2").arg(quantity.path(), exactText(value)));
    }
}

bool PlotSpec::fits(const Scene& scene) const {
    return quantitiesBehind(scene, shape).contains(sweep.quantity);
}

PlotSpec figureThreePlot(AngleUnit unit) {
    return {"I", {{"I", Quantity::Key::Alpha}, 0, halfTurn.in(unit), 2, unit}, 10'000, true, true};
}

QList<Quantity> quantitiesBehind(const Scene& scene, const ShapeId& id) {
    QList<Quantity> quantities;
    for (const ShapeId& ingredient : scene.withIngredients({id})) {
        for (const Quantity& quantity : quantitiesOf(scene, scene.shape(ingredient))) {
            if (quantity.shape == ingredient) {
                quantities.append(quantity);
            }
        }
    }
    // Where a shape stands matters least, so that comes last.
    QList<Quantity> leading;
    QList<Quantity> placing;
    for (const Quantity& each : std::as_const(quantities)) {
        using enum Quantity::Key;
        (each.key == Longitude || each.key == Latitude || each.key == Roll ? placing : leading).append(each);
    }
    return leading + placing;
}

} // namespace steradian::app
