#pragma once

#include "text/length_units.h"
#include "text/warning.h"

#include <steradian/triangle_mesh.h>

#include <QByteArray>
#include <QList>

namespace steradian::app {

enum class MeshFormat { Stl, Obj, Ply };

/// In the order of `upAxisKeys`.
enum class UpAxis { Z, Y };
inline const QStringList upAxisKeys{"z", "y"};

/// What the formats have no place for. A unit given here overrules one in a comment.
struct MeshOptions {
    std::optional<LengthUnit> unit;
    std::optional<UpAxis> up;
};

struct MeshObject {
    /// It may be empty.
    QString name;
    std::vector<Vec3> vertices;
    FaceList faces;
};

struct MeshReading {
    /// At least one. Each has faces, and only the vertices that they use, each place once.
    std::vector<MeshObject> objects;
    Warnings warnings;
    /// If a comment in the file names one.
    std::optional<LengthUnit> unit;
};

/// By its content, and for an empty or broken one by its name. Nothing if it is no mesh.
[[nodiscard]] std::optional<MeshFormat> meshFormatOf(const QByteArray& bytes, const QString& path);

/// Throws a Problem with the place and the cause. No other file is opened, whatever this one names.
[[nodiscard]] MeshReading readMesh(const QByteArray& bytes, MeshFormat format);

} // namespace steradian::app
