#include "scene/palette.h"

#include "text/limits.h"

#include <algorithm>

namespace steradian::app {

std::span<const NamedColour> shapePalette() {
    static const std::array<NamedColour, 8> colours{{{Colour(0x0072B2), Text::tr("Blue")},
                                                     {Colour(0xE69F00), Text::tr("Orange")},
                                                     {Colour(0x009E73), Text::tr("Green")},
                                                     {Colour(0xCC79A7), Text::tr("Purple")},
                                                     {Colour(0xD55E00), Text::tr("Vermilion")},
                                                     {Colour(0x56B4E9), Text::tr("Sky blue")},
                                                     {Colour(0xF0E442), Text::tr("Yellow")},
                                                     {Colour(0x000000), Text::tr("Black")}}};
    return colours;
}

ColourChooser::ColourChooser(const Scene& scene) : m_isSurvey(scene.shapes.size() > limits::shapesOffered) {
    for (const Shape& shape : scene.shapes) {
        count(shape.colour, shape.kind());
    }
}

void ColourChooser::count(const Colour& colour, const Kind& kind) {
    for (std::size_t entry = 0; entry < m_uses.size(); ++entry) {
        m_uses.at(entry).at(kind.traits().operands.most > 0 ? 1 : 0) +=
            colour == shapePalette()[entry].colour ? 1 : 0;
    }
}

Colour ColourChooser::next(const Kind& kind, const Scene& scene, const QList<ShapeId>& operands) {
    QList<Colour> avoided;
    for (const ShapeId& id : operands.mid(0, limits::shapesOffered)) {
        if (const qsizetype index = scene.indexOf(id);
            index >= 0 && !avoided.contains(scene.shapes[index].colour)) {
            avoided << scene.shapes[index].colour;
        }
    }
    return next(kind, avoided);
}

Colour ColourChooser::next(const Kind& kind, const QList<Colour>& avoided) {
    // Yellow and black are left for choosing by hand: one is faint, and the other is the overlay's.
    const auto& order = kind.traits().colours;
    const std::size_t style = kind.traits().operands.most > 0 ? 1 : 0;
    // Two that are drawn in one style are the harder to tell apart.
    const auto uses = [&](std::size_t entry) {
        return std::pair(avoided.contains(shapePalette()[entry].colour),
                         m_isSurvey ? 0 : 3 * m_uses.at(entry).at(style) + 2 * m_uses.at(entry).at(1 - style));
    };
    const auto rarer = [&](std::size_t a, std::size_t b) { return uses(a) < uses(b); };
    const Colour colour = shapePalette()[*std::min_element(order.begin(), order.end(), rarer)].colour;
    count(colour, kind);
    return colour;
}

} // namespace steradian::app
