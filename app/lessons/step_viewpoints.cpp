#include "lessons/step_viewpoints.h"

namespace steradian::app {

void restoreViewpoints(Display& display, const ViewState& ofStep) {
    display.resetViewpoints(ofStep.viewpoint);
    for (const auto& [map, viewpoint] : ofStep.mapViewpoints.asKeyValueRange()) {
        display.setViewpoint(viewpoint, map);
    }
    if (!ofStep.spaceViewpoint || ofStep.spaceViewpoint->chosen == SpaceViewpoint::Chosen::Nothing) {
        return;
    }
    SpaceViewpoint wanted = *ofStep.spaceViewpoint;
    // A step that gives only a direction leaves the framing to the view.
    if (const std::optional<SpaceViewpoint> shown = display.view().spaceViewpoint;
        shown && wanted.chosen == SpaceViewpoint::Chosen::Direction) {
        wanted.target = shown->target;
        wanted.reach = shown->reach;
    }
    display.setSpaceViewpoint(wanted);
}

} // namespace steradian::app
