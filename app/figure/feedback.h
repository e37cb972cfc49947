#pragma once

#include "figure/grip.h"
#include "measure/counted_catalogue.h"

namespace steradian::app {

/// What the pointer is doing, as far as it shows in the figure.
struct Feedback {
    std::optional<Grip> hovered;
    /// The vertices of a polygon being drawn, and where the next would go.
    std::vector<Direction> draft;
    std::optional<Direction> draftPointer;
    bool isDrafting = false;
    bool isOverView = false;
    /// What the arrow keys would move, and whether they are being used.
    std::optional<Grip> keyed;
    bool hasKeys = false;
    /// A drag is changing the scene, so what is slow to draw can wait for its end.
    bool isPreviewing = false;
    /// The points that the window has found in the reported shape. In a slow drag they lag behind it.
    std::vector<CountedCatalogue> counted;
};

} // namespace steradian::app
