#include "plot/axis_ticks.h"

#include "text/number_text.h"
#include "text/round_numbers.h"

#include <algorithm>
#include <cmath>

namespace steradian::app {
namespace {

double roundTick(double least, bool inDegrees) {
    for (const double step : {15, 30, 45, 90}) {
        if (inDegrees && least > 10 && step >= least) {
            return step;
        }
    }
    return roundStepFrom(least);
}

/// "10⁻⁵" or "2×10⁶"
QString powerLabel(int digit, int exponent) {
    return (digit == 1 ? QString() : QString::number(digit) + u'×') + "10" + superscript(exponent);
}

/// "0.25" or "−1.5×10⁻⁵"
QString numberLabel(double value) {
    QStringList parts = QString::number(value, 'g', 12).split(u'e');
    return parts[0].replace(u'-', u'−') + (parts.size() > 1 ? "×10" + superscript(parts[1].toInt()) : QString());
}

} // namespace

QList<Tick> linearTicks(double low, double high, double most, bool inDegrees) {
    const double step = roundTick((high - low) / most, inDegrees);
    const double first = std::ceil(low / step - 1e-9);
    QList<Tick> ticks;
    for (int tick = 0; tick < 30 && (first + tick) * step <= high + 1e-9 * step; ++tick) {
        const double value = (first + tick) * step + 0.0;
        ticks.append({std::clamp(value, low, high), numberLabel(value)});
    }
    return ticks;
}

QList<Tick> logarithmicTicks(double low, double high, double most) {
    const double decades = high - low;
    if (decades < 1 - 1e-9) { // The axis is too short for ticks at powers of ten.
        QList<Tick> ticks = linearTicks(std::pow(10, low), std::pow(10, high), most);
        for (Tick& tick : ticks) {
            tick.position = std::clamp(std::log10(tick.position), low, high);
        }
        return ticks;
    }
    QList<int> digits{1};
    if (3 * decades <= most) {
        digits = {1, 2, 5};
    } else if (decades < 2) {
        digits = {1, 3};
    }
    const int stride = decades < 2 ? 1 : static_cast<int>(std::ceil(decades / most));
    const bool needsPowers = low < -4 || high > 5;
    QList<Tick> ticks;
    for (auto exponent = static_cast<int>(std::floor(low)); exponent <= high + 1e-9; ++exponent) {
        for (const int digit : std::as_const(digits)) {
            const double position = exponent + std::log10(digit);
            if (exponent % stride == 0 && position >= low - 1e-9 && position <= high + 1e-9) {
                ticks.append(
                    {std::clamp(position, low, high),
                     needsPowers ? powerLabel(digit, exponent) : QString::number(digit * std::pow(10, exponent))});
            }
        }
    }
    return ticks;
}

} // namespace steradian::app
