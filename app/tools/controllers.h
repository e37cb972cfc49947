#pragma once

#include "tools/controller.h"
#include "tools/space_controller.h"

namespace steradian::app {

/// Those of a window's two views.
struct Controllers {
    explicit Controllers(Workspace& workspace) : sphere(workspace), space(workspace) {}

    [[nodiscard]] std::array<ViewController*, 2> both() { return {&sphere, &space}; }

    Controller sphere;
    SpaceController space;
};

} // namespace steradian::app
