#pragma once

#include "io/meshes/mesh_scene.h"
#include "io/tables/table_reader.h"
#include "measure/snapshot.h"
#include "text/json_node.h"
#include "text/warning.h"

namespace steradian::app {

inline constexpr const char* sceneFormat = "steradian-scene";
/// The newest version of the file. A scene is saved in the oldest version that gives its values.
inline constexpr int sceneVersion = 3;

/// The file's words, in the order of `AngleUnit`.
inline const QStringList angleUnitKeys{"deg", "rad"};

/// The id of the polygon that a vertex table gives.
inline const ShapeId tablePolygonId = wholeFileId;

/// A Foreign one is in a known format that is not read. Parsing it throws a Problem that names the format.
enum class FileKind { Scene, Table, Picture, Mesh, Regions, Vs3, Foreign };

/// What the user says of a file that is no scene.
struct FileOptions {
    TableOptions table;
    MeshOptions mesh;
    OutlineOptions outlines;
};

struct SceneFile {
    MeasuredScene measured;
    ViewState view;
    AngleUnit angleUnit = AngleUnit::Degrees;
    Warnings warnings;
    FileKind kind = FileKind::Scene;
};

/// Throws a Problem with the place and the cause.
[[nodiscard]] SceneFile parseScene(const QByteArray& bytes);

/// A scene inside another file, which needs no format and version of its own.
[[nodiscard]] SceneFile readScene(const JsonNode& node);

/// Makes a scene of a table's outlines, as `sceneOfRegions` does.
[[nodiscard]] SceneFile sceneOfTable(const TableReading& table, const OutlineOptions& options = {});

/// Measures a scene from `sceneOfMesh`, and gives it a view in which the whole mesh is selected.
[[nodiscard]] SceneFile fileOfMeshScene(const Scene& scene, const Warnings& warnings);

/// Tells a file's kind by its content. An empty or broken scene is known by its name.
[[nodiscard]] FileKind kindOfFile(const QByteArray& bytes, const QString& path);

struct UnmeasuredMesh {
    Scene scene;
    Warnings warnings;
};

/// What `parseFile` reads from a mesh, for a caller who changes the scene first. Another kind of file gives
/// nothing.
[[nodiscard]] std::optional<UnmeasuredMesh> parseMeshFile(const QByteArray& bytes, const QString& path,
                                                          const FileOptions& options);

/// Reads a file of any kind. The warnings name the file.
[[nodiscard]] SceneFile parseFile(const QByteArray& bytes, const QString& path, const FileOptions& options = {});

/// Opens a file and calls `parseFile`. Problems name the file too. The path `-` is standard input.
[[nodiscard]] SceneFile loadScene(const QString& path, const FileOptions& options = {});

/// How messages name a path given to `loadScene`.
[[nodiscard]] QString sourceName(const QString& path);

/// Calls `action`, and puts the file's name before any Problem that it throws.
template <typename Action>
auto naming(const QString& path, const Action& action) {
    try {
        return action();
    } catch (const Problem& problem) {
        throw problem.within(sourceName(path));
    }
}

/// A file has one angle unit. It is the one in which most of the angles were typed, or else `preferredUnit`.
/// Throws a Problem if the result would be too large to open.
[[nodiscard]] QByteArray serializeScene(const Scene& scene, const ViewState& view, AngleUnit preferredUnit);
[[nodiscard]] inline QByteArray serializeScene(const Snapshot& snapshot) {
    return serializeScene(snapshot.scene(), snapshot.savedView(), snapshot.notation.angleUnit);
}

} // namespace steradian::app
