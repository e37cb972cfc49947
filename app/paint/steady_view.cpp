#include "paint/steady_view.h"

#include "figure/projections/view_camera.h"
#include "figure/space/framing.h"

namespace steradian::app {

ViewState steadyView(const Snapshot& start, const QList<Projection>& projections,
                     std::span<const MeasuredScene> stages, QSizeF spaceSize) {
    ViewState view = start.view;
    for (const Projection shown : projections) {
        if (isMap(shown)) {
            view.mapViewpoints[shown] = cameraOf(start.measured, view, shown, {}).viewpoint();
        }
    }
    if (!stages.empty()) {
        const SpaceCamera camera = spaceCameraOf(start, spaceSize);
        const bool fits = view.spaceViewpoint && std::ranges::all_of(stages, [&](const MeasuredScene& stage) {
                              return isWellFramed(camera, stage, start.selection.current());
                          });
        SpaceViewpoint viewpoint =
            fits ? camera.viewpoint() : framingInSpace(stages, {}, spaceSize, camera.viewpoint());
        viewpoint.chosen = SpaceViewpoint::Chosen::All;
        view.spaceViewpoint = viewpoint;
    }
    return view;
}

} // namespace steradian::app
