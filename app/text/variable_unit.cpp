#include "text/variable_unit.h"

#include "text/round_numbers.h"

#include <cmath>

namespace steradian::app {
namespace {

/// In the order of WrittenUnit.
const QStringList& keysOfAngleUnits() {
    static const QStringList keys = writtenUnitKeys + QStringList{"arcmin", "arcsec", "mas", "mrad", "urad"};
    return keys;
}

} // namespace

QList<VariableUnit> allVariableUnits() {
    QList<VariableUnit> units;
    for (qsizetype index = 0; index < lengthUnitKeys.size(); ++index) {
        units.emplace_back(static_cast<LengthUnit>(index));
    }
    for (qsizetype index = 0; index < keysOfAngleUnits().size(); ++index) {
        units.emplace_back(static_cast<WrittenUnit>(index));
    }
    return units;
}

QString unitKey(const VariableUnit& unit) {
    return isLength(unit) ? lengthUnitKeys[static_cast<qsizetype>(std::get<LengthUnit>(unit))]
                          : keysOfAngleUnits()[static_cast<qsizetype>(std::get<WrittenUnit>(unit))];
}

QString suffixOf(const VariableUnit& unit) {
    if (isLength(unit)) {
        return u' ' + symbolOf(std::get<LengthUnit>(unit));
    }
    switch (std::get<WrittenUnit>(unit)) {
    case WrittenUnit::Degrees:
        return "°";
    case WrittenUnit::Hours:
        return " h";
    case WrittenUnit::Microradians:
        return " µrad";
    default:
        return u' ' + unitKey(unit);
    }
}

std::optional<VariableUnit> variableUnitNamed(const QString& text) {
    if (const std::optional<LengthUnit> length = lengthUnitNamed(text)) {
        return *length;
    }
    const WithUnit angle = splitUnit("1 " + text.left(40).trimmed());
    return angle.unit && angle.number == u'1' ? std::optional<VariableUnit>(*angle.unit) : std::nullopt;
}

double convertedValue(double value, const VariableUnit& from, const VariableUnit& to) {
    if (from == to) {
        return value;
    }
    if (isLength(from)) {
        return convertedLength(value, std::get<LengthUnit>(from), std::get<LengthUnit>(to));
    }
    const Angle one = angleIn(std::get<WrittenUnit>(to), 1);
    const double converted = angleIn(std::get<WrittenUnit>(from), value).in(one.unit()) / one.in(one.unit());
    // π/3 rad is 60°, which the quotient misses by a rounding.
    const double round = toDigits(converted);
    return std::abs(round - converted) <= 4e-16 * std::abs(converted) ? round : converted;
}

} // namespace steradian::app
