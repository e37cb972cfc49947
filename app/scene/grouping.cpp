#include "scene/grouping.h"

#include <QSet>

namespace steradian::app {

Grouping::Grouping(const Scene& scene) : m_scene(&scene) {
    if (!scene.index.hasAssemblies()) {
        return;
    }
    for (const Shape& shape : scene.shapes) {
        if (shape.kind().carriesOperands()) {
            listMembers(shape);
        }
    }
    // Users come first, so that an array's group is known before its operand's is settled.
    QHash<ShapeId, QList<ShapeId>> arraysInGroups;
    for (QList<qsizetype> order = scene.operandsFirst(); !order.isEmpty();) {
        const Shape& shape = scene.shapes[order.takeLast()];
        settle(shape.id, arraysInGroups.value(shape.id));
        if (shape.kind().traits().isAssembly && !shape.kind().carriesOperands() && m_groups.contains(shape.id)) {
            arraysInGroups[shape.operands.first()] << shape.id;
        }
    }
}

void Grouping::listMembers(const Shape& group) {
    for (const ShapeId& member : group.operands) {
        if (const ShapeId other = groupOf(member); !other.isEmpty()) {
            throw Problem(ProblemCode::Conflict, placeOf(group.id, "of"),
                          other == group.id ? Text::tr("it lists %1 twice").arg(inQuotes(member))
                                            : Text::tr("%1 is in the group %2 already, and can be in only one")
                                                  .arg(inQuotes(member), inQuotes(other)));
        }
        m_groups.insert(member, group.id);
    }
}

void Grouping::settle(const ShapeId& id, const QList<ShapeId>& arrays) {
    if (!arrays.isEmpty() && !m_groups.contains(id)) {
        const auto isShallower = [this](const ShapeId& one, const ShapeId& other) {
            return groupsAround(one).size() < groupsAround(other).size();
        };
        m_groups.insert(id, groupOf(*std::max_element(arrays.begin(), arrays.end(), isShallower)));
    }
    for (const ShapeId& array : arrays) {
        if (!groupsAround(id).contains(groupOf(array))) {
            throw Problem(ProblemCode::Conflict, placeOf(array, "of"),
                          Text::tr("the array would take %1 into the group %2, but that is in the group %3 already")
                              .arg(inQuotes(id), inQuotes(groupOf(array)), inQuotes(groupOf(id))));
        }
    }
}

QList<ShapeId> Grouping::groupsAround(const ShapeId& id) const {
    QList<ShapeId> groups;
    for (ShapeId group = groupOf(id); !group.isEmpty(); group = groupOf(group)) {
        groups << group;
    }
    return groups;
}

RigidMotion Grouping::frameOf(const ShapeId& id) const {
    RigidMotion frame;
    for (const ShapeId& around : groupsAround(id)) {
        const Shape& group = m_scene->shape(around);
        group.validate();
        frame = frame.then(group.kind().frameOfOperands(group));
    }
    return frame;
}

QList<ShapeId> shapesMovedWith(const Scene& scene, const QList<ShapeId>& ids) {
    QList<ShapeId> placed = ids;
    placed.removeIf([&](const ShapeId& id) { return !scene.shape(id).kind().traits().hasParts(); });
    QList<ShapeId> moved = scene.withIngredients(placed);
    const QSet all(moved.begin(), moved.end());
    const Grouping grouping(scene);
    moved.removeIf([&](const ShapeId& id) {
        const QList<ShapeId> groups = grouping.groupsAround(id);
        return std::any_of(groups.begin(), groups.end(), [&](const ShapeId& group) { return all.contains(group); });
    });
    return moved;
}

void moveShapes(Scene& scene, const QList<ShapeId>& ids, const RigidMotion& motion, AngleUnit unit) {
    const Grouping grouping(scene);
    for (const ShapeId& id : shapesMovedWith(scene, ids)) {
        Shape& shape = scene.shape(id);
        shape.kind().move(shape, motion.within(grouping.frameOf(id)), unit);
    }
}

} // namespace steradian::app
