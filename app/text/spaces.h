#pragma once

#include <QString>

namespace steradian::app {

/// Returns the text with spaces at which no line breaks, so that a value keeps its unit beside it.
[[nodiscard]] inline QString unbroken(QString text) {
    return text.replace(u' ', QChar::Nbsp);
}

} // namespace steradian::app
