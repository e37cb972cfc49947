#include "text/number_text.h"

#include "text/round_numbers.h"
#include "text/text.h"

#include <QLocale>

#include <array>
#include <charconv>
#include <cmath>

namespace steradian::app {
namespace {

/// The digits on which the whole interval agrees; 0 if it agrees on none.
int rightDigits(const Estimate& estimate, int most) {
    const auto rounded = [](double value, int digits) { return QString::number(value, 'e', digits - 1); };
    int digits = most;
    while (digits > 0 &&
           rounded(estimate.value - estimate.error, digits) != rounded(estimate.value + estimate.error, digits)) {
        --digits;
    }
    return digits;
}

Estimate converted(const Estimate& steradians, SolidAngleUnit unit) {
    return {fromSteradians(steradians.value, unit), fromSteradians(steradians.error, unit)};
}

Estimate converted(const Estimate& radians, AngleUnit unit) {
    return {Angle::radians(radians.value).in(unit), Angle::radians(radians.error).in(unit)};
}

QString plainNumber(const Estimate& estimate, int most) {
    const int digits = rightDigits(estimate, most);
    return digits == 0 ? QStringLiteral("0") : QString::number(estimate.value + 0.0, 'g', digits);
}

} // namespace

QString exactText(double value) {
    // The standard library is several times as fast as Qt. But from here up it writes every digit of a whole
    // number, where Qt ends it with zeros.
    constexpr double leastThatDiffers = 1e15;
    if (std::abs(value) < leastThatDiffers) {
        std::array<char, 32> digits{};
        const char* end = std::to_chars(digits.data(), digits.data() + digits.size(), value + 0.0).ptr;
        return QLatin1StringView(digits.data(), end);
    }
    return QString::number(value, 'g', QLocale::FloatingPointShortest);
}

QString exactAngleText(Angle angle) {
    return exactText(angle.in(angle.unit())) + unitSuffix(angle.unit());
}

QString superscript(int exponent) {
    static const QString raised = QStringLiteral("⁰¹²³⁴⁵⁶⁷⁸⁹");
    QString text;
    for (const QChar character : QString::number(exponent)) {
        text += character == u'-' ? QChar(u'⁻') : raised[character.digitValue()];
    }
    return text;
}

QString countText(qint64 count) {
    return QLocale(QLocale::English).toString(count);
}

QString estimateText(const Estimate& estimate, int digits) {
    if (estimate.value == 0) {
        return QStringLiteral("0");
    }
    const int right = rightDigits(estimate, digits);
    if (right == 0 && std::abs(estimate.value) <= estimate.error) {
        return QStringLiteral("≈ 0");
    }
    const int shown = std::max(right, 1);
    const QStringList parts = QString::number(estimate.value, 'e', shown - 1).split(u'e');
    const int exponent = parts[1].toInt();
    constexpr int longestPadded = 4;
    bool isRough = right == 0;
    QString text = parts[0] + " × 10" + superscript(exponent);
    if (exponent >= -4 && exponent < shown) {
        text = QString::number(estimate.value, 'f', shown - 1 - exponent);
    } else if (exponent >= shown && exponent < longestPadded) {
        // 90 is easier to read than 9 × 10¹. Zeros that only fill places are marked, unless they are right too.
        const double rounded = parts.join(u'e').toDouble();
        text = QString::number(rounded, 'f', 0);
        isRough = isRough || std::abs(estimate.value - rounded) + estimate.error >= 0.5;
    }
    return (isRough ? "≈ " : "") + text.replace(u'-', u'−');
}

QString unitSuffix(SolidAngleUnit unit) {
    switch (unit) {
    case SolidAngleUnit::MultiplesOfPi:
        return Text::tr(" π sr");
    case SolidAngleUnit::SquareDegrees:
        return Text::tr(" deg²");
    case SolidAngleUnit::PercentOfSphere:
        return Text::tr(" %");
    case SolidAngleUnit::Steradians:
        break;
    }
    return Text::tr(" sr");
}

QString unitSuffix(AngleUnit unit) {
    return unit == AngleUnit::Degrees ? QStringLiteral("°") : Text::tr(" rad");
}

QString solidAngleNumber(const Estimate& steradians, const Notation& notation) {
    return estimateText(converted(steradians, notation.solidAngleUnit), notation.digits);
}

QString solidAngleText(const Estimate& steradians, const Notation& notation) {
    return solidAngleNumber(steradians, notation) + unitSuffix(notation.solidAngleUnit);
}

QString tallyText(const Tally& tally, SolidAngleUnit unit, Measure measure) {
    const auto inUnit = [&](double value) { return hasUnit(measure) ? fromSteradians(value, unit) : value; };
    const QString suffix = hasUnit(measure) ? unitSuffix(unit) : QString();
    const bool isOneSided = tally.hits == 0 || tally.hits == tally.samples;
    const double spread = inUnit(isOneSided ? tally.unseenBound() : tally.standardError());
    const int decimals = std::max(0, 1 - static_cast<int>(std::floor(std::log10(spread))));
    const auto shown = [&](double value) { return QString::number(value, 'f', decimals); };
    if (isOneSided) {
        return (tally.hits == 0 ? Text::tr("below %1%2 (95% sure)") : Text::tr("above %1%2 (95% sure)"))
            .arg(shown(tally.hits == 0 ? spread : inUnit(tally.whole) - spread), suffix);
    }
    return shown(inUnit(tally.estimate())) + " ± " + shown(spread) + suffix;
}

QString measureText(const std::optional<Estimate>& value, Measure measure, const Notation& notation) {
    if (!value) {
        return Text::tr("no value");
    }
    return hasUnit(measure) ? solidAngleText(*value, notation) : estimateText(*value, notation.digits);
}

QString angleText(const Estimate& radians, const Notation& notation) {
    const Estimate angle = converted(radians, notation.angleUnit);
    const double size = std::abs(angle.value);
    if (notation.angleUnit == AngleUnit::Radians || size >= 0.1 || size <= angle.error) {
        return estimateText(angle, notation.digits) + unitSuffix(notation.angleUnit);
    }
    const bool inMinutes = size >= 1.0 / 60;
    const double factor = inMinutes ? 60 : 3600;
    return estimateText({angle.value * factor, angle.error * factor}, notation.digits) + (inMinutes ? u'′' : u'″');
}

QString roundAngleText(Angle angle) {
    const double degrees = angle.inDegrees();
    if (degrees >= 1) {
        return QString::number(degrees) + u'°';
    }
    return degrees >= 1.0 / 60 ? QString::number(degrees * 60) + u'′' : QString::number(degrees * 3600) + u'″';
}

QString editableText(const Estimate& inUnit, AngleUnit unit, int digits) {
    return plainNumber(inUnit, digits) + unitSuffix(unit);
}

QString editableText(double number, int digits) {
    // Asked for fewer digits than a whole number has, Qt would write 8e+05.
    return QString::number(toDigits(number + 0.0, digits), 'g', 15);
}

QString editableText(const Estimate& steradians, SolidAngleUnit unit) {
    return plainNumber(converted(steradians, unit), fieldDigits) + unitSuffix(unit);
}

Estimate typedEstimate(Angle angle) {
    return {angle.inRadians(), std::abs(angle.inRadians()) * resolution};
}

} // namespace steradian::app
