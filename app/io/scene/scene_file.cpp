#include "io/scene/scene_file.h"

#include "io/scene/embedded_scene.h"
#include "kinds/polygon/polygon.h"
#include "text/files.h"
#include "text/text.h"

namespace steradian::app {

SceneFile sceneOfTable(const TableReading& table) {
    Scene scene;
    addPolygon(scene, table.vertices);
    SceneFile file{MeasuredScene(scene), {}, table.unit, {}, FileKind::Table};
    for (const auto& [finding, flagAdvice] : table.assumptions) {
        file.warnings << finding + flagAdvice;
    }
    // A few thousand vertices place the view as well as a million.
    std::vector<Direction> outline;
    for (qsizetype index = 0; index < table.vertices.size(); index += 1 + table.vertices.size() / 4000) {
        outline.push_back(directionOf(table.vertices[index]));
    }
    file.view.viewpoint = framing(enclosingCone(outline));
    return file;
}

SceneFile fileOfMeshScene(const Scene& scene, const QStringList& warnings) {
    return {MeasuredScene(scene), {.selected = {wholeFileId}}, AngleUnit::Degrees, warnings, FileKind::Mesh};
}

FileKind kindOfFile(const QByteArray& bytes, const QString& path) {
    if (meshFormatOf(bytes, path)) {
        return FileKind::Mesh;
    }
    if (isPng(bytes) || bytes.startsWith("%PDF")) {
        return FileKind::Picture;
    }
    // Whatever the encoding, the first printable ASCII byte is the first character.
    const auto* first =
        std::find_if(bytes.begin(), bytes.end(), [](char byte) { return byte > ' ' && byte < 127; });
    if (first == bytes.end() || *first == '{' || path.endsWith(".steradian", Qt::CaseInsensitive) ||
        path.endsWith(".json", Qt::CaseInsensitive)) {
        return FileKind::Scene;
    }
    return *first == '<' ? FileKind::Picture : FileKind::Table;
}

SceneFile parseFile(const QByteArray& bytes, const QString& path, const FileOptions& options) {
    const FileKind kind = kindOfFile(bytes, path);
    SceneFile file;
    if (const std::optional<MeshFormat> format =
            kind == FileKind::Mesh ? meshFormatOf(bytes, path) : std::nullopt) {
        const MeshReading mesh = readMesh(bytes, *format);
        file = fileOfMeshScene(sceneOfMesh(mesh, options.mesh), mesh.warnings);
    } else {
        file = kind == FileKind::Table ? sceneOfTable(readTable(bytes, options.table))
                                       : parseScene(kind == FileKind::Picture ? sceneInPicture(bytes) : bytes);
    }
    file.kind = kind;
    if (kind != FileKind::Table && (!options.table.columns.isEmpty() || options.table.angleUnit)) {
        file.warnings << Text::tr(
            "--columns and --angle-unit are for vertex tables, and have no effect on a scene");
    }
    if (kind != FileKind::Mesh && (options.mesh.unit || options.mesh.up)) {
        file.warnings << Text::tr("--length-unit and --up are for meshes, and have no effect here");
    }
    for (QString& warning : file.warnings) {
        warning.prepend(sourceName(path) + ": ");
    }
    return file;
}

QString sourceName(const QString& path) {
    return path == u'-' ? Text::tr("standard input") : path;
}

SceneFile loadScene(const QString& path, const FileOptions& options) {
    return naming(path, [&] { return parseFile(readBytes(path), path, options); });
}

} // namespace steradian::app
