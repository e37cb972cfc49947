#pragma once

#include "io/meshes/mesh_file.h"
#include "scene/scene.h"

// The input files of View3D.

namespace steradian::app {

struct Vs3Surface {
    /// In the order of the letters S, O, M and N.
    enum class Role { Radiating, Obstruction, Mask, Null };

    Role role = Role::Radiating;
    qint64 number = 0;
    qint64 line = 0;
    QString name;
    /// Three or four, counter-clockwise from the front.
    std::vector<Vec3> corners;
    /// These two are indices of earlier surfaces.
    std::optional<std::size_t> base;
    std::optional<std::size_t> combinedWith;
};

struct Vs3Reading {
    QString title;
    /// At least one, in the order of the file.
    std::vector<Vs3Surface> surfaces;
    /// The lengths as the file wrote them, before any turn. Their digits give the rounding.
    std::vector<Vec3> writtenPoints;
    Warnings warnings;
};

/// Tells such a file by its content, or else by its name.
[[nodiscard]] bool isVs3(const QByteArray& bytes, const QString& path);

/// Throws a Problem with the line and the cause.
[[nodiscard]] Vs3Reading readVs3(const QByteArray& bytes);

struct Vs3Scene {
    Scene scene;
    /// They include those of the reading.
    Warnings warnings;
};

/// Makes the mesh Sn of surface n and those that are combined with it. The observer is in the middle. Throws a
/// Problem with the line of a surface that a scene cannot hold.
[[nodiscard]] Vs3Scene sceneOfVs3(Vs3Reading reading, const MeshOptions& options = {});

} // namespace steradian::app
