#pragma once

#include "io/meshes/mesh_scene.h"

class QWidget;

namespace steradian::app {

enum class MeshUse { Open, Add };

struct MeshChoice {
    MeshOptions options;
    /// It keeps its coordinates, and the observer theirs. Otherwise one of them moves, for a good view.
    bool staysInPlace = false;
};

/// Asks what a mesh file seldom says: its unit, and which way is up. Nothing if the user cancels.
[[nodiscard]] std::optional<MeshChoice> askAboutMesh(const MeshReading& mesh, const QString& source, MeshUse use,
                                                     LengthUnit likelyUnit, QWidget* parent);

} // namespace steradian::app
