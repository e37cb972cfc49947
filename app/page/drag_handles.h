#pragma once

#include "page/stop_grid.h"

#include <QPointF>
#include <QSize>

// A page cannot work out what a drag does. It knows where some point of the picture is in each frame, and shows the
// frame in which that point is nearest to the finger.

namespace steradian::app {

/// A point of a picture that follows one slider, or both.
struct DragHandle {
    qsizetype view = 0;
    /// It names the same point in each frame.
    QString landmark;
    QList<qsizetype> sliders;
};

/// Gives the step at one frame of its grid, or nothing if its scene cannot have those values.
using SnapshotSource = std::function<std::optional<Snapshot>(qsizetype frame)>;

/// The size at which a view is laid out. Its labels can still be read when it is as narrow as a phone.
[[nodiscard]] QSize pageSizeOf(Projection projection);

/// For each view and slider, picks the point that follows the slider best, if any does.
[[nodiscard]] QList<DragHandle> dragHandlesOf(const StopGrid& grid, const QList<Projection>& views,
                                              const SnapshotSource& snapshotAt);

/// Returns the places of the handles that belong to the view with this index and are in sight, by their own
/// indices.
[[nodiscard]] QMap<qsizetype, QPointF> placesOf(const QList<DragHandle>& handles, const Snapshot& snapshot,
                                                const QList<Projection>& views, qsizetype view);

} // namespace steradian::app
