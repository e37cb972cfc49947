#pragma once

#include "document/document.h"
#include "figure/grip.h"
#include "tools/snapping.h"

namespace steradian::app {

/// The edit that carries a grip from one point of the sphere to another.
/// It applies to the scene as it was when the drag began, so no error builds up along the way.
[[nodiscard]] Document::Edit dragEdit(const MeasuredScene& measured, const Grip& grip, const Direction& from,
                                      const Direction& to, const Snapper& snapper, AngleUnit unit);

/// For the undo history.
[[nodiscard]] QString dragDescription(const Grip& grip, const Shape& shape);

/// For the status bar: what dragging this grip would do.
[[nodiscard]] QString gripHint(const Grip& grip, const Shape& shape);

} // namespace steradian::app
