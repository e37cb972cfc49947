#pragma once

#include "io/scene/scene_file.h"

class QWidget;

namespace steradian::app {

enum class TablePreview { Always, IfInDoubt };

/// Reads a vertex table, with a preview in which the user can overrule what it assumed or mend what it refused.
/// Nothing if they cancel, or if it is no table at all, which they are told.
[[nodiscard]] std::optional<SceneFile> importVertices(const QByteArray& bytes, const QString& source,
                                                      TablePreview preview, QWidget* parent);

} // namespace steradian::app
