#pragma once

#include <QString>

namespace steradian::app {

/// Any text, for LaTeX's text mode under any engine and with no package. Special characters are escaped, and the
/// signs of mathematics become commands. What pdfLaTeX has no glyph for is left to a Unicode engine, with a
/// stand-in.
[[nodiscard]] QString latexText(const QString& text);

/// A fragment made with `latexText`, after the definitions that it needs, if there are any.
[[nodiscard]] QString withLatexDefinitions(const QString& fragment);

} // namespace steradian::app
