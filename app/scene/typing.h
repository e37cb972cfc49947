#pragma once

#include "scene/quantity.h"

// What typing into a field does beyond `setText`. Each function throws a Problem that says why it cannot be done.

namespace steradian::app {

/// Works like `setText`, with these differences:
/// - A number that follows from one variable changes that variable. With = before it, it replaces the expression,
///   and an empty text replaces the expression with its present value.
/// - A variable takes the unit that is typed.
/// - "3 in ± 1 mm" also sets an uncertainty, and makes a variable to hold it if need be.
void typeText(Scene& scene, const Quantity& quantity, const QString& text, const Notation& notation);

/// Returns the names in a typed text that would have to become variables.
[[nodiscard]] QStringList missingVariables(const Scene& scene, const Quantity& quantity, const QString& text);

/// Works like `typeText`, but first makes those variables. They take the field's unit where they stand for its
/// length or angle, and start at values that leave the number as it is, if there are any.
void setTextWithNewVariables(Scene& scene, const Quantity& quantity, const QString& text, const Notation& notation);

} // namespace steradian::app
