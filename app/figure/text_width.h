#pragma once

#include <QFont>

namespace steradian::app {

/// Returns the advance of a line of text. It remembers recent answers, since each frame measures much the same
/// texts and shaping them is slow.
[[nodiscard]] double textWidth(const QFont& font, const QString& text);

} // namespace steradian::app
