#pragma once

#include "text/expression.h"
#include "text/variable_unit.h"

#include <steradian/estimate.h>

// Expressions whose variables may have units. Each is converted to the unit of the place where it stands, and an
// angle inside sin, cos or tan to radians.

namespace steradian::app {

/// The variables that an expression may name.
struct VariableScope {
    /// Each value is in its variable's own unit.
    NamedValues values;
    QMap<QString, VariableUnit> units;
    /// The unit of a length that names none.
    LengthUnit lengthUnit = LengthUnit::Metres;
};

/// Works like `parseValue`. It also throws a Problem for a unit after a variable that has one, for a length where
/// an angle belongs, and for the reverse.
[[nodiscard]] double parseWithUnits(const QString& text, Dimension dimension, AngleUnit unit,
                                    const VariableScope& scope);
/// Reads a text for a variable. Bare numbers and the result are in `unit`.
[[nodiscard]] double parseInUnit(const QString& text, const std::optional<VariableUnit>& unit, VariableScope scope);

[[nodiscard]] Dimension dimensionOf(const std::optional<VariableUnit>& unit);

/// Returns the unit of a text such as "3 in" or "2*d", or nothing if its value is no length and no angle.
[[nodiscard]] std::optional<VariableUnit> impliedUnit(const QString& text, const VariableScope& scope);

/// Returns the unit of a text that is only a number and a unit. `30'` is in feet, unless `likely` is an angle.
[[nodiscard]] std::optional<VariableUnit> unitOfLiteral(const QString& text, Dimension likely);

/// Takes the unit off each term that names the variable. An angle's unit is for all its terms, so it goes only if
/// there is one term.
[[nodiscard]] QString withoutUnitAfter(const QString& text, Dimension dimension, const QString& name);

/// Rewrites a text so that it keeps its meaning when `unit` replaces the scope's unit of length.
[[nodiscard]] QString forLengthUnit(const QString& text, Dimension dimension, const VariableScope& scope,
                                    LengthUnit unit);

/// Finds a value of the variable `name` at which `parse` gives `wanted`, starting from its value in the scope. The
/// result has no more digits than `wanted` needs within its error.
[[nodiscard]] std::optional<double> valueThatGives(const Estimate& wanted, const QString& name,
                                                   const std::function<double(const VariableScope&)>& parse,
                                                   VariableScope scope);

} // namespace steradian::app
