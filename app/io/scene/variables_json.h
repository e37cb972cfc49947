#pragma once

#include "scene/field_json.h"

namespace steradian::app {

/// Throws a Problem with the place and the cause.
[[nodiscard]] QList<Variable> readVariables(const JsonNode& node, QStringList& warnings);

[[nodiscard]] QString variablesJson(const QList<Variable>& variables);

} // namespace steradian::app
