#include "tools/key_handles.h"

#include <algorithm>

namespace steradian::app {

std::optional<Grip> nextHandle(const Figure& figure, const Scene& scene, const std::optional<Grip>& current,
                               Way way) {
    const auto rankOf = [&](const Grip& grip) {
        // Each edge's middle follows its vertex.
        const bool isOnLoop = grip.part == Grip::Part::Vertex || grip.part == Grip::Part::EdgeMiddle;
        return std::tuple(scene.indexOf(grip.shape), isOnLoop, grip.index, grip.part);
    };
    const auto precedes = [&](const Grip& a, const Grip& b) {
        return way == Way::Forwards ? rankOf(a) < rankOf(b) : rankOf(b) < rankOf(a);
    };
    std::optional<Grip> next;
    for (const KeyStop& stop : figure.keyStops) {
        if ((!current || precedes(*current, stop.grip)) && (!next || precedes(stop.grip, *next))) {
            next = stop.grip;
        }
    }
    return next;
}

std::optional<Direction> placeOfHandle(const Figure& figure, const std::optional<Grip>& grip) {
    const auto stop = std::find_if(figure.keyStops.begin(), figure.keyStops.end(),
                                   [&](const KeyStop& each) { return each.grip == grip; });
    return stop == figure.keyStops.end() ? std::nullopt : std::optional(stop->place);
}

std::optional<QPointF> stepOfKey(int key) {
    switch (key) {
    case Qt::Key_Left:
        return QPointF(-1, 0);
    case Qt::Key_Right:
        return QPointF(1, 0);
    case Qt::Key_Up:
        return QPointF(0, -1);
    case Qt::Key_Down:
        return QPointF(0, 1);
    default:
        return std::nullopt;
    }
}

} // namespace steradian::app
