#include "text/uncertain_text.h"

#include <cmath>

namespace steradian::app {
namespace {

/// The power of ten of the first digit, once the number is rounded to two.
int leadingPowerOf(double number) {
    return QString::number(number, 'e', 1).section(u'e', 1).toInt();
}

} // namespace

QString uncertainText(const Estimate& value, double uncertainty) {
    constexpr int mostDigits = 15;
    const int lastPower = leadingPowerOf(uncertainty) - 1;
    const int firstPower = leadingPowerOf(std::max(std::abs(value.value), uncertainty));
    if (firstPower - lastPower >= mostDigits || 2 * value.error > std::pow(10, lastPower)) {
        const double rounded = QString::number(uncertainty, 'e', 1).toDouble();
        return estimateText(value, std::clamp(firstPower - lastPower + 1, 1, mostDigits)) + " ± " +
               estimateText({rounded}, 2);
    }
    const int power = firstPower < -4 || lastPower > 0 ? firstPower : 0;
    const auto shown = [&](double number) {
        const bool roundsToZero = 2 * std::abs(number) < std::pow(10, lastPower);
        return QString::number(roundsToZero ? 0 : number / std::pow(10, power), 'f', power - lastPower)
            .replace(u'-', u'−');
    };
    const QString both = shown(value.value) + " ± " + shown(uncertainty);
    return power == 0 ? both : u'(' + both + ") × 10" + superscript(power);
}

QString uncertainText(const std::optional<Estimate>& value, double uncertainty, Measure measure,
                      const Notation& notation) {
    if (!value || uncertainty <= 0) {
        return measureText(value, measure, notation);
    }
    const double factor = hasUnit(measure) ? fromSteradians(1, notation.solidAngleUnit) : 1;
    return uncertainText({factor * value->value, factor * value->error}, factor * uncertainty) +
           (hasUnit(measure) ? unitSuffix(notation.solidAngleUnit) : QString());
}

} // namespace steradian::app
