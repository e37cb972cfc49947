#include "model/palette.h"

#include "text/text.h"

#include <algorithm>
#include <array>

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

QColor colourForNew(const Scene& scene, const Geometry& geometry) {
    // Yellow and black are left for choosing by hand: one is faint, and the other is the overlay's.
    using Order = std::array<std::size_t, 6>;
    const auto isDerived = [](const Geometry& each) {
        return std::holds_alternative<CombinedShape>(each) || std::holds_alternative<SegmentShape>(each);
    };
    Order order{0, 1, 2, 4, 5, 3};
    if (isDerived(geometry)) {
        order = {3, 4, 2, 5, 1, 0};
    } else if (!std::holds_alternative<ConeShape>(geometry)) {
        order = {2, 4, 5, 0, 1, 3};
    }
    const auto uses = [&](std::size_t entry) {
        int count = 0;
        for (const Shape& shape : scene.shapes) {
            // Two that are drawn in one style are the harder to tell apart.
            const int weight = isDerived(shape.geometry) == isDerived(geometry) ? 3 : 2;
            count += shape.colour == shapePalette()[entry].colour ? weight : 0;
        }
        return count;
    };
    const auto rarer = [&](std::size_t a, std::size_t b) { return uses(a) < uses(b); };
    return shapePalette()[*std::min_element(order.begin(), order.end(), rarer)].colour;
}

} // namespace steradian::app
