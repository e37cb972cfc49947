#include "model/scene.h"

#include "text/overloaded.h"
#include "text/problem.h"
#include "text/text.h"

#include <QHash>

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

QHash<ShapeId, qsizetype> indicesOf(const Scene& scene) {
    QHash<ShapeId, qsizetype> indices;
    for (const Shape& shape : scene.shapes) {
        indices.insert(shape.id, indices.size());
    }
    return indices;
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

QString typeKey(const Shape& shape) {
    return std::visit(Overloaded{[](const ConeShape&) { return QStringLiteral("cone"); },
                                 [](const SegmentShape&) { return QStringLiteral("segment"); },
                                 [](const PolygonShape&) { return QStringLiteral("polygon"); },
                                 [](const CurveShape&) { return QStringLiteral("curve"); },
                                 [](const CombinedShape& combined) {
                                     return operationKeys[static_cast<qsizetype>(combined.operation)];
                                 }},
                      shape.geometry);
}

bool Scene::isConePair(const Shape& candidate) const {
    return candidate.geometry == Geometry(CombinedShape{Operation::Intersection}) &&
           candidate.operands.size() == 2 && shape(candidate.operands[0]).is<ConeShape>() &&
           shape(candidate.operands[1]).is<ConeShape>();
}

QList<qsizetype> Scene::operandsFirst() const {
    QHash<ShapeId, qsizetype> waiting = indicesOf(*this);
    QList<qsizetype> order;
    const auto visit = [&](const auto& self, const ShapeId& id) -> void {
        if (waiting.contains(id)) {
            const qsizetype index = waiting.take(id);
            for (const ShapeId& operand : shapes[index].operands) {
                self(self, operand);
            }
            order.append(index);
        }
    };
    for (const Shape& each : shapes) {
        visit(visit, each.id);
    }
    return order;
}

QList<ShapeId> Scene::withIngredients(const QList<ShapeId>& ids) const {
    QHash<ShapeId, qsizetype> waiting = indicesOf(*this);
    QList<ShapeId> reached;
    for (QList<ShapeId> queue = ids; !queue.isEmpty();) {
        if (const ShapeId id = queue.takeFirst(); waiting.contains(id)) {
            reached.append(id);
            queue += shapes[waiting.take(id)].operands;
        }
    }
    return reached;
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
