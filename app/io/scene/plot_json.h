#pragma once

#include "scene/sweep.h"
#include "text/json_node.h"
#include "text/warning.h"

// A plot, as a scene's view and a lesson's step hold it. Its ends are in the file's angle unit.

namespace steradian::app {

/// Throws a Problem with the place and the cause.
[[nodiscard]] PlotSpec readPlot(const JsonNode& node, const Scene& scene, AngleUnit unit, Measure measure,
                                Warnings& warnings);

[[nodiscard]] QString plotJson(const PlotSpec& plot, bool isShown, AngleUnit unit);

} // namespace steradian::app
