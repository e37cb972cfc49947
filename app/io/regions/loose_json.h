#pragma once

#include <QString>

// Makes the JSON that other programs write fit for a strict parser.

namespace steradian::app {

/// In a text that begins as JSON, blanks out all in each `properties` but what could be a name. They hold whatever
/// a database did, such as NaN or a key twice over, and none of that may refuse a file or tell its format. All else
/// stays in its line and column. The text may be cut short.
[[nodiscard]] QString withOnlyNamesInProperties(QString text);

/// Objects that follow each other, on a line each or on many, become a list. Lines keep their numbers.
[[nodiscard]] QString asOneJsonValue(QString text);

} // namespace steradian::app
