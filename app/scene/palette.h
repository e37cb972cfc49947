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

    /// Returns the next colour. It is one of `avoided` only if there is no other.
    [[nodiscard]] Colour next(const Kind& kind, const QList<Colour>& avoided = {});
    /// Returns a colour that stands out from those of the operands.
    [[nodiscard]] Colour next(const Kind& kind, const Scene& scene, const QList<ShapeId>& operands);

private:
    void count(const Colour& colour, const Kind& kind);

    /// How often each colour of the palette is used, by shapes without operands and by shapes with them.
    std::array<std::array<qsizetype, 2>, 8> m_uses{};
    /// In a survey, all fields get the same colour.
    bool m_isSurvey;
};

} // namespace steradian::app
