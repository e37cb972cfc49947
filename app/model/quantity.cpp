#include "model/quantity.h"

#include "model/measurement.h"
#include "model/number_text.h"
#include "model/overloaded.h"
#include "model/problem.h"
#include "model/text.h"
#include "model/validation.h"

namespace steradian::app {
namespace {

using Key = Quantity::Key;

Angle LonLat::* coordinateFor(Key key) {
    return key == Key::Longitude ? &LonLat::lon : &LonLat::lat;
}

Coordinates placeOf(const Shape& shape) {
    if (const auto* polygon = std::get_if<PolygonShape>(&shape.geometry)) {
        return meanDirection(directionsOf(polygon->vertices)).vector();
    }
    return std::get<ConeShape>(shape.geometry).axis;
}

void setCoordinate(Shape& shape, Key key, Angle value) {
    const Coordinates from = placeOf(shape);
    const Coordinates to = withCoordinate(from, coordinateFor(key), value);
    if (auto* polygon = std::get_if<PolygonShape>(&shape.geometry)) {
        validate(to, QString());
        rotate(*polygon, Rotation(directionOf(from), directionOf(to)), value.unit());
    } else {
        std::get<ConeShape>(shape.geometry).axis = to;
    }
}

void setAlpha(Scene& scene, const ShapeId& intersection, Angle alpha) {
    if (alpha < Angle() || alpha > halfTurn) {
        throw Problem(Text::tr("the angle between the axes must be from 0 to %1, not %2")
                          .arg(exactAngleText(halfTurn.convertedTo(alpha.unit())), exactAngleText(alpha)));
    }
    const QList<ShapeId> cones = scene.shape(intersection).operands;
    if (cones[0] == cones[1]) {
        throw Problem(Text::tr("a cone cannot be moved away from itself"));
    }
    const Direction fixed = coneOf(scene, cones[0]).axis;
    const Direction moving = coneOf(scene, cones[1]).axis;
    const bool aligned = coincide(fixed, moving) || coincide(fixed, -moving);
    const Pose path = aligned ? Pose::facingNorth(fixed).turned(-quarterTurn) : Pose::facing(fixed, moving);
    scene.get<ConeShape>(cones[1]).axis = coordinatesFor(path.ahead(alpha), alpha.unit());
}

} // namespace

QList<Quantity> quantitiesOf(const Shape& shape) {
    using List = QList<Quantity>;
    const ShapeId& id = shape.id;
    return std::visit(
        Overloaded{
            [&](const ConeShape&) { return List{{id, Key::Longitude}, {id, Key::Latitude}, {id, Key::HalfAngle}}; },
            [&](const SegmentShape&) {
                return List{{id, Key::Gamma}, {id, Key::Roll}, {shape.operands[0], Key::HalfAngle}};
            },
            [&](const PolygonShape&) { return List{{id, Key::Longitude}, {id, Key::Latitude}}; },
            [&](const IntersectionShape&) {
                return List{
                    {id, Key::Alpha}, {shape.operands[0], Key::HalfAngle}, {shape.operands[1], Key::HalfAngle}};
            }},
        shape.geometry);
}

Estimate valueOf(const Scene& scene, const Quantity& quantity) {
    const Shape& shape = scene.shape(quantity.shape);
    switch (quantity.key) {
    case Key::HalfAngle:
        return typedEstimate(std::get<ConeShape>(shape.geometry).halfAngle);
    case Key::Gamma:
        return typedEstimate(std::get<SegmentShape>(shape.geometry).gamma);
    case Key::Roll:
        return typedEstimate(std::get<SegmentShape>(shape.geometry).roll);
    case Key::Alpha:
        return {
            angleBetween(coneOf(scene, shape.operands[0]).axis, coneOf(scene, shape.operands[1]).axis).inRadians(),
            resolution};
    default:
        return coordinateOf(placeOf(shape), coordinateFor(quantity.key));
    }
}

void setValue(Scene& scene, const Quantity& quantity, Angle value) {
    switch (quantity.key) {
    case Key::HalfAngle:
        scene.get<ConeShape>(quantity.shape).halfAngle = value;
        break;
    case Key::Gamma:
        scene.get<SegmentShape>(quantity.shape).gamma = value;
        break;
    case Key::Roll:
        scene.get<SegmentShape>(quantity.shape).roll = value;
        break;
    case Key::Alpha:
        setAlpha(scene, quantity.shape, value);
        break;
    default:
        setCoordinate(scene.shape(quantity.shape), quantity.key, value);
    }
}

Estimate coordinateOf(const Coordinates& coordinates, Angle LonLat::* coordinate) {
    const Angle angle = lonLatOf(coordinates).*coordinate;
    return std::holds_alternative<LonLat>(coordinates) ? typedEstimate(angle)
                                                       : Estimate{angle.inRadians(), resolution};
}

Coordinates withCoordinate(const Coordinates& coordinates, Angle LonLat::* coordinate, Angle value) {
    LonLat place = std::holds_alternative<LonLat>(coordinates)
                       ? std::get<LonLat>(coordinates)
                       : coordinatesFor(directionOf(coordinates), value.unit());
    place.*coordinate = value;
    return place;
}

void rotate(PolygonShape& polygon, const Rotation& rotation, AngleUnit unit) {
    for (Coordinates& vertex : polygon.vertices) {
        vertex = coordinatesFor(rotation(directionOf(vertex)), unit);
    }
}

} // namespace steradian::app
