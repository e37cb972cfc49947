#pragma once

#include "figure/drawing.h"

namespace steradian::app {

/// Shows what a dragged solid has snapped to.
struct SnapMark {
    Vec3 point{};
    QString words;
    /// The edges and middle lines with which it is in line.
    std::vector<std::pair<Vec3, Vec3>> guides;

    friend bool operator==(const SnapMark&, const SnapMark&) = default;
};

/// Draws it over all else.
void addSnapMark(Drawing& drawing, const SpaceCamera& camera, const SnapMark& mark);

} // namespace steradian::app
