#pragma once

#include "measure/measurement.h"

namespace steradian::app {

/// A cone that holds the shapes and those that they are made from; with no ids, all that are visible.
[[nodiscard]] std::optional<Cone> extentOf(const MeasuredScene& measured, const QList<ShapeId>& ids);

/// Returns the projection and the viewpoint that show the whole scene, for a file that has no view of its own.
[[nodiscard]] ViewState viewShowing(const MeasuredScene& measured, Graticule graticule);

} // namespace steradian::app
