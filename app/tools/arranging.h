#pragma once

#include "document/edit.h"

#include <steradian/snapping.h>

// Edits that move each selected solid, group or array on its own. They are made as drags are, so that a number
// that follows from a variable changes the variable.

namespace steradian::app {

/// Gives them the same least, middle or greatest coordinate along a unit vector: that of them all together.
[[nodiscard]] Edit aligning(const MeasuredScene& measured, const Vec3& way, ExtentPlace place, AngleUnit unit);

/// Puts the lowest point of each at z = 0.
[[nodiscard]] Edit grounding(const MeasuredScene& measured, AngleUnit unit);

/// Turns each about its middle until its axis lies along the line of sight. A disc or a rectangle shows its front,
/// and anything else its −z end, as a new one does.
[[nodiscard]] Edit facingObserver(const MeasuredScene& measured, AngleUnit unit);

} // namespace steradian::app
