#pragma once

#include "tools/controller.h"
#include "tools/space_controller.h"

namespace steradian::app {

/// Those of a window's two views.
struct Controllers {
    explicit Controllers(Workspace& shown) : workspace(shown), sphere(shown), space(shown) {}

    [[nodiscard]] std::array<ViewController*, 2> both() { return {&sphere, &space}; }

    /// That of the view which has the pointer or the keys, or else of the sphere if it is shown.
    [[nodiscard]] ViewController& inUse() {
        const QList<Projection> shown = workspace.shownProjections();
        const bool isSpace = !shown.contains(Projection::Globe) ||
                             (shown.size() > 1 && space.isInUse() && !sphere.isDrawingPolygon());
        return *both().at(isSpace ? 1 : 0);
    }

    const Workspace& workspace;
    Controller sphere;
    SpaceController space;
};

} // namespace steradian::app
