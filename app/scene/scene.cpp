#include "scene/scene.h"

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

Range rangeAround(double value, const std::optional<Range>& given) {
    const double reach = value == 0 ? 1 : std::min(2 * std::abs(value), 1e300);
    const Range range = given.value_or(Range{value > 0 ? 0 : -reach, value < 0 ? 0 : reach});
    return {std::min(range.low, value), std::max(range.high, value), range.step};
}

QString Expression::textIn(AngleUnit other) const {
    const bool needsUnit = isAngle(dimension) && other != unit && withoutUnit(text, dimension) == text.trimmed();
    return needsUnit ? text.trimmed() + (unit == AngleUnit::Degrees ? " deg" : " rad") : text;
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

QString placeOf(const ShapeId& id, const QString& key) {
    return Text::tr("shape %1, %2").arg(inQuotes(id), key);
}

} // namespace steradian::app
