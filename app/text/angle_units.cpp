#include "text/angle_units.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace steradian::app {

namespace {

struct UnitSpelling {
    WrittenUnit unit;
    AngleUnit base;
    /// So many of the base are so many of the unit. Both are whole, so that each conversion rounds once.
    double bases;
    double units;
    QString afterNumbers;
    QString onlyInHeadings;
};

/// In the order of WrittenUnit.
const std::array<UnitSpelling, 8>& unitSpellings() {
    using enum WrittenUnit;
    static const std::array<UnitSpelling, 8> spellings{
        {{Degrees, AngleUnit::Degrees, 1, 1, "°|º|d|degs?|degrees?", "degrés|grados|dd|dms|d:m:s|dd:mm:ss"},
         {Radians, AngleUnit::Radians, 1, 1, "rads?|radians?"},
         {Hours, AngleUnit::Degrees, 15, 1, "h|hrs?|hours?", "hourangle|hms|h:m:s|hh:mm:ss"},
         {Arcminutes, AngleUnit::Degrees, 1, 60, "arcmin|'|′|’"},
         {Arcseconds, AngleUnit::Degrees, 1, 3600, "arcsec|\"|″|”|''|′′"},
         {Milliarcseconds, AngleUnit::Degrees, 1, 3'600'000, "mas"},
         {Milliradians, AngleUnit::Radians, 1, 1e3, "mrad"},
         {Microradians, AngleUnit::Radians, 1, 1e6, "[uµμ]rad"}}};
    return spellings;
}

/// It has a group for each unit.
QString anyUnitPattern(bool inHeading) {
    QStringList groups;
    for (const UnitSpelling& spelling : unitSpellings()) {
        groups << u'(' + spelling.afterNumbers +
                      (inHeading && !spelling.onlyInHeadings.isEmpty() ? u'|' + spelling.onlyInHeadings
                                                                       : QString()) +
                      u')';
    }
    return groups.join(u'|');
}

} // namespace

// A word follows a digit, a bracket or a space. A sign may follow a name directly.
QRegularExpression suffixExpression(const QString& pattern) {
    return QRegularExpression(
        R"(^(.*?(?:(?<![\w.])[\d.,]+(?:[eE][-+]?\d+)?\s*|[)π]\s*|\w\s+|\w(?=[^\wµμ\s])))(?:)" + pattern + ")$",
        QRegularExpression::CaseInsensitiveOption);
}

Angle angleIn(WrittenUnit unit, double value) {
    const UnitSpelling& spelling = unitSpellings().at(static_cast<std::size_t>(unit));
    return {value * spelling.bases / spelling.units, spelling.base};
}

std::optional<WrittenUnit> unitNamed(const QString& text) {
    static const QRegularExpression units(QRegularExpression::anchoredPattern(anyUnitPattern(true)));
    // In a heading, a prime alone is as likely to mean feet.
    static const QRegularExpression ignored(R"([\[\]()\s"'′’″”])");
    const QRegularExpressionMatch match = units.match(text.left(400).toLower().remove(ignored));
    return match.hasMatch() ? std::optional(static_cast<WrittenUnit>(match.lastCapturedIndex() - 1)) : std::nullopt;
}

std::optional<QString> beforeSuffix(const QString& text, const QString& pattern) {
    const QRegularExpressionMatch match = suffixExpression(pattern).match(text);
    return match.hasMatch() ? std::optional(match.captured(1).trimmed()) : std::nullopt;
}

WithUnit splitUnit(const QString& text) {
    static const QRegularExpression suffix = suffixExpression(anyUnitPattern(false));
    const QRegularExpressionMatch match = suffix.match(text);
    return match.hasMatch()
               ? WithUnit{match.captured(1).trimmed(), static_cast<WrittenUnit>(match.lastCapturedIndex() - 2)}
               : WithUnit{text};
}

std::optional<Sexagesimal> sexagesimalIn(const QString& text,
                                         const std::function<std::optional<double>(const QString&)>& readPart) {
    static const QRegularExpression pattern(
        R"(^([-−+]?)\s*(?:([\d.,]+)\s*([:°ºdh ])\s*)?(?:([\d.,]+)\s*(?:(?:['′’](?!['′])|(?(2)[:m ]|(*F)))\s*|$))?(?:([\d.,]+)\s*(?:["″”s]|''|′′)?)?$)");
    const QRegularExpressionMatch match = pattern.match(text);
    const std::array groups{2, 4, 5};
    if (std::count_if(groups.begin(), groups.end(), [&](int group) { return match.hasCaptured(group); }) < 2) {
        return std::nullopt;
    }
    Sexagesimal angle{0, match.hasCaptured(2) ? unitNamed(match.captured(3)) : WrittenUnit::Degrees};
    bool isFirst = true;
    for (const int group : groups) {
        const std::optional<double> part = match.hasCaptured(group) ? readPart(match.captured(group)) : 0;
        if (!part) {
            return std::nullopt;
        }
        angle.isWellFormed = angle.isWellFormed && (isFirst || *part < 60 || (group == 5 && *part == 60)) &&
                             (group >= match.lastCapturedIndex() || *part == std::floor(*part));
        isFirst = isFirst && !match.hasCaptured(group);
        angle.value = 60 * angle.value + *part;
    }
    angle.value /= match.capturedLength(1) > 0 && match.captured(1) != u'+' ? -3600 : 3600;
    return angle;
}

double withoutNoise(double value, double tolerance) {
    const double round = std::round(value * 1e12) / 1e12;
    return std::abs(round - value) <= tolerance ? round + 0.0 : value;
}

Angle tidied(Angle angle, AngleUnit unit) {
    const double value = angle.in(unit);
    return angle.unit() == unit ? angle : Angle(withoutNoise(value, 2.3e-16 * std::abs(value)), unit);
}

} // namespace steradian::app
