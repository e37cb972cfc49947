#pragma once

#include "scene/view_state.h"
#include "text/json_node.h"
#include "text/warning.h"

namespace steradian::app {

/// Reads the whole view except the plot, which can be read only once there is a scene.
[[nodiscard]] ViewState readView(const JsonNode& node, AngleUnit unit, Warnings& warnings);
[[nodiscard]] QString viewJson(const Scene& scene, const ViewState& view, AngleUnit unit);

} // namespace steradian::app
