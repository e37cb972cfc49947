#pragma once

#include "scene/scene.h"

// How expressions and the numbers that they give are kept in step.

namespace steradian::app {

/// Works out the variables and every expression, puts the values into the shapes, and validates the result. Throws
/// a Problem with the place and the cause.
///
/// A number may have been moved since its expression last gave it. One without variables then loses its expression.
/// For one with variables that is a Problem: see `followDrag`.
void resolve(Scene& scene);

/// Settles what a drag did to numbers that have expressions. One that is just a variable changes that variable, any
/// other with variables holds still, and one without takes its new value. Returns what the user should be told.
[[nodiscard]] QString followDrag(Scene& scene, const Scene& before);

/// Passes a typed number on to the variables that it follows from, exactly. Returns false if there are none, or if
/// a moved number does not follow from a single free variable. The scene must then be discarded.
[[nodiscard]] bool followTyping(Scene& scene);

/// Drops the expressions of those of a shape's numbers that have been moved.
void releaseMovedNumbers(Scene& scene, const ShapeId& id);

} // namespace steradian::app
