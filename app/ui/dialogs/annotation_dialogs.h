#pragma once

#include "measure/snapshot.h"

class QWidget;

// Each returns what the user made of the annotation, or nothing if they cancelled.

namespace steradian::app {

/// If there are several `views`, it asks for the view too.
[[nodiscard]] std::optional<FreeText> askAboutText(FreeText text, const QList<Projection>& views, QWidget* parent);
[[nodiscard]] std::optional<DimensionLine> askAboutDimension(const DimensionLine& line, const Snapshot& snapshot,
                                                             QWidget* parent);

} // namespace steradian::app
