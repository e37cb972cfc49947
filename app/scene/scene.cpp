#include "scene/scene.h"

#include "scene/kind.h"
#include "text/problem.h"
#include "text/text.h"

#include <algorithm>

namespace steradian::app {
namespace {

qsizetype requiredIndex(const Scene& scene, const ShapeId& id) {
    const qsizetype index = scene.indexOf(id);
    if (index < 0) {
        throw Problem(ProblemCode::UnknownName, Text::tr("there is no shape with the id %1").arg(inQuotes(id)));
    }
    return index;
}

/// The two types are both const, or both not.
template <typename SceneType, typename OwnerType>
struct OwnerFinder {
    SceneType& scene;

    OwnerType& operator()(const ShapeId& id) const { return scene.shape(id); }
    OwnerType& operator()(TheObserver /*id*/) const { return scene.observer; }
    OwnerType& operator()(TheRounding /*id*/) const { return scene.rounding; }
};

bool isAssembly(const Shape& shape) {
    return !shape.operands.isEmpty() && shape.kind().traits().isAssembly;
}

Scene reindexed(Scene scene) {
    scene.reindex();
    return scene;
}

} // namespace

Range rangeAround(double value, const std::optional<Range>& given) {
    const double reach = value == 0 ? 1 : std::min(2 * std::abs(value), 1e300);
    const Range range = given.value_or(Range{value > 0 ? 0 : -reach, value < 0 ? 0 : reach});
    return {std::min(range.low, value), std::max(range.high, value), range.step};
}

void ShapeIndex::append(const Shape& shape) {
    m_places.insert(shape.id, m_places.value(shape.id, m_ids.size()));
    m_ids << shape.id;
    m_hasAssemblies = m_hasAssemblies || isAssembly(shape);
}

void ShapeIndex::update(const QList<Shape>& shapes) {
    if (std::equal(shapes.cbegin(), shapes.cend(), m_ids.cbegin(), m_ids.cend(),
                   [this](const Shape& shape, const ShapeId& id) {
                       return shape.id == id && (m_hasAssemblies || !isAssembly(shape));
                   })) {
        return;
    }
    *this = {};
    m_places.reserve(shapes.size());
    for (const Shape& shape : shapes) {
        append(shape);
    }
}

void Scene::reindex() {
    index.update(shapes);
}

void Scene::append(const Shape& shape) {
    index.append(shape);
    shapes << shape;
}

QList<qsizetype> Scene::operandsFirst() const {
    const Scene scene = reindexed(*this);
    QList<bool> isReached(shapes.size());
    QList<qsizetype> order;
    const auto visit = [&](const auto& self, qsizetype place) -> void {
        if (place >= 0 && !std::exchange(isReached[place], true)) {
            for (const ShapeId& operand : shapes[place].operands) {
                self(self, scene.index.find(operand));
            }
            order.append(place);
        }
    };
    for (qsizetype place = 0; place < shapes.size(); ++place) {
        visit(visit, place);
    }
    return order;
}

QList<ShapeId> Scene::withIngredients(const QList<ShapeId>& ids) const {
    const Scene scene = reindexed(*this);
    QList<bool> isReached(shapes.size());
    QList<ShapeId> reached;
    for (QList<ShapeId> queue = ids; !queue.isEmpty();) {
        if (const qsizetype place = scene.index.find(queue.takeFirst());
            place >= 0 && !std::exchange(isReached[place], true)) {
            reached.append(shapes[place].id);
            queue += shapes[place].operands;
        }
    }
    return reached;
}

qsizetype Scene::indexOf(const ShapeId& id) const {
    if (const qsizetype place = index.find(id); place >= 0 && place < shapes.size() && shapes[place].id == id) {
        return place;
    }
    const auto found = std::find_if(shapes.begin(), shapes.end(), [&](const Shape& each) { return each.id == id; });
    return found == shapes.end() ? -1 : found - shapes.begin();
}

const FieldOwner& Scene::owner(const OwnerId& id) const {
    return std::visit(OwnerFinder<const Scene, const FieldOwner>{*this}, id);
}

FieldOwner& Scene::owner(const OwnerId& id) {
    return std::visit(OwnerFinder<Scene, FieldOwner>{*this}, id);
}

const Shape& Scene::shape(const ShapeId& id) const {
    return shapes[requiredIndex(*this, id)];
}

Shape& Scene::shape(const ShapeId& id) {
    return shapes[requiredIndex(*this, id)];
}

} // namespace steradian::app
