#pragma once

#include "scene/scene.h"

namespace steradian::app {

/// A part of a shape or of the observer that the pointer can take.
struct Grip {
    /// Those from Arrow on are in the space view. A Turn is about the world's x, y or z.
    enum class Part { Inside, Handle, Outline, Vertex, EdgeMiddle, Arrow, Size, Tilt, Roll, Turn, Side, Slice };

    /// It is empty if the grip is the observer's.
    ShapeId shape;
    Part part = Part::Inside;
    /// The vertex, or the one at the start of the edge. Each kind numbers its own handles and parts of its outline.
    qsizetype index = 0;
    bool isOfObserver = false;

    [[nodiscard]] static Grip ofObserver(Part part = Part::Inside) { return {.part = part, .isOfObserver = true}; }
    [[nodiscard]] OwnerId ownerId() const { return isOfObserver ? OwnerId(TheObserver()) : shape; }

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
