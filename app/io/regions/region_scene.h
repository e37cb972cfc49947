#pragma once

#include "io/regions/import_frames.h"
#include "io/scene/scene_file.h"

namespace steradian::app {

/// The whole is selected, has the id `wholeFileId` and is all in view. `assumptions` becomes the reading's and what
/// was assumed here, and the warnings say the same. Throws a Problem, also if nothing has an area.
[[nodiscard]] SceneFile sceneOfRegions(const RegionReading& reading, const OutlineOptions& options,
                                       QList<Assumption>& assumptions);

/// Adds the shapes of such a scene to another, under free ids, and returns that of the whole. They are converted to
/// its frame, and if it has none it takes theirs. `OutlineOptions::target` gives the warnings that go with this.
[[nodiscard]] ShapeId addRegionsOf(Scene source, Scene& scene);

} // namespace steradian::app
