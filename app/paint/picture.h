#pragma once

#include "measure/snapshot.h"
#include "paint/sheet.h"

namespace steradian::app {

struct Drawing;

/// One view without handles, laid out at this size. On the sphere, labels leave room for a ring at each of `knobs`.
[[nodiscard]] Drawing drawingOf(const Snapshot& snapshot, Projection projection, QSizeF size,
                                const QList<QPointF>& knobs = {});

// The rest throw a Problem if the size is past a limit.

[[nodiscard]] Sheet sheetOf(const Snapshot& snapshot, const PictureOptions& options);

[[nodiscard]] double legendWidth(const Snapshot& snapshot, const PictureOptions& options);

/// As the picture is laid out, if it has one.
[[nodiscard]] std::optional<QSizeF> spaceViewSize(const Snapshot& snapshot, const PictureOptions& options);

/// The view without handles.
[[nodiscard]] QImage renderPicture(const Snapshot& snapshot, const PictureOptions& options);

/// The same as a file of the options' format. A PNG or an SVG has the scene inside.
[[nodiscard]] QByteArray pictureFile(const Snapshot& snapshot, const PictureOptions& options);

} // namespace steradian::app
