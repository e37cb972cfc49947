#pragma once

#include "scene/field.h"

namespace steradian::app {

[[nodiscard]] std::shared_ptr<const Field> verticesField();

/// The component and the vertex, counted from 0, that a key such as lon3 names.
[[nodiscard]] std::optional<std::pair<Component, qsizetype>> vertexOfKey(const QString& key);

} // namespace steradian::app
