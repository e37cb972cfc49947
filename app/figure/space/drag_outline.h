#pragma once

#include "figure/drawing.h"

#include <steradian/rigid_motion.h>

namespace steradian::app {

/// Where a drag has taken its solids or the observer, while the picture still shows where they were.
struct DragOutline {
    struct Box {
        RigidMotion frame;
        Vec3 halfSize{};
    };

    /// The point where their handles will be.
    Vec3 pivot{};
    /// A few of them.
    std::vector<Solid> solids;
    /// It holds all of them, and is absent if `solids` has all.
    std::optional<Box> bounds;
};

/// Draws it over all else, with no part hidden.
void addDragOutline(Drawing& drawing, const SpaceCamera& camera, const DragOutline& outline);

} // namespace steradian::app
