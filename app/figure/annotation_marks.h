#pragma once

#include "figure/drawing.h"
#include "measure/snapshot.h"

namespace steradian::app {

/// Adds a view's annotations to its drawing. Labels that are placed later keep clear of them. `selected` is lit.
void addAnnotations(Drawing& drawing, const Snapshot& snapshot, Projection view, std::optional<qsizetype> selected);

/// The `place` of a FreeText whose middle is at a pixel of a view.
[[nodiscard]] QPointF placeOfTextAt(QPointF pixel, QSizeF view);

} // namespace steradian::app
