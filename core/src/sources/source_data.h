#pragma once

#include "sources/integrand.h"

namespace steradian {

/// All that is known of a Source.
struct SourceData {
    SourceKind kind;
    SourceRules rules;
    /// Of a volume.
    Direction normal;
    std::vector<Tile> tiles;
    /// If all solids of the space are round about one line, its direction. The source's have their z axes on it.
    std::optional<Vec3> axis;
    SourceSize size;

    [[nodiscard]] Observer observerAt(const SourceNode& node) const {
        return {node.position, kind == SourceKind::Volume ? normal : Direction::along(node.normal)};
    }
};

/// The line about which every solid is round, as a point and a direction.
[[nodiscard]] std::optional<std::pair<Vec3, Vec3>> commonAxisOf(const SpaceData& space,
                                                                std::uint32_t firstOfSource);

/// Without its size. The solids are sorted and distinct.
[[nodiscard]] SourceData layOutSource(const Space& space, SourceKind kind, std::vector<std::uint32_t> solids,
                                      std::vector<SolidSide> sides);

/// For values that are the same all round the source's axis, this keeps one quarter of the tiles, and one meridian
/// of those. Sizes are then a quarter of the true ones.
void useSymmetry(Integrand& integrand);

/// The limit of an effort's points, if it has none of its own. It suits the cost of a point in that space.
[[nodiscard]] std::size_t usualMostPoints(const Space& space, std::size_t components);

} // namespace steradian
