#pragma once

#include "document/recovery.h"

class QWidget;

namespace steradian::app {

/// Offers each file with this suffix that a killed program has left, until `open` has taken one and returned true.
/// The question has %1 for the file's date, and `describe` gives a sentence about its work. Throws Stopped.
void offerOrphans(QWidget* window, const QString& suffix, const QString& question,
                  const std::function<bool(const Recovery::Orphan&)>& open,
                  const std::function<QString(const Recovery::Orphan&)>& describe = {});

} // namespace steradian::app
