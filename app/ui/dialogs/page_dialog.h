#pragma once

#include "lessons/lesson.h"

class QWidget;

namespace steradian::app {

struct PageChoices {
    QString title;
    QList<Control> sliders;
};

/// Asks for the title of a scene's web page, and which numbers get a slider between which ends. Returns nothing if
/// the user cancels.
[[nodiscard]] std::optional<PageChoices> askPageChoices(const Snapshot& snapshot, QWidget* parent);

} // namespace steradian::app
