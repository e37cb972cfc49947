#pragma once

#include "measure/point_counts.h"

namespace steradian::app {

/// Which points of one catalogue lie in a shape. It is cheap to copy.
struct CountedCatalogue {
    /// It keeps the points alive, which are in the scene's frame.
    std::shared_ptr<const PointTable> table;
    std::span<const Direction> points;
    /// 1 or 0 for each point.
    std::shared_ptr<const std::vector<std::uint8_t>> inside;
    PointCount count;
};

/// Counts each visible catalogue. There are none if the shape is null or has no value. It can throw Stopped.
[[nodiscard]] std::vector<CountedCatalogue> countCatalogues(const MeasuredScene& measured, const Shape* shape);

/// Returns the one that is of the catalogue's points, or null.
[[nodiscard]] const CountedCatalogue* findCounted(std::span<const CountedCatalogue> counted,
                                                  const Catalogue& catalogue, const Scene& scene);

} // namespace steradian::app
