#pragma once

#include "measure/snapshot.h"

#include <QSizeF>

#include <span>

namespace steradian::app {

/// The view with its cameras fixed, so that they hold still while the scene changes. That of the space view stands
/// back far enough for each of the `stages`, and is left as it is if there are none.
[[nodiscard]] ViewState steadyView(const Snapshot& start, const QList<Projection>& projections,
                                   std::span<const MeasuredScene> stages, QSizeF spaceSize);

} // namespace steradian::app
