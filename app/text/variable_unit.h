#pragma once

#include "text/angle_units.h"
#include "text/length_units.h"

#include <variant>

namespace steradian::app {

/// The unit of a variable that is a length or an angle.
using VariableUnit = std::variant<LengthUnit, WrittenUnit>;

[[nodiscard]] inline bool isLength(const VariableUnit& unit) {
    return std::holds_alternative<LengthUnit>(unit);
}

/// Returns every unit, with those of length first.
[[nodiscard]] QList<VariableUnit> allVariableUnits();
/// Returns the unit's name in a file, such as "um" or "deg".
[[nodiscard]] QString unitKey(const VariableUnit& unit);
/// Returns the text that follows a number in this unit, such as " µm" or "°".
[[nodiscard]] QString suffixOf(const VariableUnit& unit);
/// Takes any spelling of a unit.
[[nodiscard]] std::optional<VariableUnit> variableUnitNamed(const QString& text);

/// Both units must be of length, or both of angle.
[[nodiscard]] double convertedValue(double value, const VariableUnit& from, const VariableUnit& to);

[[nodiscard]] constexpr WrittenUnit writtenUnitOf(AngleUnit unit) {
    return unit == AngleUnit::Degrees ? WrittenUnit::Degrees : WrittenUnit::Radians;
}

} // namespace steradian::app
