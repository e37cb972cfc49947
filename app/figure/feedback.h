#pragma once

#include "figure/grip.h"
#include "measure/counted_catalogue.h"

#include <QPointF>

#include <functional>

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
    /// If it is set, only the handles that it accepts are drawn. It is given each with its pixel.
    std::function<bool(const Grip&, QPointF)> handleFilter;

    [[nodiscard]] bool offers(const Grip& grip, QPointF pixel) const {
        return !handleFilter || handleFilter(grip, pixel);
    }
};

} // namespace steradian::app
