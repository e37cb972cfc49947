#pragma once

#include "measure/measurement.h"

namespace steradian::app {

/// Returns the solids and assemblies among some shapes, without those that another of them is made from.
[[nodiscard]] QList<ShapeId> movableAmong(const Scene& scene, const QList<ShapeId>& ids);

/// Returns the parts of some shapes, in the world.
[[nodiscard]] std::vector<Solid> placedSolidsOf(const MeasuredScene& measured, const QList<ShapeId>& ids);

/// Returns the point about which one or more solids turn, and where their handles are. It is the mean of their
/// middles, since no turn moves that.
[[nodiscard]] Vec3 pivotOf(std::span<const Solid> solids);

/// Returns the shapes that clicks on a solid take, one after another: the groups around it from the outermost, the
/// array of a copy, and last the solid's own shape.
[[nodiscard]] QList<ShapeId> levelsOfSolid(const MeasuredScene& measured, std::size_t solid);

} // namespace steradian::app
