#pragma once

#include "model/document.h"

namespace steradian::app {

/// One line of the values panel.
struct ReadoutLine {
    enum class Kind { Heading, Note, Warning, Value };

    Kind kind;
    QString text;
    /// Of a Value. The symbol has the colour of its mark on the sphere.
    QString symbol;
    QColor colour;
    QString value;
};

/// How the value of a shape was obtained. For a cone, that of the shape that is drawn from it follows.
[[nodiscard]] QList<ReadoutLine> readoutOf(const Document& document, const Shape& shape);

} // namespace steradian::app
