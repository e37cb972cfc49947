#pragma once

#include "figure/grip.h"
#include "figure/snapping.h"
#include "measure/measurement.h"

namespace steradian::app {

/// A grip, carried from one point of the sphere to another.
struct Drag {
    MeasuredScene measured;
    Grip grip;
    Direction from;
    Direction to;
    Snapper snapper;
    AngleUnit unit;
    /// The longitude that it has travelled on the way, which can be more than half a turn.
    Angle eastwards;
};

} // namespace steradian::app
