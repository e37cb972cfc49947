#include "study/open_file.h"

#include "measure/source_report.h"
#include "scene/observer.h"
#include "study/value_rows.h"
#include "text/files.h"
#include "text/number_text.h"
#include "text/text.h"

#include <QJsonArray>

namespace steradian::app {
namespace {

SceneFile changedFile(const QByteArray& bytes, const QString& path, const OpenOptions& options) {
    if (options.changes.isEmpty()) {
        return parseFile(bytes, path, options.file);
    }
    // `parseFile` would measure a mesh from the origin first, which can take longer than all the rest.
    const std::optional<UnmeasuredMesh> mesh = parseMeshFile(bytes, path, options.file);
    SceneFile file = mesh ? fileOfMeshScene({}, mesh->warnings) : parseFile(bytes, path, options.file);
    const ChangedScene changed =
        mesh ? changeScene(mesh->scene, options.changes, file.angleUnit)
             : changeScene(file.measured.scene(), options.changes, file.angleUnit, file.measured);
    file.measured = changed.measured;
    file.warnings << changed.warnings;
    return file;
}

} // namespace

Warnings farObserverWarnings(const SceneFile& file, const QString& path, const SceneChanges& changes) {
    if (file.kind != FileKind::Mesh || changes.observer || changes.source) {
        return {};
    }
    Scene scene = file.measured.scene();
    const SolidBounds bounds = boundsOfSolids(scene).value_or(SolidBounds());
    if (observerOf(scene).position != Vec3{} || !isFarFromOrigin(bounds)) {
        return {};
    }
    standAmongSolids(scene);
    const auto [x, y, z] = observerOf(scene).position;
    return {Warning{
        WarningCode::ObserverFarAway,
        Text::tr(
            "%1: the observer is at the origin, %2 from the model, which may be in map coordinates; to look from "
            "within it, use an option such as --observer=%3,%4,%5")
            .arg(sourceName(path), plainLengthText(norm(bounds.middle), scene.lengthUnit, 4), exactText(x),
                 exactText(y), exactText(z)),
        {{"distance", norm(bounds.middle)}, {"suggestedObserver", QJsonArray{x, y, z}}}}};
}

SceneFile openFile(const QString& path, const OpenOptions& options) {
    return openBytes(naming(path, [&] { return readBytes(path); }), path, options);
}

SceneFile openBytes(const QByteArray& bytes, const QString& path, const OpenOptions& options) {
    SceneFile file = naming(path, [&] { return changedFile(bytes, path, options); });
    if (!options.warnsOfView) {
        return file;
    }
    file.warnings << farObserverWarnings(file, path, options.changes);
    for (const Warning& warning : warningsOfSource(file.measured) + warningsOfShapes(file.measured)) {
        file.warnings << warning.within(sourceName(path));
    }
    return file;
}

} // namespace steradian::app
