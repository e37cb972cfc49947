#pragma once

#include "io/meshes/mesh_file.h"
#include "scene/scene.h"

#include <steradian/solid.h>

namespace steradian::app {

/// The id of all that a file other than a scene holds, and of the rest of a mesh's sphere.
inline const ShapeId wholeFileId = "P";
inline const ShapeId meshSkyId = "Sky";

/// A solid for each object, their union if there are several, and the sky. The observer is at the origin.
[[nodiscard]] Scene sceneOfMesh(const MeshReading& mesh, const MeshOptions& options);

/// Adds the solids of such a scene to another, as large as they are. Returns their new ids.
QList<ShapeId> addSolidsOf(const Scene& source, Scene& scene);

/// Moves solids together, so that the observer sees them in that direction, from outside and not from very far.
void bringIntoSight(Scene& scene, const QList<ShapeId>& solids, const Direction& direction);
/// Moves the observer instead.
void standBackFrom(Scene& scene, const QList<ShapeId>& solids);

/// The least box round them, along the world's axes. They are not turned.
[[nodiscard]] SolidBounds boundsOfMeshes(const Scene& scene, const QList<ShapeId>& solids);

} // namespace steradian::app
