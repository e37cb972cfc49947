#pragma once

#include "scene/view_state.h"
#include "text/json_node.h"

namespace steradian::app {

/// All but the plot, which needs the scene.
[[nodiscard]] ViewState readView(const JsonNode& node, AngleUnit unit, QStringList& warnings);
[[nodiscard]] QString viewJson(const Scene& scene, const ViewState& view, AngleUnit unit);

} // namespace steradian::app
