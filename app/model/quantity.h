#pragma once

#include "model/scene.h"

#include <functional>

namespace steradian::app {

/// One angle of one shape that can be read and set.
struct Quantity {
    enum class Key {
        Longitude, ///< Of a cone's axis, or of the mean of a polygon's vertices.
        Latitude,
        HalfAngle,
        Gamma,
        Roll,
        Alpha, ///< Of an intersection. Setting it moves the second cone towards or away from the first.
    };

    ShapeId shape;
    Key key;

    friend bool operator==(const Quantity&, const Quantity&) = default;
};

/// What decides the shape's value and place, including the half-angles of the cones that it is made from.
[[nodiscard]] QList<Quantity> quantitiesOf(const Shape& shape);

/// In radians.
[[nodiscard]] Estimate valueOf(const Scene& scene, const Quantity& quantity);

/// Throws a Problem for a value that the scene cannot hold; `validate` finds the rest.
void setValue(Scene& scene, const Quantity& quantity, Angle value);

/// Longitude or latitude, in radians.
[[nodiscard]] Estimate coordinateOf(const Coordinates& coordinates, Angle LonLat::* coordinate);
[[nodiscard]] Coordinates withCoordinate(const Coordinates& coordinates, Angle LonLat::* coordinate, Angle value);

/// Turns a polygon as a whole.
void rotate(PolygonShape& polygon, const Rotation& rotation, AngleUnit unit);

} // namespace steradian::app
