#pragma once

#include "scene/catalogue.h"
#include "text/json_node.h"

namespace steradian::app {

inline constexpr const char* cataloguesKey = "catalogues";

/// Throws a Problem with the place and the cause.
[[nodiscard]] QList<Catalogue> readCatalogues(const JsonNode& node, const Scene& scene, Warnings& warnings);
[[nodiscard]] QString cataloguesJson(const QList<Catalogue>& catalogues);

} // namespace steradian::app
