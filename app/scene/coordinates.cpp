#include "scene/coordinates.h"

#include "text/number_text.h"
#include "text/overloaded.h"
#include "text/problem.h"
#include "text/text.h"

#include <algorithm>

namespace steradian::app {
namespace {

Angle LonLat::* angleOf(Component component) {
    return component == Component::Longitude ? &LonLat::lon : &LonLat::lat;
}

double Vec3::* lengthOf(Component component) {
    return std::array{&Vec3::x, &Vec3::y, &Vec3::z}.at(static_cast<std::size_t>(component) - 2);
}

Vec3 vectorOf(const Coordinates& coordinates) {
    const auto* vector = std::get_if<Vec3>(&coordinates);
    return vector != nullptr ? *vector : directionOf(coordinates).vector();
}

LonLat anglesOf(const Coordinates& coordinates, AngleUnit unit) {
    if (const auto* place = std::get_if<LonLat>(&coordinates)) {
        return *place;
    }
    validate(coordinates, QString());
    return coordinatesFor(directionOf(coordinates), unit);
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

std::optional<QString> rangeFault(const QString& what, Angle angle, Angle low, Angle high) {
    if (angle >= low && angle <= high) {
        return std::nullopt;
    }
    const auto shown = [&](Angle value) { return exactAngleText(value.convertedTo(angle.unit())); };
    return Text::tr("the %1 must be from %2 to %3, not %4").arg(what, shown(low), shown(high), shown(angle));
}

Angle cleanSum(Angle start, Angle shift, AngleUnit unit) {
    const double sum = (start + shift).in(unit);
    return shift == Angle() ? start : Angle(withoutNoise(sum, Angle::radians(resolution).in(unit)), unit);
}

std::optional<QString> faultOf(const Coordinates& coordinates) {
    if (const auto* vector = std::get_if<Vec3>(&coordinates)) {
        return Direction::of(*vector) ? std::nullopt : std::optional(Text::tr("a zero vector has no direction"));
    }
    const Angle latitude = std::get<LonLat>(coordinates).lat;
    return magnitude(latitude) <= quarterTurn
               ? std::nullopt
               : rangeFault(Text::tr("latitude"), latitude, -quarterTurn, quarterTurn);
}

void validate(const Coordinates& coordinates, const QString& place) {
    if (const auto fault = faultOf(coordinates)) {
        throw Problem(ProblemCode::OutOfRange, place, *fault);
    }
}

QString keyOf(Component component, const Whose& whose) {
    const QString name = componentKeys.at(static_cast<std::size_t>(component));
    return (whose.prefix.isEmpty() ? name : whose.prefix + name.left(1).toUpper() + name.mid(1)) +
           (whose.item ? QString::number(*whose.item) : QString());
}

Vec3 vectorLike(const Vec3& before, const Direction& direction) {
    const auto largest = std::max({&Vec3::x, &Vec3::y, &Vec3::z},
                                  [&](auto a, auto b) { return std::abs(before.*a) < std::abs(before.*b); });
    const double scale = before.*largest / direction.vector().*largest;
    if (scale <= 0 || scale >= 20 * norm(before)) { // It has left the plane's side of the sphere, or almost.
        return norm(before) * direction.vector();
    }
    Vec3 vector = scale * direction.vector();
    vector.*largest = before.*largest;
    return vector;
}

Estimate componentOf(const Coordinates& coordinates, Component component, AngleUnit unit) {
    if (component >= Component::X) {
        return {vectorOf(coordinates).*lengthOf(component),
                std::holds_alternative<Vec3>(coordinates) ? 0 : resolution};
    }
    const Estimate value = typedValue(anglesOf(coordinates, unit).*angleOf(component), unit);
    return {value.value,
            std::holds_alternative<LonLat>(coordinates) ? value.error : Angle::radians(resolution).in(unit)};
}

Coordinates withComponent(const Coordinates& coordinates, Component component, double value, AngleUnit unit) {
    if (component >= Component::X) {
        Vec3 vector = vectorOf(coordinates);
        vector.*lengthOf(component) = value;
        return vector;
    }
    LonLat place = anglesOf(coordinates, unit);
    place.*angleOf(component) = Angle(value, unit);
    return place;
}

Estimate typedValue(Angle angle, AngleUnit unit) {
    const double value = tidied(angle, unit).in(unit);
    return {value, std::abs(value) * resolution};
}

} // namespace steradian::app
