#pragma once

#include "authoring/draft.h"

// A step's numbers are in the units of its scene, and a unit that is written after one converts nothing.

namespace steradian::app {

/// Returns the step's keys as they must be in order to mean the same in the units of another scene. A formula is
/// rewritten to keep its value.
[[nodiscard]] QJsonObject keysInUnitsOf(const DraftStep& step, const SceneFile& other);

/// Says why `unit` cannot follow the expression's value. Returns nothing if it can, as any mere word does.
[[nodiscard]] QString unitRefusal(const QString& expression, const QString& unit, const SceneFile& file);

} // namespace steradian::app
