#pragma once

#include "text/measures.h"

#include <steradian/estimate.h>
#include <steradian/monte_carlo.h>
#include <steradian/units.h>

#include <QString>

#include <optional>

namespace steradian::app {

constexpr int fieldDigits = 10;

/// How the window writes numbers.
struct Notation {
    SolidAngleUnit solidAngleUnit = SolidAngleUnit::Steradians;
    AngleUnit angleUnit = AngleUnit::Degrees;
    /// The most significant digits to show. Fewer are shown when fewer are right.
    int digits = 7;
};

/// The shortest text that reads back as the same double, in any locale.
[[nodiscard]] QString exactText(double value);
[[nodiscard]] QString exactAngleText(Angle angle);

/// −12 as ⁻¹²
[[nodiscard]] QString superscript(int exponent);

/// 1,000,000
[[nodiscard]] QString countText(qint64 count);

/// At most `digits` significant digits, and only those on which everything within the error agrees.
[[nodiscard]] QString estimateText(const Estimate& estimate, int digits);

[[nodiscard]] QString unitSuffix(SolidAngleUnit unit);
[[nodiscard]] QString unitSuffix(AngleUnit unit);

/// The number without its unit, and with it.
[[nodiscard]] QString solidAngleNumber(const Estimate& steradians, const Notation& notation);
[[nodiscard]] QString solidAngleText(const Estimate& steradians, const Notation& notation);

/// The estimate ± its standard error, to two digits of that; or a bound, if there were no hits or no misses.
[[nodiscard]] QString tallyText(const Tally& tally, SolidAngleUnit unit, Measure measure = Measure::SolidAngle);
/// With its unit if it has one, or "no value".
[[nodiscard]] QString measureText(const std::optional<Estimate>& value, Measure measure, const Notation& notation);

/// Angles below a tenth of a degree are given in arcminutes or arcseconds.
[[nodiscard]] QString angleText(const Estimate& radians, const Notation& notation);

/// 5°, 30′ or 0.2″, for an angle that is round in one of them.
[[nodiscard]] QString roundAngleText(Angle angle);

/// For a field: no trailing zeros, and nothing that `parseAngle` or `parseSolidAngle` could not read back.
[[nodiscard]] QString editableText(const Estimate& inUnit, AngleUnit unit, int digits = fieldDigits);
[[nodiscard]] QString editableText(double number, int digits = 15);
[[nodiscard]] QString editableText(const Estimate& steradians, SolidAngleUnit unit);

/// An angle that was typed, which is uncertain only by its conversion.
[[nodiscard]] Estimate typedEstimate(Angle angle);

} // namespace steradian::app
