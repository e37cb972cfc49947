#pragma once

#include "scene/parts.h"

namespace steradian::app {

/// Makes the observer a source, or a point if there is none. All solids stay where they are.
void setSource(Scene& scene, const std::optional<SceneSource>& source);

/// Makes the Source of a scene that has one, from its parts and their Space. Throws a Problem if an id is not a
/// solid's, or if the solids have no area or no volume.
[[nodiscard]] Source sourceOf(const Scene& scene, const SceneSource& source, const SceneParts& parts,
                              const Space& space);

/// Where distances and directions are taken from: the point observer, or the centroid of the source. Throws a
/// Problem if the source is invalid.
[[nodiscard]] Vec3 originOf(const Scene& scene);

/// Returns whether the shape is in the source, or in an assembly that is.
[[nodiscard]] bool movesSource(const Scene& scene, const ShapeId& id);

/// Such as "the surface of Paper".
[[nodiscard]] QString sourceText(const Scene& scene, const SceneSource& source);

} // namespace steradian::app
