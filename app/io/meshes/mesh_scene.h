#pragma once

#include "io/meshes/mesh_file.h"
#include "scene/scene.h"

#include <steradian/solid.h>

namespace steradian::app {

/// The id of all that a file other than a scene holds, and of the rest of a mesh's sphere.
inline const ShapeId wholeFileId = "P";
inline const ShapeId meshSkyId = "Sky";

/// A solid for each object, their union if there are several, and the sky. The observer is at the origin, and the
/// rounding is the one that the vertices show.
[[nodiscard]] Scene sceneOfMesh(const MeshReading& mesh, const MeshOptions& options);

/// Adds the solids of such a scene to another, as large as they are, and takes over its rounding if that is
/// coarser. Returns their new ids.
QList<ShapeId> addSolidsOf(const Scene& source, Scene& scene);

/// Moves solids together, so that the observer sees them in that direction, from outside and not from very far.
void bringIntoSight(Scene& scene, const QList<ShapeId>& solids, const Direction& direction);
/// Moves the observer to a place from which all solids are in sight.
void standBack(Scene& scene);
/// Moves the observer to an open place near the middle of the solids, a little over what is there.
void standAmongSolids(Scene& scene);
/// Returns whether solids are so far from the origin, for their size, that they must be in map coordinates.
[[nodiscard]] bool isFarFromOrigin(const SolidBounds& bounds);

} // namespace steradian::app
