#pragma once

#include "scene/kind.h"

#include <span>

namespace steradian::app {

struct NamedColour {
    QColor colour;
    QString name;
};

/// Okabe and Ito's colours, which stay apart for colour-blind readers.
[[nodiscard]] std::span<const NamedColour> shapePalette();

/// The colour that suits a new shape's kind and is least used in the scene.
[[nodiscard]] QColor colourForNew(const Scene& scene, const Kind& kind);

} // namespace steradian::app
