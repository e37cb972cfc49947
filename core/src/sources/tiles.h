#pragma once

#include "sources/divided_patch.h"
#include "sources/source_rules.h"

namespace steradian {

/// A place in a tile. Each coordinate runs from 0 to 1: along u, from the band's lower curve to its upper one, and
/// up through a layer of a volume.
using TilePlace = std::array<double, 3>;

struct SourceNode {
    Vec3 position{};
    /// Of a surface.
    Vec3 normal{};
    /// The source's size for each unit of the tile's coordinates.
    double density = 0;
    Cover cover;
};

/// A piece of a source that is a smooth image of the unit square or cube.
struct Tile {
    std::uint32_t solid;
    /// Null for a line.
    std::shared_ptr<const DividedPatch> divided;
    Band band{};
    /// Of a surface: 1 for the front and −1 for the back.
    double side = 1;
    /// Of a volume or a line, counted upwards. The last one takes in any further layers too.
    std::optional<std::size_t> layer;
    bool isLastLayer = false;
    /// A coordinate that is eased slows down at its ends, which makes a square root there smooth.
    std::array<bool, 2> isEased{};
    /// About how long it is along each coordinate, or 0 if it does not have that one.
    TilePlace lengths{};
    /// A first estimate of its area, volume or length.
    double size = 0;

    [[nodiscard]] SourceNode nodeAt(const SourceRules& rules, const TilePlace& place) const;
    /// Nothing if the point is not in it, or further than `slack` off its surface. With `isOnAnyMeridian` the point
    /// may be turned about a round solid's axis.
    [[nodiscard]] std::optional<TilePlace> placeOf(const SourceRules& rules, const Vec3& point, double slack,
                                                   bool isOnAnyMeridian) const;
};

/// They cover the source's solids once, but for their holes, and once more for each second side that counts.
[[nodiscard]] std::vector<Tile> tilesOf(const SourceRules& rules, SourceKind kind);

} // namespace steradian
