#pragma once

#include "paint/picture.h"
#include "scene/sweep.h"

namespace steradian::app {

/// A picture of the scene for each step of a sweep. It is a plain value, and can be written on any thread.
struct Animation {
    Snapshot start;
    Sweep sweep;
    PictureOptions picture;
    int framesASecond = 25;
};

/// Told of each frame that is done. It returns false to cancel, and then no file is touched.
using FrameProgress = std::function<bool(qsizetype)>;

/// Both throw a Problem, as they do if the scene is invalid at some step.
void writeGif(const Animation& animation, const QString& path, const FrameProgress& progress);
void writeNumberedPngs(const Animation& animation, const QString& path, const FrameProgress& progress);

/// For a.png: a-001.png and so on.
[[nodiscard]] QString framePath(const QString& path, qsizetype step);

} // namespace steradian::app
