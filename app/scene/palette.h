#pragma once

#include "scene/kind.h"

#include <span>

namespace steradian::app {

struct NamedColour {
    Colour colour;
    QString name;
};

/// Okabe and Ito's colours, which stay apart for colour-blind readers.
[[nodiscard]] std::span<const NamedColour> shapePalette();

/// Gives each new shape the colour that suits its kind and is least used so far.
class ColourChooser {
public:
    explicit ColourChooser(const Scene& scene);

    /// Never one of `avoided`, while there is another.
    [[nodiscard]] Colour next(const Kind& kind, const QList<Colour>& avoided = {});
    /// For a shape that is made from others, and must stand out from them.
    [[nodiscard]] Colour next(const Kind& kind, const Scene& scene, const QList<ShapeId>& operands);

private:
    void count(const Colour& colour, const Kind& kind);

    /// Of each colour of the palette: by shapes of their own, and by those that are made from others.
    std::array<std::array<qsizetype, 2>, 8> m_uses{};
    /// The fields of a survey look best alike.
    bool m_isSurvey;
};

} // namespace steradian::app
