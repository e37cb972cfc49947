#pragma once

#include "scene/kind.h"

namespace steradian::app {

/// Adds a shape with a new id, name and colour, and returns the id.
ShapeId addShape(Scene& scene, const Geometry& geometry, const QList<ShapeId>& operands = {});

[[nodiscard]] QList<ShapeId> addShapes(Scene& scene, const QList<Geometry>& geometries);

/// Rounds an angle to two significant digits of `scale`, so that a new shape starts with short numbers.
[[nodiscard]] Angle roundedAt(Angle angle, Angle scale, AngleUnit unit);

/// The copies are moved aside, so that they can be seen and grabbed. An assembly is copied with all that it is made
/// from, and several solids are moved as one. Returns the ids of the copies of `ids`.
QList<ShapeId> duplicateShapes(Scene& scene, const QList<ShapeId>& ids, const VisibleArea& area);

/// The other shapes that are made, at any depth, from these.
[[nodiscard]] QList<ShapeId> dependantsOf(const Scene& scene, const QList<ShapeId>& ids);

/// A region with more operands than this counts as a collection. Its operands are listed under it, and if it is a
/// union it stays when some of them are deleted.
inline constexpr qsizetype fewOperands = 12;

/// Returns the other shapes that must be deleted if these are, apart from the members of groups among them.
[[nodiscard]] QList<ShapeId> lostWith(const Scene& scene, const QList<ShapeId>& ids);

/// Removes the shapes, the members of groups among them, and the others that `lostWith` names.
void removeShapes(Scene& scene, const QList<ShapeId>& ids);

/// Makes a change, after which the shapes that nobody has named get their default names afresh.
void keepingDefaultNames(Scene& scene, const std::function<void()>& change);

/// Renames a shape, and with it those whose default names mention it. An empty name gives the default.
void renameShape(Scene& scene, const ShapeId& id, const QString& name);

/// Replaces one operand, as `setOperands` does.
QString setOperand(Scene& scene, const ShapeId& id, qsizetype position, const ShapeId& operand);

/// Returns the shapes that could be operands of this one: those that its kind allows, and that are not made from
/// it.
[[nodiscard]] QList<ShapeId> possibleOperands(const Scene& scene, const Shape& shape);

} // namespace steradian::app
