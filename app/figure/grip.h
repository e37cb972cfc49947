#pragma once

#include "scene/scene.h"

namespace steradian::app {

/// A part of a shape that the pointer can take.
struct Grip {
    /// The last four are in the space view.
    enum class Part { Inside, Handle, Outline, Vertex, EdgeMiddle, Arrow, Size, Tilt, Roll };

    ShapeId shape;
    Part part = Part::Inside;
    /// The vertex, or the one at the start of the edge. Each kind numbers its own handles and parts of its outline.
    qsizetype index = 0;

    friend bool operator==(const Grip&, const Grip&) = default;
};

/// What a drag of a grip is called.
struct GripWords {
    /// For the undo history.
    QString description;
    /// For the status bar.
    QString hint;
};

} // namespace steradian::app
