#pragma once

#include "measure/snapshot.h"
#include "scene/sweep.h"

class QWidget;

namespace steradian::app {

/// Asks how and where, and then writes the frames on a worker thread, with progress and cancel.
/// `suggestion` is a path that lacks only its suffix.
/// Gives the path that was written, if any.
QString exportAnimation(const Snapshot& snapshot, const Sweep& sweep, const QString& suggestion, QWidget* parent);

} // namespace steradian::app
