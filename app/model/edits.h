#pragma once

#include "model/scene.h"

#include <steradian/curve.h>

// Changes to the set of shapes. Those that add one return its id; those that cannot be done throw a Problem.

namespace steradian::app {

/// The part of the sphere in sight, where new shapes are put.
struct VisibleArea {
    Direction centre;
    /// About how far the view reaches from its centre.
    Angle reach = quarterTurn;
    AngleUnit unit = AngleUnit::Degrees;
};

/// The scene of the first start: two cones as in the paper's Figure 1.
[[nodiscard]] Scene figureOne();
/// Cones of 0.6 and 0.2 of the sphere, as in Figure 3.
[[nodiscard]] Scene figureThree();

/// The second cone of a scene is put across the first one's rim, and brings their intersection with it.
ShapeId addCone(Scene& scene, const VisibleArea& area);

/// Of the selected cone, or else the last. A scene without cones gets one.
ShapeId addSegment(Scene& scene, const QList<ShapeId>& selected, const VisibleArea& area);

/// Of the selected shapes, in the order in which they were selected. With too few selected, an intersection is of
/// the first two cones that have none yet, and a scene of just two shapes gives those.
ShapeId addCombination(Scene& scene, Operation operation, const QList<ShapeId>& selected);

ShapeId addCurve(Scene& scene, const CurveShape& curve);

ShapeId addPolygon(Scene& scene, const QList<Coordinates>& vertices);

/// Hides the curve of that id, and adds a polygon on the same side of it.
ShapeId inscribePolygon(Scene& scene, const ShapeId& id, const Curve& curve, qsizetype vertices, AngleUnit unit);

/// The copy is moved aside, so that it can be seen and grabbed.
ShapeId duplicateShape(Scene& scene, const ShapeId& id, const VisibleArea& area);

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

/// These keep a default name true.
void setOperand(Scene& scene, const ShapeId& id, qsizetype position, const ShapeId& operand);
void setOperation(Scene& scene, const ShapeId& id, Operation operation);

/// What a shape could be made from: any cone for a segment, and otherwise any shape that is not made from it.
[[nodiscard]] QList<ShapeId> possibleOperands(const Scene& scene, const Shape& shape);

} // namespace steradian::app
