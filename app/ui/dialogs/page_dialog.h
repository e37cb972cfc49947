#pragma once

#include "lessons/lesson.h"

class QWidget;

namespace steradian::app {

/// Asks which numbers of a scene get a slider on its web page, and between which ends. Returns nothing if the user
/// cancels.
[[nodiscard]] std::optional<QList<Control>> askPageSliders(const Snapshot& snapshot, QWidget* parent);

} // namespace steradian::app
