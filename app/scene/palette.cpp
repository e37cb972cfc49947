#include "scene/palette.h"

#include <algorithm>

namespace steradian::app {

std::span<const NamedColour> shapePalette() {
    static const std::array<NamedColour, 8> colours{{{QColor(0x0072B2), Text::tr("Blue")},
                                                     {QColor(0xE69F00), Text::tr("Orange")},
                                                     {QColor(0x009E73), Text::tr("Green")},
                                                     {QColor(0xCC79A7), Text::tr("Purple")},
                                                     {QColor(0xD55E00), Text::tr("Vermilion")},
                                                     {QColor(0x56B4E9), Text::tr("Sky blue")},
                                                     {QColor(0xF0E442), Text::tr("Yellow")},
                                                     {QColor(Qt::black), Text::tr("Black")}}};
    return colours;
}

QColor colourForNew(const Scene& scene, const Kind& kind) {
    // Yellow and black are left for choosing by hand: one is faint, and the other is the overlay's.
    const auto& order = kind.traits().colours;
    const auto isDerived = [](const Kind& each) { return each.traits().operands.most > 0; };
    const auto uses = [&](std::size_t entry) {
        int count = 0;
        for (const Shape& shape : scene.shapes) {
            // Two that are drawn in one style are the harder to tell apart.
            const int weight = isDerived(shape.kind()) == isDerived(kind) ? 3 : 2;
            count += shape.colour == shapePalette()[entry].colour ? weight : 0;
        }
        return count;
    };
    const auto rarer = [&](std::size_t a, std::size_t b) { return uses(a) < uses(b); };
    return shapePalette()[*std::min_element(order.begin(), order.end(), rarer)].colour;
}

} // namespace steradian::app
