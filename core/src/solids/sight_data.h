#pragma once

#include "solids/near_misses.h"
#include "solids/partition.h"

#include <steradian/sight.h>

namespace steradian {

/// All that is known of a Sight. The sky's index follows the solids', and the labels are a SeenLabeller's.
struct SightData {
    Space space;
    Observer observer;
    Viewpoint viewpoint;
    std::optional<NearMiss> justAhead;
    Partition partition;
    std::vector<SeenValues> seen;
    std::vector<Estimate> unobstructed;
    std::vector<std::vector<std::uint32_t>> layeredLabels;
    /// The labels that have each solid in them, and the borders of each label.
    std::vector<std::vector<CellLabel>> labelsOf;
    std::vector<std::vector<std::uint32_t>> bordersOf;

    [[nodiscard]] std::uint32_t skyIndex() const { return static_cast<std::uint32_t>(space.solids().size()); }
    [[nodiscard]] bool isSeenIn(CellLabel label, std::uint32_t solid) const;

    /// The labels are sorted.
    [[nodiscard]] std::vector<ConicLoop> outlineOf(std::span<const CellLabel> labels) const;
};

} // namespace steradian
