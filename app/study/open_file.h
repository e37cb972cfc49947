#pragma once

#include "io/scene/scene_file.h"
#include "study/scene_changes.h"

namespace steradian::app {

struct OpenOptions {
    FileOptions file;
    SceneChanges changes;
    /// Turn this off if other observers will take the place of the scene's own. The result then has only the
    /// warnings of the file and of the changes.
    bool warnsOfView = true;
};

/// Loads a file of any kind, changes its scene and measures it. The path `-` is standard input. The warnings
/// include those of each shape. Throws a Problem that names the file, or a WrongCall.
[[nodiscard]] SceneFile openFile(const QString& path, const OpenOptions& options = {});

} // namespace steradian::app
