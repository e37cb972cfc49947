#pragma once

#include "scene/field_json.h"
#include "text/warning.h"

namespace steradian::app {

/// Throws a Problem with the place and the cause.
[[nodiscard]] QList<Variable> readVariables(const JsonNode& node, int version, Warnings& warnings);

[[nodiscard]] QString variablesJson(const QList<Variable>& variables);

} // namespace steradian::app
