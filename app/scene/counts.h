#pragma once

#include "scene/quantity.h"
#include "scene/scene.h"

#include <algorithm>

namespace steradian::app {

/// The key of an array's number of copies.
inline constexpr QLatin1StringView countKey("count");

/// Whether it is an array's count, or the variable that one is set to.
[[nodiscard]] inline bool isCount(const Scene& scene, const Quantity& quantity) {
    if (!quantity.isVariable()) {
        return quantity.key == countKey;
    }
    return std::any_of(scene.shapes.begin(), scene.shapes.end(), [&](const Shape& shape) {
        return !shape.operands.isEmpty() && shape.expressions.value(countKey).text.trimmed() == quantity.key;
    });
}

} // namespace steradian::app
