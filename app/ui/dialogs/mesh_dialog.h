#pragma once

#include "io/meshes/mesh_scene.h"

class QWidget;

namespace steradian::app {

enum class MeshUse { Open, Add };

/// In the order of the dialog's choices.
enum class MeshPlace {
    /// The mesh or the observer moves, for a good view from outside.
    InSight,
    /// The mesh and the observer keep their coordinates.
    AsGiven,
    AroundObserver,
};

struct MeshChoice {
    MeshOptions options;
    MeshPlace place = MeshPlace::InSight;
};

/// Asks what a mesh file seldom says: its unit, and which way is up. Nothing if the user cancels.
[[nodiscard]] std::optional<MeshChoice> askAboutMesh(const MeshReading& mesh, const QString& source, MeshUse use,
                                                     LengthUnit likelyUnit, QWidget* parent);

} // namespace steradian::app
