#pragma once

#include <QStringList>

#include <optional>

namespace steradian::app {

/// In the order of `lengthUnitKeys`.
enum class LengthUnit {
    Metres,
    Nanometres,
    Angstroms,
    Micrometres,
    Millimetres,
    Centimetres,
    Kilometres,
    Inches,
    Feet,
    AstronomicalUnits
};
inline const QStringList lengthUnitKeys{"m", "nm", "angstrom", "um", "mm", "cm", "km", "in", "ft", "au"};

/// "Å", "µm", "cm"
[[nodiscard]] QString symbolOf(LengthUnit unit);
/// Any of its spellings.
[[nodiscard]] std::optional<LengthUnit> lengthUnitNamed(const QString& text);
/// 1 in is exactly 2.54 cm.
[[nodiscard]] double convertedLength(double length, LengthUnit from, LengthUnit to);

/// A term of a sum, with its sign. Each has a unit of its own, so that `d + 3 cm` and `1/2 in` mean what they say.
struct LengthTerm {
    /// All of it, and the part before its unit.
    QString text;
    QString number;
    std::optional<LengthUnit> unit;
};
/// Their texts, joined, are the text given.
[[nodiscard]] QList<LengthTerm> termsOfLength(const QString& text);
/// The same length, with `unit` written after each term that has none.
[[nodiscard]] QString withLengthUnit(const QString& text, LengthUnit unit);

/// "2.5 cm", to so many significant digits.
[[nodiscard]] QString lengthText(double length, LengthUnit unit, int digits);
/// The same in the metric unit that suits it, if `unit` is metric.
[[nodiscard]] QString plainLengthText(double length, LengthUnit unit, int digits);

} // namespace steradian::app
