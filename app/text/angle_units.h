#pragma once

#include <steradian/angle.h>

#include <QRegularExpression>
#include <QStringList>

#include <functional>
#include <optional>

namespace steradian::app {

// The one grammar of angles' units, for fields, files and tables.

/// The first three are in the order of `writtenUnitKeys`.
enum class WrittenUnit {
    Degrees,
    Radians,
    Hours,
    Arcminutes,
    Arcseconds,
    Milliarcseconds,
    Milliradians,
    Microradians
};
inline const QStringList writtenUnitKeys{"deg", "rad", "hours"};

[[nodiscard]] Angle angleIn(WrittenUnit unit, double value);

/// As in a heading or a flag: "deg", "(°)", "radians", "hh:mm:ss".
[[nodiscard]] std::optional<WrittenUnit> unitNamed(const QString& text);

/// The text before a suffix that `pattern` matches, if that is a whole operand: "a h" has one, and "2*h" and
/// "depth" have none.
[[nodiscard]] std::optional<QString> beforeSuffix(const QString& text, const QString& pattern);

/// What that matches with. Its first group is the text before the suffix.
[[nodiscard]] QRegularExpression suffixExpression(const QString& pattern);

struct WithUnit {
    QString number;
    std::optional<WrittenUnit> unit;
};

/// Takes the unit off the end of "30'", "8h" or "pi/3 rad".
[[nodiscard]] WithUnit splitUnit(const QString& text);

struct Sexagesimal {
    double value = 0;
    /// Colons and spaces do not say whether it is in hours or in degrees.
    std::optional<WrittenUnit> unit;
    /// Minutes are less than 60, seconds are at most rounded up to it, and only the last part has a fraction.
    bool isWellFormed = true;
};

/// Of two or three parts: 12°30'15", 5h34m32s, 12:30:15, 12 30 15 or 30'15". `readPart` reads the digits of each.
[[nodiscard]] std::optional<Sexagesimal>
sexagesimalIn(const QString& text, const std::function<std::optional<double>(const QString&)>& readPart);

/// The value with twelve decimals, if that is within `tolerance` of it.
[[nodiscard]] double withoutNoise(double value, double tolerance);

/// The angle in `unit`. π/3 rad becomes 60°, not 59.99999999999999°.
[[nodiscard]] Angle tidied(Angle angle, AngleUnit unit);

} // namespace steradian::app
