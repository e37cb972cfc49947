#pragma once

#include "page/stop_grid.h"

#include <QMap>
#include <QPointF>

// A page cannot work out what a drag does. It knows where some point of the picture is in each frame, and shows the
// frame in which that point is nearest to the finger.

namespace steradian::app {

struct Drawing;

/// A point of a picture that might be dragged.
struct Landmark {
    QPointF pixel;
    /// How much one would expect to drag it, from 0 to 1.
    double appeal = 1;
};
/// Those of one view that are in sight. A key means the same point in each frame.
using Landmarks = QMap<QString, Landmark>;

[[nodiscard]] Landmarks landmarksOf(const Snapshot& snapshot, Projection projection, const Drawing& drawing);

struct DragHandle {
    QList<qsizetype> sliders;
    /// One for each frame. It is absent where the point is out of sight.
    QList<std::optional<QPointF>> places;
};

/// For each slider, picks the landmark that follows it best, if any does. `frames` are those of one view.
[[nodiscard]] QList<DragHandle> dragHandlesOf(const StopGrid& grid, const QList<Landmarks>& frames);

} // namespace steradian::app
