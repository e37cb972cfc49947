#include "model/quantity.h"

#include "model/curve_formula.h"
#include "model/measurement.h"
#include "model/validation.h"
#include "text/expression.h"
#include "text/number_text.h"
#include "text/overloaded.h"
#include "text/problem.h"
#include "text/text.h"

namespace steradian::app {
namespace {

using Key = Quantity::Key;

Angle LonLat::* coordinateFor(Key key) {
    return key == Key::Longitude ? &LonLat::lon : &LonLat::lat;
}

template <typename AnyShape>
auto& axisOf(AnyShape& shape) {
    return shape.template is<CurveShape>() ? std::get<CurveShape>(shape.geometry).axis
                                           : std::get<ConeShape>(shape.geometry).axis;
}

template <typename AnyShape>
auto& rollOf(AnyShape& shape) {
    return shape.template is<CurveShape>() ? std::get<CurveShape>(shape.geometry).roll
                                           : std::get<SegmentShape>(shape.geometry).roll;
}

Coordinates centreOf(const Shape& shape) {
    if (const auto* polygon = std::get_if<PolygonShape>(&shape.geometry)) {
        return meanDirection(directionsOf(polygon->vertices)).vector();
    }
    return axisOf(shape);
}

void setCoordinate(Shape& shape, Key key, Angle value) {
    const Coordinates from = centreOf(shape);
    const Coordinates to = withCoordinate(from, coordinateFor(key), value);
    if (auto* polygon = std::get_if<PolygonShape>(&shape.geometry)) {
        validate(to, QString());
        rotate(*polygon, Rotation(directionOf(from), directionOf(to)), value.unit());
    } else {
        axisOf(shape) = to;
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

QString Quantity::keyText() const {
    static const QStringList keys{"lon", "lat", "halfAngle", "gamma", "roll", "alpha"};
    return keys.value(static_cast<qsizetype>(key), parameter);
}

QList<Quantity> quantitiesOf(const Scene& scene, const Shape& shape) {
    using List = QList<Quantity>;
    const ShapeId& id = shape.id;
    return std::visit(
        Overloaded{
            [&](const ConeShape&) { return List{{id, Key::Longitude}, {id, Key::Latitude}, {id, Key::HalfAngle}}; },
            [&](const SegmentShape&) {
                return List{{id, Key::Gamma}, {id, Key::Roll}, {shape.operands[0], Key::HalfAngle}};
            },
            [&](const PolygonShape&) { return List{{id, Key::Longitude}, {id, Key::Latitude}}; },
            [&](const CurveShape& curve) {
                List list;
                for (const QString& name : curve.formula.parameters.keys()) {
                    list.append({id, Key::Parameter, name});
                }
                return list + List{{id, Key::Longitude}, {id, Key::Latitude}, {id, Key::Roll}};
            },
            [&](const CombinedShape&) {
                return scene.isConePair(shape) ? List{{id, Key::Alpha},
                                                      {shape.operands[0], Key::HalfAngle},
                                                      {shape.operands[1], Key::HalfAngle}}
                                               : List();
            }},
        shape.geometry);
}

Quantity quantityNamed(const Scene& scene, const ShapeId& id, const QString& key) {
    QStringList keys;
    for (const Quantity& quantity : quantitiesOf(scene, scene.shape(id))) {
        if (quantity.shape == id) {
            if (quantity.keyText() == key) {
                return quantity;
            }
            keys.append(quantity.keyText());
        }
    }
    throw Problem(placeOf(id, key), keys.isEmpty()
                                        ? Text::tr("this shape has no number of its own to vary")
                                        : Text::tr("the shape has no such number; it has %1").arg(keys.join(", ")));
}

Estimate valueOf(const Scene& scene, const Quantity& quantity) {
    const Shape& shape = scene.shape(quantity.shape);
    switch (quantity.key) {
    case Key::HalfAngle:
        return typedEstimate(std::get<ConeShape>(shape.geometry).halfAngle);
    case Key::Gamma:
        return typedEstimate(std::get<SegmentShape>(shape.geometry).gamma);
    case Key::Roll:
        return typedEstimate(rollOf(shape));
    case Key::Parameter:
        return {std::get<CurveShape>(shape.geometry).formula.parameters[quantity.parameter]};
    case Key::Alpha:
        return {
            angleBetween(coneOf(scene, shape.operands[0]).axis, coneOf(scene, shape.operands[1]).axis).inRadians(),
            resolution};
    default:
        return coordinateOf(centreOf(shape), coordinateFor(quantity.key));
    }
}

void setValue(Scene& scene, const Quantity& quantity, double value, AngleUnit unit) {
    const Angle angle(value, unit);
    if (!std::isfinite(quantity.isAngle() ? angle.inDegrees() : value)) {
        throw Problem(Text::tr("the number is too large"));
    }
    switch (quantity.key) {
    case Key::Parameter: {
        auto& curve = scene.get<CurveShape>(quantity.shape);
        // A range that came from the value must not move with it.
        curve.ranges[quantity.parameter] = rangeOf(curve, quantity.parameter);
        curve.formula.parameters[quantity.parameter] = value;
        break;
    }
    case Key::HalfAngle:
        scene.get<ConeShape>(quantity.shape).halfAngle = angle;
        break;
    case Key::Gamma:
        scene.get<SegmentShape>(quantity.shape).gamma = angle;
        break;
    case Key::Roll:
        rollOf(scene.shape(quantity.shape)) = angle;
        break;
    case Key::Alpha:
        setAlpha(scene, quantity.shape, angle);
        break;
    default:
        setCoordinate(scene.shape(quantity.shape), quantity.key, angle);
    }
}

double parseValue(const Quantity& quantity, const QString& text, AngleUnit unit) {
    return quantity.isAngle() ? parseAngle(text, unit).in(unit) : parseNumber(text);
}

Range rangeOf(const Scene& scene, const Quantity& quantity, AngleUnit unit) {
    switch (quantity.key) {
    case Key::Parameter:
        return rangeOf(scene.get<CurveShape>(quantity.shape), quantity.parameter);
    case Key::HalfAngle:
    case Key::Alpha:
        return {0, halfTurn.in(unit)};
    case Key::Latitude:
    case Key::Gamma:
        return {-quarterTurn.in(unit), quarterTurn.in(unit)};
    default:
        return {-halfTurn.in(unit), halfTurn.in(unit)};
    }
}

QString quantityName(const Scene& scene, const Quantity& quantity) {
    const QStringList names{Text::tr("Longitude"), Text::tr("Latitude"), Text::tr("Half-angle θ"),
                            Text::tr("Tilt γ"), Text::tr("Roll")};
    const Shape& shape = scene.shape(quantity.shape);
    if (quantity.key == Key::Alpha) {
        return Text::tr("α between %1 and %2")
            .arg(labelText(scene.shape(shape.operands[0]).name), labelText(scene.shape(shape.operands[1]).name));
    }
    return Text::tr("%1 of %2")
        .arg(names.value(static_cast<qsizetype>(quantity.key), quantity.parameter), labelText(shape.name));
}

void aim(CurveShape& curve, const Pose& pose, AngleUnit unit) {
    curve.axis = coordinatesFor(pose.position(), unit);
    curve.roll = Pose::facingNorth(directionOf(curve.axis)).bearingOf(pose.ahead(quarterTurn)).convertedTo(unit);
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
