#pragma once

#include "scene/scene.h"
#include "text/json_node.h"

namespace steradian::app {

inline constexpr const char* annotationsKey = "annotations";

/// The scene must have its shapes already. Throws a Problem.
[[nodiscard]] QList<Annotation> readAnnotations(const JsonNode& node, const Scene& scene, Warnings& warnings);
[[nodiscard]] QString annotationsJson(const QList<Annotation>& annotations);

} // namespace steradian::app
