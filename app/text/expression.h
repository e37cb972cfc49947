#pragma once

#include "text/formula.h"
#include "text/length_units.h"

#include <steradian/angle.h>
#include <steradian/units.h>

// What people type for a number, in a field or in a file. Each `parse` throws a Problem that says what is wrong.

namespace steradian::app {

enum class Dimension {
    Plain,
    Angle,
    /// An angle that may be in hours.
    Longitude,
    SolidAngle,
    Length,
};

[[nodiscard]] constexpr bool isAngle(Dimension dimension) {
    return dimension == Dimension::Angle || dimension == Dimension::Longitude;
}

/// Arithmetic with + - * / ^, the usual functions (in radians), pi and the variables. A comma is a decimal point,
/// except between the arguments of a function that takes several. The result is finite.
[[nodiscard]] double parseNumber(const QString& text, const NamedValues& variables = {});

/// An expression and an optional unit (`pi/3 rad`, `30'`), or degrees, minutes and seconds (`12°30'15"`).
/// Without a unit it is in `unit`; the result always is.
[[nodiscard]] Angle parseAngle(const QString& text, AngleUnit unit, const NamedValues& variables = {});
/// The same, or in hours (`8h`, `5h34m32s`).
[[nodiscard]] Angle parseLongitude(const QString& text, AngleUnit unit, const NamedValues& variables = {});

/// An expression and an optional unit (`pi sr`, `100 deg2`, `25 %`). The result is in steradians, from 0 to 4π.
[[nodiscard]] double parseSolidAngle(const QString& text, SolidAngleUnit unit, const NamedValues& variables = {});

/// A sum whose terms may each have a unit (`2 in`, `d + 3 cm`). The others are in `unit`, as the result is.
[[nodiscard]] double parseLength(const QString& text, LengthUnit unit, const NamedValues& variables = {});

/// Any of those. An angle is in `unit`, and a solid angle in steradians.
[[nodiscard]] double parseValue(const QString& text, Dimension dimension, AngleUnit unit,
                                const NamedValues& variables, LengthUnit lengthUnit = LengthUnit::Metres);

/// The expression without its unit. It is empty for degrees, minutes and seconds.
[[nodiscard]] QString withoutUnit(const QString& text, Dimension dimension);

/// Those that could be variables, each once.
[[nodiscard]] QStringList namesIn(const QString& text, Dimension dimension = Dimension::Plain);
/// Those of them that have no meaning.
[[nodiscard]] QStringList unknownNamesIn(const QString& text, Dimension dimension, const NamedValues& variables);
[[nodiscard]] QString withNameReplaced(const QString& text, Dimension dimension, const QString& from,
                                       const QString& to);

[[nodiscard]] bool isVariableName(const QString& name);

} // namespace steradian::app
