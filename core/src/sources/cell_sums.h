#pragma once

#include "sources/integrand.h"

namespace steradian {

/// A box in a tile's coordinates.
struct CellRange {
    TilePlace low{0, 0, 0};
    TilePlace high{1, 1, 1};
};

/// A value that was found at a place in a tile.
struct Witness {
    TilePlace place;
    std::size_t component;
    double value;
    /// The nearest place on the tile's edge, if it is a node beside that.
    std::optional<TilePlace> edge;
};

/// What the rule gives for one value over one cell.
struct CellSum {
    double integral = 0;
    /// Of the value less its mean in the cell. The rest follows from the error of the cell's size.
    double error = 0;
    /// The integral of the point values' own errors.
    double noise = 0;
    double greatest = 0;
    /// The one along which most of the error arises.
    std::uint8_t axis = 0;
};

struct CellSums {
    /// Of the points up to each coverage.
    std::array<CellSum, 3> sizes;
    std::vector<CellSum> components;
    /// The brightest node of each value on each side that is the tile's. For a value that is 0 in part of the cell,
    /// also those on its other sides, and the brightest of all.
    std::vector<Witness> witnesses;
    std::size_t points = 0;
};

[[nodiscard]] CellSums sumsOver(const Integrand& integrand, NodeFinders& finders, unsigned thread, const Tile& tile,
                                const CellRange& range);

} // namespace steradian
