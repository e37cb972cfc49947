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
/// The same for a file that the caller has read.
[[nodiscard]] SceneFile openBytes(const QByteArray& bytes, const QString& path, const OpenOptions& options);

/// Warns if a mesh is far from the origin, and the changes left the observer there. It is a warning of the view.
[[nodiscard]] Warnings farObserverWarnings(const SceneFile& file, const QString& path, const SceneChanges& changes);

} // namespace steradian::app
