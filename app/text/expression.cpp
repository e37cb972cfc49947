#include "text/expression.h"

#include "text/angle_units.h"
#include "text/formula.h"
#include "text/number_text.h"
#include "text/problem.h"
#include "text/text.h"

#include <QRegularExpression>

namespace steradian::app {
namespace {

QString withDecimalPoints(QString text) {
    static const QRegularExpression listFunction(R"(\b(atan2|min|max|sum|avg) ?$)");
    QList<bool> inList{false};
    for (qsizetype index = 0; index < text.size(); ++index) {
        if (text[index] == u'(') {
            inList.append(listFunction.match(text.left(index).right(8)).hasMatch());
        } else if (text[index] == u')' && inList.size() > 1) {
            inList.removeLast();
        } else if (text[index] == u',' && !inList.last()) {
            text[index] = u'.';
        }
    }
    return text;
}

std::optional<Angle> parseWithUnit(const QString& text) {
    if (const auto parts = sexagesimalIn(text, parseNumber)) {
        if (!parts->isWellFormed) {
            throw Problem(
                Text::tr(
                    "minutes and seconds must be less than 60, and only the last part can have a fraction, in %1")
                    .arg(inQuotes(text)));
        }
        return angleIn(parts->unit.value_or(WrittenUnit::Degrees), parts->value);
    }
    const auto [number, unit] = splitUnit(text);
    return unit ? std::optional(angleIn(*unit, parseNumber(number))) : std::nullopt;
}

Angle parseInOwnUnit(const QString& text, AngleUnit unit) {
    if (const std::optional<Angle> angle = parseWithUnit(text)) {
        return *angle;
    }
    if (beforeSuffix(text, "sr|%")) {
        throw Problem(
            Text::tr("this is an angle; %1 goes in a cone's field for its solid angle").arg(inQuotes(text)));
    }
    const double number = parseNumber(text);
    // pi/3 is far more likely to mean 60° than 1.047°, and neither may be guessed.
    static const QRegularExpression radianWords(R"(π|(?<![a-z_])pi\b|\ba(sin|cos|tan)2?\b|\bdeg$)",
                                                QRegularExpression::CaseInsensitiveOption);
    if (unit == AngleUnit::Degrees && text.contains(radianWords)) {
        throw Problem(Text::tr("%1 needs its unit: add rad, or deg").arg(inQuotes(text)));
    }
    return {number, unit};
}

double parseSteradians(const QString& text, SolidAngleUnit unit) {
    using enum SolidAngleUnit;
    for (const auto& [pattern, named] : {std::pair("sr", Steradians), std::pair("%", PercentOfSphere),
                                         std::pair(R"(deg(²|\^?2)|sq\.? ?deg)", SquareDegrees)}) {
        if (const auto number = beforeSuffix(text, pattern)) {
            return toSteradians(parseNumber(*number), named);
        }
    }
    // Someone who types 0.5π among multiples of π does not mean 0.5π².
    const bool namesPi = text.contains(u'π') || text.contains("pi", Qt::CaseInsensitive);
    return toSteradians(parseNumber(text), unit == MultiplesOfPi && namesPi ? Steradians : unit);
}

} // namespace

double parseNumber(const QString& text) {
    requireShortEnough(text);
    const QString typed = text.trimmed();
    const QString plain = withDecimalPoints(typed.simplified().toLower());
    double value = 0;
    try {
        value = Formula(plain, {}, Formula::Variable::None)();
    } catch (const Problem& problem) {
        throw Problem(problem.message().replace(inQuotes(plain), inQuotes(typed)));
    }
    if (!std::isfinite(value)) {
        throw Problem(Text::tr("%1 has no finite value").arg(inQuotes(typed)));
    }
    return value;
}

Angle parseAngle(const QString& text, AngleUnit unit) {
    requireShortEnough(text);
    const Angle angle = parseInOwnUnit(text.trimmed(), unit);
    if (!std::isfinite(angle.inDegrees())) {
        throw Problem(Text::tr("%1 is too large for an angle").arg(inQuotes(text)));
    }
    return tidied(angle, unit);
}

double parseSolidAngle(const QString& text, SolidAngleUnit unit) {
    requireShortEnough(text);
    const double steradians = parseSteradians(text.trimmed(), unit);
    if (steradians < 0 || steradians > wholeSphere) {
        throw Problem(Text::tr("a solid angle must be from 0 to the whole sphere, 4π sr"));
    }
    return steradians;
}

} // namespace steradian::app
