#include "document/confinement.h"

#include "scene/resolve.h"
#include "scene/sweep.h"
#include "text/round_numbers.h"
#include "text/text.h"

#include <algorithm>
#include <cmath>

namespace steradian::app {
namespace {

Scene changedFreely(const Scene& scene, const Selection& selection, const Edit& change) {
    EditState state{scene, selection};
    std::ignore = applyDrag(change, state);
    resolve(state.scene);
    return state.scene;
}

/// Gives the free numbers the values that `adjust` makes of those in `wanted`. Returns false if none differs.
template <typename Adjust>
bool takeFreeNumbers(Scene& scene, const Scene& wanted, const Confinement& confinement, const Adjust& adjust) {
    QList<QuantityValue> values;
    bool differs = false;
    for (const Confinement::FreeNumber& number : confinement.numbers) {
        const double before = number.valueIn(scene, confinement.unit);
        const double after = number.valueIn(wanted, confinement.unit);
        // A derived number, such as α, is disturbed in its last digits by any change.
        const bool hasMoved = std::abs(after - before) > 1e-11 * (number.range.high - number.range.low);
        values.append({number.quantity, hasMoved ? adjust(after, number.range) : before});
        differs = differs || hasMoved;
    }
    if (differs) {
        setValuesAndResolve(scene, values, confinement.unit);
    }
    return differs;
}

/// The sum of the squared differences between the owner's numbers in two scenes.
double squaredChange(const Scene& from, const Scene& to, const OwnerId& id) {
    const QList<Number> numbers = numbersOf(from, from.owner(id));
    // A polygon lists only its centre, which is derived.
    const bool hasOnlyDerived = std::ranges::all_of(numbers, &Number::isDerived);
    double sum = 0;
    for (const Number& number : numbers) {
        if (const std::optional<Number> other = findNumber(to, to.owner(id), number.key);
            other && (hasOnlyDerived || !number.isDerived)) {
            const double change = other->get(to, to.owner(id), AngleUnit::Degrees).value -
                                  number.get(from, from.owner(id), AngleUnit::Degrees).value;
            sum += std::pow(number.dimension == Dimension::Longitude ? std::remainder(change, 360) : change, 2);
        }
    }
    return sum;
}

} // namespace

double Confinement::FreeNumber::valueIn(const Scene& scene, AngleUnit angleUnit) const {
    const double value = valueOf(scene, quantity, angleUnit).value;
    const double turns = (value - (range.low + range.high) / 2) / fullTurn.in(angleUnit);
    return quantity.dimension != Dimension::Longitude || std::abs(turns) <= 0.5
               ? value
               : value - fullTurn.in(angleUnit)*std::round(turns);
}

Edit Confinement::confine(const Edit& change, Values values) const {
    return [confinement = *this, change, values](Scene& scene, Selection& selection) {
        const auto adjust = [values](double value, const Range& range) {
            if (values == Values::AtStops && range.step > 0 && value > range.low && value < range.high) {
                value = toDigits(std::round(value / range.step) * range.step);
            }
            return std::clamp(value + 0.0, range.low, range.high); // Adding 0 makes −0 into 0.
        };
        const Scene wanted = changedFreely(scene, selection, change);
        if (!takeFreeNumbers(scene, wanted, confinement, adjust) && values == Values::Exact && wanted != scene) {
            throw Problem(ProblemCode::Conflict, Text::tr("only the controls of this step can be changed"));
        }
    };
}

bool Confinement::canFollow(const Edit& change, const Scene& scene, const OwnerId& owner) const {
    constexpr double mostLeftUndone = 0.4;
    try {
        const Scene wanted = changedFreely(scene, {}, change);
        Scene reached = scene;
        if (!takeFreeNumbers(reached, wanted, *this, [](double value, const Range&) { return value; })) {
            return false;
        }
        const auto distanceToWanted = [&](const Scene& from) {
            const auto* shape = std::get_if<ShapeId>(&owner);
            double sum = shape == nullptr ? squaredChange(from, wanted, owner) : 0;
            for (const ShapeId& id : shape != nullptr ? scene.withIngredients({*shape}) : QList<ShapeId>()) {
                sum += squaredChange(from, wanted, id);
            }
            return sum;
        };
        return distanceToWanted(reached) < mostLeftUndone * distanceToWanted(scene);
    } catch (const Problem&) {
        return false;
    }
}

} // namespace steradian::app
