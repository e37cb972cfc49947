#pragma once

#include "scene/kind.h"

// Changes to what belongs to which group, in which every solid stays where it is. A function that returns a text
// returns a remark for the user if an expression had to be dropped, and otherwise an empty one.

namespace steradian::app {

/// Makes a change to the scene's groups, and then gives each shape that has changed its group the numbers that keep
/// it in place. A centre that follows variables goes on following them, and takes on those of a group that is gone.
QString keepingPlaces(Scene& scene, AngleUnit unit, const std::function<void()>& change);

/// Gives a shape other operands. One that joins a group leaves its old group, and one that leaves a group goes to
/// the group around that.
QString setOperands(Scene& scene, const ShapeId& id, const QList<ShapeId>& operands);

/// Takes the shapes off the lists of all groups. Call it within `keepingPlaces`.
void unlistFromGroups(Scene& scene, const QList<ShapeId>& ids);

/// Moves solids and assemblies as one. Unlike in a drag, a coordinate such as `d` becomes `d + 2`.
void shiftShapes(Scene& scene, const QList<ShapeId>& ids, const Vec3& shift, AngleUnit unit);

/// Returns the box round the parts of some shapes, in the coordinates of a frame and along its axes.
[[nodiscard]] SolidBounds boundsIn(const RigidMotion& frame, const Scene& scene, const QList<ShapeId>& ids);

/// Returns two steps along the axes of a frame, each of which takes a copy clear of the shapes. They run across the
/// observer's line of sight, or along shapes that are flat.
[[nodiscard]] std::array<Vec3, 2> clearSteps(const RigidMotion& frame, const Scene& scene,
                                             const QList<ShapeId>& ids);

} // namespace steradian::app
