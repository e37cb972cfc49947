#pragma once

#include "text/angle_units.h"

#include <steradian/direction.h>
#include <steradian/estimate.h>

#include <QList>
#include <QString>

#include <variant>
#include <vector>

namespace steradian::app {

/// A direction as it was typed, so that it is saved unchanged.
using Coordinates = std::variant<Vec3, LonLat>;

/// The coordinates must be valid: see `faultOf`.
[[nodiscard]] Direction directionOf(const Coordinates& coordinates);
[[nodiscard]] std::vector<Direction> directionsOf(const QList<Coordinates>& places);
[[nodiscard]] LonLat lonLatOf(const Coordinates& coordinates);

/// Returns the longitude and latitude in `unit`, without the stray last digits of the conversion.
[[nodiscard]] LonLat coordinatesFor(const Direction& direction, AngleUnit unit);

/// Adds two angles without stray last digits, so that 0.1° + 0.2° is 0.3°.
[[nodiscard]] Angle cleanSum(Angle start, Angle shift, AngleUnit unit);

/// Returns why the coordinates name no direction, or nothing if they are valid.
[[nodiscard]] std::optional<QString> faultOf(const Coordinates& coordinates);
/// Throws a Problem at `place` if the coordinates name no direction.
void validate(const Coordinates& coordinates, const QString& place);
[[nodiscard]] std::optional<QString> rangeFault(const QString& what, Angle angle, Angle low, Angle high);

/// In the order of `componentKeys`.
enum class Component { Longitude, Latitude, X, Y, Z };
inline constexpr std::array<const char*, 5> componentKeys{"lon", "lat", "x", "y", "z"};

/// Which of a shape's directions is meant: its only one, one with a name, or an item of a list, counted from 1.
struct Whose {
    Whose() = default;
    Whose(qsizetype number) : item(number) {}
    Whose(const char* name) : prefix(name) {}

    QString prefix;
    std::optional<qsizetype> item;
};

/// Returns the key of a component's Number, such as lon, normalLon or lon3.
[[nodiscard]] QString keyOf(Component component, const Whose& whose = {});

/// These two read and set one component, with angles in `unit`. They convert between a vector and a longitude and
/// latitude if need be, and then throw a Problem for a zero vector.
[[nodiscard]] Estimate componentOf(const Coordinates& coordinates, Component component, AngleUnit unit);
[[nodiscard]] Coordinates withComponent(const Coordinates& coordinates, Component component, double value,
                                        AngleUnit unit);

/// Returns `direction` as a vector that keeps the largest component of `before`, so that a dragged point slides in
/// that plane.
[[nodiscard]] Vec3 vectorLike(const Vec3& before, const Direction& direction);

/// Returns a typed angle in `unit`. Its only error comes from the conversion.
[[nodiscard]] Estimate typedValue(Angle angle, AngleUnit unit);

} // namespace steradian::app
