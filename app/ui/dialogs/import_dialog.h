#pragma once

#include "io/scene/scene_file.h"

class QWidget;

namespace steradian::app {

enum class ImportPreview { Always, IfInDoubt };

/// Reads a table or a file of regions, with a preview in which the user can overrule what was assumed or mend what
/// was refused. `source` is the file's name. Nothing if they cancel, or if no choice could help, which they are
/// told. The result is in the frame of the target, if that has one. For a table, `makeRowsChoice` makes a control
/// that stands above the other choices.
[[nodiscard]] std::optional<SceneFile> importOutlines(const QByteArray& bytes, const QString& source,
                                                      ImportPreview preview, const Notation& notation,
                                                      QWidget* parent, const ImportTarget& target = {},
                                                      const std::function<QWidget*()>& makeRowsChoice = {});

} // namespace steradian::app
