#pragma once

#include "document/workspace.h"
#include "io/scene/scene_file.h"

class QWidget;

namespace steradian::app {

// Both ask for the unit and for up, and throw a Problem with the place and the cause.

/// A scene of its own. Nothing if the user cancels.
[[nodiscard]] std::optional<SceneFile> openMesh(const QByteArray& bytes, const QString& path, QWidget* parent);
/// Adds its solids to the open scene, as one edit.
void importMesh(Workspace& workspace, const QByteArray& bytes, const QString& path, QWidget* parent);

} // namespace steradian::app
