#include "authoring/step_scene.h"

#include "figure/projections/view_camera.h"
#include "io/scene/scene_writer.h"
#include "io/scene/view_json.h"

namespace steradian::app {
namespace {

ViewState viewForStep(const Snapshot& snapshot) {
    ViewState view = snapshot.savedView();
    view.showsPlot = view.showsPlot && view.plot && view.plot->fits(snapshot.scene());
    if (!view.showsPlot) {
        view.plot.reset();
    }
    return view;
}

/// The same for two views that look the same, though the window may have worked out more of one's cameras.
QString lookOf(const Snapshot& snapshot, AngleUnit unit) {
    ViewState view = viewForStep(snapshot);
    const QList<Projection> shown = snapshot.shownProjections();
    view.selected.clear();
    view.mapViewpoints.clear();
    for (const Projection projection : shown) {
        if (isMap(projection)) {
            view.mapViewpoints[projection] = cameraOf(snapshot.measured, snapshot.view, projection, {}).viewpoint();
        }
    }
    if (!shown.contains(Projection::Space)) {
        view.spaceViewpoint.reset();
    }
    return viewJson(snapshot.scene(), view, unit);
}

} // namespace

std::shared_ptr<const StepScene> stepSceneOf(const Snapshot& snapshot, AngleUnit unit) {
    const ViewState view = viewForStep(snapshot);
    const QByteArray bytes = serializeSceneInUnit(snapshot.scene(), view, unit);
    return std::make_shared<const StepScene>(
        StepScene{{snapshot.measured.full(), view, unit}, QString::fromUtf8(bytes).trimmed()});
}

PictureChange changeBetween(const StepScene& step, const Snapshot& shown) {
    const Snapshot own = step.snapshot();
    if (own.scene() != shown.scene()) {
        return PictureChange::Scene;
    }
    if (shown.notation.angleUnit != step.file.angleUnit ||
        lookOf(own, step.file.angleUnit) != lookOf(shown, step.file.angleUnit)) {
        return PictureChange::View;
    }
    return own.selection.shapes == initialSelection(shown.scene(), shown.selection.shapes).shapes
               ? PictureChange::None
               : PictureChange::Selection;
}

} // namespace steradian::app
