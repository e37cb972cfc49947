#include "ui/commands/mesh_commands.h"

#include "background/background.h"
#include "figure/space/framing.h"
#include "io/regions/foreign_formats.h"
#include "kinds/solid/presenter/solid_presenter.h"
#include "ui/commands/adding_solids.h"
#include "ui/dialogs/mesh_dialog.h"

#include <QFileInfo>

namespace steradian::app {
namespace {

struct ChosenMesh {
    Scene scene;
    MeshPlace place;
};

std::optional<ChosenMesh> chooseMesh(const QByteArray& bytes, const QString& path, MeshUse use,
                                     LengthUnit likelyUnit, QWidget* parent) {
    if (const std::optional<QString> fault = foreignFormatFault(bytes, path)) {
        throw Problem(ProblemCode::UnsupportedFormat, *fault);
    }
    const std::optional<MeshFormat> format = meshFormatOf(bytes, path);
    if (!format) {
        throw Problem(ProblemCode::UnsupportedFormat, Text::tr("this is no STL, OBJ or PLY mesh"));
    }
    const auto mesh = Background::await(
        [bytes, format] { return std::make_shared<const MeshReading>(readMesh(bytes, *format)); });
    const std::optional<MeshChoice> choice =
        askAboutMesh(*mesh, QFileInfo(path).fileName(), use, likelyUnit, parent);
    if (!choice) {
        return std::nullopt;
    }
    Scene scene = Background::await([mesh, options = choice->options] { return sceneOfMesh(*mesh, options); });
    if (mesh->objects.size() == 1 && mesh->objects.front().name.isEmpty() &&
        !QFileInfo(path).completeBaseName().isEmpty()) {
        scene.shape(wholeFileId).name = labelText(QFileInfo(path).completeBaseName(), 60);
    }
    return ChosenMesh{scene, choice->place};
}

} // namespace

std::optional<SceneFile> openMesh(const QByteArray& bytes, const QString& path, QWidget* parent) {
    const std::optional<ChosenMesh> chosen = chooseMesh(bytes, path, MeshUse::Open, LengthUnit::Metres, parent);
    if (!chosen) {
        return std::nullopt;
    }
    return Background::await([mesh = *chosen] {
        Scene scene = mesh.scene;
        if (mesh.place == MeshPlace::InSight) {
            standBack(scene);
        } else if (mesh.place == MeshPlace::AroundObserver) {
            standAmongSolids(scene);
        }
        SceneFile file = fileOfMeshScene(scene, {});
        if (mesh.place == MeshPlace::AroundObserver) {
            file.view.selected = {meshSkyId}; // It is what is asked for in a street.
            // From high up, so that the houses do not hide the street.
            file.view.spaceViewpoint =
                framingOfObserver(file.measured.sight(), {Angle::degrees(-120), Angle::degrees(55)});
        }
        return file;
    });
}

void importMesh(Workspace& workspace, const QByteArray& bytes, const QString& path, QWidget* parent) {
    const std::optional<ChosenMesh> chosen =
        chooseMesh(bytes, path, MeshUse::Add, workspace.scene().lengthUnit, parent);
    if (!chosen) {
        return;
    }
    const Refusal refusal = addSolids(
        workspace.document(), Text::tr("Import Mesh"), [&mesh = *chosen](Scene& scene, Selection& selection) {
            const Direction look = mesh.place == MeshPlace::AsGiven ? Direction() : clearestLook(scene, {}).first;
            selection = {addSolidsOf(mesh.scene, scene)};
            if (mesh.place != MeshPlace::AsGiven) {
                bringIntoSight(scene, selection.shapes, look);
            }
        });
    if (refusal) {
        throw Problem(ProblemCode::OverLimit, *refusal);
    }
}

} // namespace steradian::app
