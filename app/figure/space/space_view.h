#pragma once

#include "figure/space/cut_away.h"
#include "figure/space/source_map.h"
#include "figure/space/space_camera.h"

namespace steradian::app {

/// All that decides what is seen at a pixel of the space view, beside the scene.
struct SpaceView {
    SpaceCamera camera;
    CutAway cutAway;
    /// Null if there is none. It hides what is behind it, even on a solid that is not opaque.
    std::shared_ptr<const SourceMap> map;
    /// There is no map because the source has too many faces.
    bool isTooLargeToMap = false;
};

} // namespace steradian::app
