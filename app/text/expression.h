#pragma once

#include <steradian/angle.h>
#include <steradian/units.h>

#include <QString>

// What people type into a field. Each function throws a Problem that says what is wrong with the text.

namespace steradian::app {

/// Arithmetic with + - * / ^, the usual functions (in radians) and pi. A comma is a decimal point, except between
/// the arguments of a function that takes several. The result is finite.
[[nodiscard]] double parseNumber(const QString& text);

/// An expression and an optional unit (`pi/3 rad`, `30'`), or degrees, minutes and seconds (`12°30'15"`).
/// Without a unit it is in `unit`; the result always is.
[[nodiscard]] Angle parseAngle(const QString& text, AngleUnit unit);

/// An expression and an optional unit (`pi sr`, `100 deg2`, `25 %`). The result is in steradians, from 0 to 4π.
[[nodiscard]] double parseSolidAngle(const QString& text, SolidAngleUnit unit);

} // namespace steradian::app
