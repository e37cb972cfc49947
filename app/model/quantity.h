#pragma once

#include "model/scene.h"

#include <functional>

namespace steradian::app {

/// One number of one shape that can be read and set.
struct Quantity {
    enum class Key {
        Longitude, ///< Of a cone's or a curve's axis, or of the mean of a polygon's vertices.
        Latitude,
        HalfAngle,
        Gamma,
        Roll,
        Alpha, ///< Of an intersection. Setting it moves the second cone towards or away from the first.
        Parameter,
    };

    ShapeId shape;
    Key key = Key::HalfAngle;
    /// The name of a curve's parameter.
    QString parameter;

    [[nodiscard]] bool isAngle() const { return key != Key::Parameter; }
    /// As on the command line: halfAngle, alpha, or the parameter's name.
    [[nodiscard]] QString keyText() const;
    /// ID.KEY
    [[nodiscard]] QString path() const { return shape + u'.' + keyText(); }

    friend bool operator==(const Quantity&, const Quantity&) = default;
};

/// What decides the shape's value and place, including the half-angles of the cones that it is made from.
[[nodiscard]] QList<Quantity> quantitiesOf(const Scene& scene, const Shape& shape);

/// Throws a Problem that lists the keys that the shape has.
[[nodiscard]] Quantity quantityNamed(const Scene& scene, const ShapeId& id, const QString& key);

[[nodiscard]] inline Quantity quantityNamed(const Scene& scene, const QString& path) {
    return quantityNamed(scene, path.section(u'.', 0, -2), path.section(u'.', -1));
}

/// An angle is in radians.
[[nodiscard]] Estimate valueOf(const Scene& scene, const Quantity& quantity);

/// `unit` is that of an angle. Throws a Problem for a value that the scene cannot hold; `validate` finds the rest.
void setValue(Scene& scene, const Quantity& quantity, double value, AngleUnit unit);

/// Reads what was typed for the quantity, as a number in `unit`. Throws a Problem.
[[nodiscard]] double parseValue(const Quantity& quantity, const QString& text, AngleUnit unit);

/// All that is worth trying.
[[nodiscard]] Range rangeOf(const Scene& scene, const Quantity& quantity, AngleUnit unit);

/// "Half-angle θ of A"
[[nodiscard]] QString quantityName(const Scene& scene, const Quantity& quantity);

/// Longitude or latitude, in radians.
[[nodiscard]] Estimate coordinateOf(const Coordinates& coordinates, Angle LonLat::* coordinate);
[[nodiscard]] Coordinates withCoordinate(const Coordinates& coordinates, Angle LonLat::* coordinate, Angle value);

/// Turns a polygon as a whole.
void rotate(PolygonShape& polygon, const Rotation& rotation, AngleUnit unit);

/// Gives a curve the axis and the roll of a pose.
void aim(CurveShape& curve, const Pose& pose, AngleUnit unit);

} // namespace steradian::app
