#pragma once

#include "figure/space/space_camera.h"

#include <QPolygonF>

namespace steradian::app {

/// Adds what the camera sees of a segment in the world. It continues the last line if it starts at that one's end.
inline void appendSegment(std::vector<QPolygonF>& lines, const SpaceCamera& camera, const Vec3& start,
                          const Vec3& end) {
    Vec3 from = camera.toView(start);
    Vec3 to = camera.toView(end);
    if (!camera.clip(from, to)) {
        return;
    }
    if (lines.empty() || (lines.back().last() - camera.toScreen(from)).manhattanLength() > 0.5) {
        lines.push_back({{camera.toScreen(from)}});
    }
    lines.back() << camera.toScreen(to);
}

} // namespace steradian::app
