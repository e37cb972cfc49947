#include "model/scene.h"

#include "model/overloaded.h"
#include "model/problem.h"
#include "model/text.h"

#include <algorithm>

namespace steradian::app {
namespace {

qsizetype requiredIndex(const Scene& scene, const ShapeId& id) {
    const qsizetype index = scene.indexOf(id);
    if (index < 0) {
        throw Problem(Text::tr("there is no shape with the id %1").arg(inQuotes(id)));
    }
    return index;
}

/// The value with twelve decimals, if that is within `tolerance` of it.
double withoutNoise(double value, double tolerance) {
    const double round = std::round(value * 1e12) / 1e12;
    return std::abs(round - value) <= tolerance ? round + 0.0 : value;
}

} // namespace

Direction directionOf(const Coordinates& coordinates) {
    return std::visit(Overloaded{[](const Vec3& vector) { return Direction::along(vector); },
                                 [](const LonLat& place) { return Direction(place); }},
                      coordinates);
}

std::vector<Direction> directionsOf(const QList<Coordinates>& places) {
    std::vector<Direction> directions(static_cast<std::size_t>(places.size()));
    std::transform(places.begin(), places.end(), directions.begin(), directionOf);
    return directions;
}

LonLat lonLatOf(const Coordinates& coordinates) {
    const auto* place = std::get_if<LonLat>(&coordinates);
    return place != nullptr ? *place : directionOf(coordinates).lonLat();
}

LonLat coordinatesFor(const Direction& direction, AngleUnit unit) {
    const LonLat place = direction.lonLat();
    const double noise = Angle::radians(resolution / 4).in(unit);
    return {{withoutNoise(place.lon.in(unit), noise), unit}, {withoutNoise(place.lat.in(unit), noise), unit}};
}

Angle tidied(Angle angle, AngleUnit unit) {
    const double value = angle.in(unit);
    return angle.unit() == unit ? angle : Angle(withoutNoise(value, 2.3e-16 * std::abs(value)), unit);
}

QString typeKey(const Shape& shape) {
    return std::visit(Overloaded{[](const ConeShape&) { return "cone"; },
                                 [](const SegmentShape&) { return "segment"; },
                                 [](const PolygonShape&) { return "polygon"; },
                                 [](const IntersectionShape&) { return "intersection"; }},
                      shape.geometry);
}

qsizetype Scene::indexOf(const ShapeId& id) const {
    const auto found = std::find_if(shapes.begin(), shapes.end(), [&](const Shape& each) { return each.id == id; });
    return found == shapes.end() ? -1 : found - shapes.begin();
}

const Shape& Scene::shape(const ShapeId& id) const {
    return shapes[requiredIndex(*this, id)];
}

Shape& Scene::shape(const ShapeId& id) {
    return shapes[requiredIndex(*this, id)];
}

} // namespace steradian::app
