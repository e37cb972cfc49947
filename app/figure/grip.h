#pragma once

#include "model/scene.h"

namespace steradian::app {

/// A part of a shape that the pointer can take.
struct Grip {
    enum class Part { Inside, Axis, Rim, Tilt, Roll, Vertex, EdgeMiddle, Marker };

    ShapeId shape;
    Part part = Part::Inside;
    /// The vertex, or the one at the start of the edge.
    qsizetype index = 0;

    friend bool operator==(const Grip&, const Grip&) = default;
};

} // namespace steradian::app
