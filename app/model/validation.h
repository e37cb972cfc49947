#pragma once

#include "model/scene.h"

namespace steradian::app {

/// Throws a Problem, naming the shape and key, for the first thing that is wrong. Only the faults of a polygon or a
/// curve as a whole are left for `MeasuredScene` to find.
void validate(const Scene& scene);

/// Throws a Problem at `place` unless the coordinates name a direction.
void validate(const Coordinates& coordinates, const QString& place);

/// How messages name a key of a shape.
[[nodiscard]] QString placeOf(const ShapeId& id, const QString& key);

} // namespace steradian::app
