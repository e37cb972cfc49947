#pragma once

#include "model/scene.h"

// Changes to the set of shapes. Those that add one return its id; those that cannot be done throw a Problem.

namespace steradian::app {

/// The part of the sphere in sight, where new shapes are put.
struct Stage {
    Direction centre;
    /// About how far the view reaches from its centre.
    Angle reach = quarterTurn;
    AngleUnit unit = AngleUnit::Degrees;
};

/// The scene of the first start: two cones as in the paper's Figure 1.
[[nodiscard]] Scene figureOne();

/// The second cone of a scene is put across the first one's rim, and brings their intersection with it.
ShapeId addCone(Scene& scene, const Stage& stage);

/// Of the selected cone, or else the last. A scene without cones gets one.
ShapeId addSegment(Scene& scene, const QList<ShapeId>& selected, const Stage& stage);

/// Of the two selected cones, or else the first two that have no intersection yet.
ShapeId addIntersection(Scene& scene, const QList<ShapeId>& selected);

ShapeId addPolygon(Scene& scene, const QList<Coordinates>& vertices);

/// The copy is moved aside, so that it can be seen and grabbed.
ShapeId duplicateShape(Scene& scene, const ShapeId& id, const Stage& stage);

/// The other shapes that are made, at any depth, from these.
[[nodiscard]] QList<ShapeId> dependantsOf(const Scene& scene, const QList<ShapeId>& ids);

/// Removes their dependants too.
void removeShapes(Scene& scene, const QList<ShapeId>& ids);

/// Splits the edge after a vertex at its middle, and returns the new vertex's index.
qsizetype splitEdge(PolygonShape& polygon, qsizetype vertex, AngleUnit unit);

/// What a shape is called until someone names it.
[[nodiscard]] QString defaultName(const Scene& scene, const Shape& shape);

/// Renames a shape, and with it those whose default names mention it. An empty name gives the default.
void renameShape(Scene& scene, const ShapeId& id, const QString& name);

/// Makes a shape from another cone, keeping a default name true.
void setOperand(Scene& scene, const ShapeId& id, qsizetype position, const ShapeId& operand);

} // namespace steradian::app
