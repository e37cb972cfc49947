#pragma once

#include <QString>

// People's text, made to stay text in other programs.

namespace steradian::app {

/// What a spreadsheet would run as a formula gets a leading apostrophe.
[[nodiscard]] QString asPlainCell(const QString& text);

/// As `asPlainCell`, and in quotes where a comma-separated file needs them.
[[nodiscard]] QString csvText(const QString& text);

/// UTF-8 with a byte-order mark, without which spreadsheets garble names such as A ∩ B.
[[nodiscard]] QByteArray forSpreadsheets(const QString& csv);

} // namespace steradian::app
