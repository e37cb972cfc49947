#pragma once

#include "scene/kind.h"

namespace steradian::app {

/// Says in which group's frame the numbers of each shape are. That is the group that lists the shape. The operand
/// of an array is in the array's group too.
class Grouping {
public:
    /// The scene must outlive it, and its operands must be valid. Throws a Problem for a shape in two groups.
    explicit Grouping(const Scene& scene);

    /// Returns an empty id for a shape that is in no group.
    [[nodiscard]] ShapeId groupOf(const ShapeId& id) const { return m_groups.value(id); }
    /// The innermost comes first.
    [[nodiscard]] QList<ShapeId> groupsAround(const ShapeId& id) const;
    /// Returns the motion that takes the shape's numbers to the world. Throws a Problem if a group around it is
    /// invalid.
    [[nodiscard]] RigidMotion frameOf(const ShapeId& id) const;

private:
    void listMembers(const Shape& group);
    void settle(const ShapeId& id, const QList<ShapeId>& arrays);

    const Scene* m_scene;
    QHash<ShapeId, ShapeId> m_groups;
};

/// Returns the shapes whose own numbers change when these move as one. An array brings its operand, and a group
/// carries its members. Shapes without parts are left out.
[[nodiscard]] QList<ShapeId> shapesMovedWith(const Scene& scene, const QList<ShapeId>& ids);

/// Moves solids and assemblies as one, by a motion of the world. Expressions are left alone, as in a drag.
void moveShapes(Scene& scene, const QList<ShapeId>& ids, const RigidMotion& motion, AngleUnit unit);

} // namespace steradian::app
