#include "figure/space/selected_solids.h"

#include "scene/grouping.h"

#include <QSet>

namespace steradian::app {

QList<ShapeId> movableAmong(const Scene& scene, const QList<ShapeId>& ids) {
    QList<ShapeId> movable;
    QList<ShapeId> operands;
    for (const ShapeId& id : ids) {
        if (const Shape& shape = scene.shape(id); shape.kind().traits().hasParts()) {
            movable << id;
            operands << shape.operands;
        }
    }
    const QList<ShapeId> ingredients = scene.withIngredients(operands);
    const QSet inner(ingredients.begin(), ingredients.end());
    movable.removeIf([&](const ShapeId& id) { return inner.contains(id); });
    return movable;
}

std::vector<Solid> placedSolidsOf(const MeasuredScene& measured, const QList<ShapeId>& ids) {
    std::vector<Solid> solids;
    for (const std::size_t index : measured.solidsOf(ids)) {
        solids.push_back(measured.space().solids()[index]);
    }
    return solids;
}

Vec3 pivotOf(std::span<const Solid> solids) {
    const Vec3 first = boundsOf(solids.front()).middle;
    Vec3 sum{};
    for (const Solid& solid : solids.subspan(1)) {
        sum = sum + (boundsOf(solid).middle - first);
    }
    return first + sum / static_cast<double>(solids.size());
}

QList<ShapeId> levelsOfSolid(const MeasuredScene& measured, std::size_t solid) {
    const Scene& scene = measured.scene();
    const Grouping grouping(scene);
    QList<ShapeId> levels;
    const auto addWithGroups = [&](const ShapeId& id) {
        QList<ShapeId> around = grouping.groupsAround(id);
        std::ranges::reverse(around);
        levels << around << id;
    };
    // A grid is an array of an array.
    for (const Shape* array = &measured.makerOfSolid(solid); array->kind().copyCount(*array) > 0;
         array = &scene.shape(array->operands.first())) {
        addWithGroups(array->id);
    }
    addWithGroups(measured.shapeOfSolid(solid).id);
    levels.removeDuplicates();
    return levels;
}

} // namespace steradian::app
