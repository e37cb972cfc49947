#pragma once

#include "figure/figure_builder.h"

namespace steradian::app {

struct MarkContext {
    Figure& figure;
    const Snapshot& snapshot;
    const Camera& camera;
    const std::optional<Feedback>& feedback;
    /// With many shapes, walls, rays and marks behind the sphere would be a thicket: only those in hand have them.
    bool isCrowded = false;
};

/// A shape's patch, name and handles. `explained` says that its overlays will be drawn too.
void addShape(const MarkContext& context, const Shape& shape, bool explained);

/// A patch of any shape of `core`, as yet without colours.
template <typename CoreShape>
[[nodiscard]] Patch patchOf(const CoreShape& shape) {
    return {boundary(shape), [shape](const Direction& direction) { return contains(shape, direction); }};
}

} // namespace steradian::app
