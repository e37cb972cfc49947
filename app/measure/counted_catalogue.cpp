#include "measure/counted_catalogue.h"

#include <algorithm>

namespace steradian::app {

std::vector<CountedCatalogue> countCatalogues(const MeasuredScene& measured, const Shape* shape) {
    std::vector<CountedCatalogue> counted;
    for (const Catalogue& catalogue : measured.scene().catalogues) {
        if (catalogue.visible && shape != nullptr && measured.of(shape->id).solidAngle) {
            const std::span<const Direction> points = catalogue.pointsIn(measured.scene());
            const auto inside =
                std::make_shared<const std::vector<std::uint8_t>>(pointsInShape(measured, shape->id, points));
            counted.push_back({catalogue.table, points, inside, countOf(measured, shape->id, *inside)});
        }
    }
    return counted;
}

const CountedCatalogue* findCounted(std::span<const CountedCatalogue> counted, const Catalogue& catalogue,
                                    const Scene& scene) {
    const auto found = std::find_if(counted.begin(), counted.end(), [&](const CountedCatalogue& each) {
        return each.table == catalogue.table && each.points.data() == catalogue.pointsIn(scene).data();
    });
    return found == counted.end() ? nullptr : &*found;
}

} // namespace steradian::app
