#include "io/scene/scene_file.h"

#include "io/meshes/vs3_file.h"
#include "io/regions/foreign_formats.h"
#include "io/regions/region_formats.h"
#include "io/regions/region_scene.h"
#include "io/scene/embedded_scene.h"
#include "text/files.h"
#include "text/text.h"

namespace steradian::app {
namespace {

SceneFile parseFileOfKind(FileKind kind, const QByteArray& bytes, const QString& path, const FileOptions& options) {
    if (const auto fault = kind == FileKind::Foreign ? foreignFormatFault(bytes, path) : std::nullopt) {
        throw Problem(ProblemCode::UnsupportedFormat, *fault);
    }
    if (kind == FileKind::Vs3) {
        const auto [scene, warnings] = sceneOfVs3(readVs3(bytes), options.mesh);
        return {.measured = MeasuredScene(scene),
                .view = {.selected = {scene.shapes.first().id}},
                .warnings = warnings};
    }
    if (const auto format = kind == FileKind::Regions ? regionFormatOf(bytes, path) : std::nullopt) {
        QList<Assumption> assumptions;
        return sceneOfRegions(readRegions(bytes, *format), options.outlines, assumptions);
    }
    return kind == FileKind::Table ? sceneOfTable(readTable(bytes, options.table), options.outlines)
                                   : parseScene(kind == FileKind::Picture ? sceneInPicture(bytes) : bytes);
}

Warnings idleOptionWarnings(FileKind kind, const FileOptions& options) {
    Warnings warnings;
    if (kind != FileKind::Table && (!options.table.columns.isEmpty() || options.table.angleUnit)) {
        warnings << Warning{WarningCode::IdleOption,
                            Text::tr("--columns and --angle-unit are for vertex tables, and have no effect here")};
    }
    if (kind != FileKind::Table && options.table.parts) {
        warnings << Warning{WarningCode::IdleOption,
                            Text::tr("--parts is for vertex tables, and has no effect here")};
    }
    if (kind != FileKind::Table && kind != FileKind::Regions && (options.outlines.edges || options.outlines.side)) {
        warnings << Warning{WarningCode::IdleOption,
                            Text::tr("--edges and --side are for files of outlines, and have no effect here")};
    }
    if (kind != FileKind::Mesh && kind != FileKind::Vs3 && (options.mesh.unit || options.mesh.up)) {
        warnings << Warning{WarningCode::IdleOption,
                            Text::tr("--length-unit and --up are for meshes, and have no effect here")};
    }
    return warnings;
}

/// Adds those about idle options, and puts the file's name before each.
Warnings completedWarnings(Warnings warnings, FileKind kind, const QString& path, const FileOptions& options) {
    warnings << idleOptionWarnings(kind, options);
    for (Warning& warning : warnings) {
        warning = warning.within(sourceName(path));
    }
    return warnings;
}

} // namespace

SceneFile sceneOfTable(const TableReading& table, const OutlineOptions& options) {
    QList<Assumption> assumptions;
    SceneFile file = sceneOfRegions(table.regions, options, assumptions);
    file.kind = FileKind::Table;
    return file;
}

SceneFile fileOfMeshScene(const Scene& scene, const Warnings& warnings) {
    return {MeasuredScene(scene), {.selected = {wholeFileId}}, AngleUnit::Degrees, warnings, FileKind::Mesh};
}

FileKind kindOfFile(const QByteArray& bytes, const QString& path) {
    if (isPng(bytes) || bytes.startsWith("%PDF") || isWebPage(bytes)) {
        return FileKind::Picture;
    }
    if (isVs3(bytes, path)) {
        return FileKind::Vs3;
    }
    if (foreignFormatFault(bytes, path)) {
        return FileKind::Foreign;
    }
    if (meshFormatOf(bytes, path)) {
        return FileKind::Mesh;
    }
    if (regionFormatOf(bytes, path)) {
        return FileKind::Regions;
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

std::optional<UnmeasuredMesh> parseMeshFile(const QByteArray& bytes, const QString& path,
                                            const FileOptions& options) {
    const std::optional<MeshFormat> format = meshFormatOf(bytes, path);
    if (!format || kindOfFile(bytes, path) != FileKind::Mesh) {
        return std::nullopt;
    }
    const MeshReading mesh = readMesh(bytes, *format);
    Warnings warnings = mesh.warnings;
    if (mesh.unit && mesh.unit != LengthUnit::Metres && !options.mesh.unit) {
        warnings << Warning{
            WarningCode::UnitAssumed,
            Text::tr("a comment gives the unit as %1, so lengths that name no unit are in that; to say "
                     "otherwise, use --length-unit")
                .arg(inQuotes(symbolOf(*mesh.unit))),
            {{"unit", symbolOf(*mesh.unit)}}};
    }
    return UnmeasuredMesh{sceneOfMesh(mesh, options.mesh),
                          completedWarnings(warnings, FileKind::Mesh, path, options)};
}

SceneFile parseFile(const QByteArray& bytes, const QString& path, const FileOptions& options) {
    if (const std::optional<UnmeasuredMesh> mesh = parseMeshFile(bytes, path, options)) {
        return fileOfMeshScene(mesh->scene, mesh->warnings);
    }
    const FileKind kind = kindOfFile(bytes, path);
    SceneFile file = parseFileOfKind(kind, bytes, path, options);
    file.kind = kind;
    file.warnings = completedWarnings(file.warnings, kind, path, options);
    return file;
}

QString sourceName(const QString& path) {
    return path == u'-' ? Text::tr("standard input") : path;
}

SceneFile loadScene(const QString& path, const FileOptions& options) {
    return naming(path, [&] { return parseFile(readBytes(path), path, options); });
}

} // namespace steradian::app
