#pragma once

#include "tools/controller.h"
#include "tools/space_controller.h"

namespace steradian::app {

/// The controllers of a window's views, of which the window shows one or two.
struct Controllers {
    explicit Controllers(Workspace& shown) : workspace(shown), sphere(shown), secondSphere(sphere), space(shown) {}

    [[nodiscard]] std::array<ViewController*, 3> all() { return {&sphere, &secondSphere, &space}; }

    /// Returns the controller of the view that has the pointer or the keys, or else that of the sphere if it is
    /// shown.
    [[nodiscard]] ViewController& inUse() {
        const bool showsSpace = workspace.shownProjections().contains(Projection::Space);
        if (!sphere.isShown() || (showsSpace && space.isInUse() && !sphere.isDrawingPolygon())) {
            return space;
        }
        return secondSphere.isShown() && secondSphere.isInUse() ? secondSphere : sphere;
    }

    const Workspace& workspace;
    Controller sphere;
    /// This one controls a map beside the globe.
    Controller secondSphere;
    SpaceController space;
};

} // namespace steradian::app
