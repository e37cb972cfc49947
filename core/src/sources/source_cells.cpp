// The cells and grids of a Source, for tables and maps.

#include "sources/source_data.h"

#include <steradian/stop.h>

namespace steradian {
namespace {

using Steps = std::array<std::size_t, 3>;

Steps stepsOf(const Tile& tile, double pitch) {
    Steps steps{};
    std::transform(tile.lengths.begin(), tile.lengths.end(), steps.begin(), [&](double length) {
        return static_cast<std::size_t>(std::clamp(std::round(length / pitch), 1.0, 1e8));
    });
    return steps;
}

/// The width of cells of which the tiles have about so many. A thin tile has one layer of them however thin it is,
/// so no formula gives this.
double pitchFor(std::span<const Tile> tiles, std::size_t count) {
    const auto countAt = [&](double pitch) {
        return std::transform_reduce(tiles.begin(), tiles.end(), 0.0, std::plus(), [&](const Tile& tile) {
            const Steps steps = stepsOf(tile, pitch);
            return static_cast<double>(steps[0]) * static_cast<double>(steps[1]) * static_cast<double>(steps[2]);
        });
    };
    double coarse = leastDivisor;
    for (const Tile& tile : tiles) {
        coarse = std::max({coarse, tile.lengths[0], tile.lengths[1], tile.lengths[2]});
    }
    const auto wanted = static_cast<double>(std::max<std::size_t>(count, 1));
    double fine = coarse / (2 * wanted);
    for (int halving = 0; halving < 24; ++halving) {
        const double middle = std::sqrt(coarse * fine);
        (countAt(middle) > wanted ? fine : coarse) = middle;
    }
    return countAt(fine) / wanted < wanted / countAt(coarse) ? fine : coarse;
}

/// A map has even steps, and needs no smooth square roots.
std::vector<Tile> withoutEasing(std::vector<Tile> tiles) {
    for (Tile& tile : tiles) {
        tile.isEased = {};
    }
    return tiles;
}

Cover middleCoverOf(const SourceRules& rules, const Tile& tile) {
    return tile.nodeAt(rules, {offMiddle, offMiddle, offMiddle}).cover;
}

SourceCell cellAt(const SourceData& source, const Tile& tile, const Steps& steps, const Steps& step) {
    const auto placeAt = [&](const TilePlace& within) {
        TilePlace place{};
        for (std::size_t axis = 0; axis < place.size(); ++axis) {
            place[axis] = (static_cast<double>(step[axis]) + within[axis]) / static_cast<double>(steps[axis]);
        }
        return place;
    };
    // Gauss's rule of two points along each of the first two coordinates. The density is constant along the third.
    const double offset = 0.5 / std::numbers::sqrt3;
    double density = 0;
    for (const double first : {0.5 - offset, 0.5 + offset}) {
        for (const double second : {0.5 - offset, 0.5 + offset}) {
            density += tile.nodeAt(source.rules, placeAt({first, second, 0.5})).density / 4;
        }
    }
    const SourceNode middle = tile.nodeAt(source.rules, placeAt({0.5, 0.5, 0.5}));
    return {source.observerAt(middle), density / static_cast<double>(steps[0] * steps[1] * steps[2]), tile.solid,
            middle.cover.coverage};
}

/// `sourceOf` gives the solid and the cover of a tile, or nothing for one that is to be left out.
template <typename SourceOf>
std::vector<SourceGrid> gridsOver(const SourceData& source, std::size_t count, const SourceOf& sourceOf) {
    std::vector<Tile> tiles = withoutEasing(source.tiles);
    std::erase_if(tiles, [&](const Tile& tile) { return !sourceOf(tile); });
    const double pitch = pitchFor(tiles, count);
    const double inset = SourceGrid::inset;
    std::vector<SourceGrid> grids;
    for (const Tile& tile : tiles) {
        const Steps steps = stepsOf(tile, pitch);
        const std::size_t columns = tile.divided ? steps[0] + 1 : 1;
        const std::size_t rows = steps[tile.divided ? 1 : 2] + 1;
        const auto [solid, cover] = sourceOf(tile).value_or(std::pair(tile.solid, Cover()));
        SourceGrid& grid = grids.emplace_back(SourceGrid{columns, {}, solid, cover.coverage});
        const auto shareOf = [&](std::size_t step, std::size_t stops) {
            return std::clamp(static_cast<double>(step) / std::max(1.0, static_cast<double>(stops) - 1), inset,
                              1 - inset);
        };
        for (std::size_t point = 0; point < rows * columns; ++point) {
            throwIfStopped();
            const double across = shareOf(point / columns, rows);
            grid.points.push_back(
                source.observerAt(tile.nodeAt(source.rules, {shareOf(point % columns, columns), across, across})));
        }
    }
    return grids;
}

std::vector<SourceGrid> gridsOfTiles(const SourceData& source, std::size_t count) {
    return gridsOver(source, count, [&](const Tile& tile) {
        return std::optional(std::pair(tile.solid, middleCoverOf(source.rules, tile)));
    });
}

} // namespace

std::vector<SourceCell> Source::cells(std::size_t count) const {
    std::vector<Tile> tiles = withoutEasing(m_data->tiles);
    std::erase_if(tiles, [this](const Tile& tile) {
        return tile.size == 0 || middleCoverOf(m_data->rules, tile).coverage == Coverage::LeftOut;
    });
    const double pitch = pitchFor(tiles, count);
    std::vector<SourceCell> cells;
    for (const Tile& tile : tiles) {
        const Steps steps = stepsOf(tile, pitch);
        for (std::size_t index = 0; index < steps[0] * steps[1] * steps[2]; ++index) {
            throwIfStopped();
            const SourceCell cell = cellAt(
                *m_data, tile, steps, {index % steps[0], index / steps[0] % steps[1], index / steps[0] / steps[1]});
            if (cell.size > 0 && cell.coverage != Coverage::LeftOut) {
                cells.push_back(cell);
            }
        }
    }
    return cells;
}

std::vector<SourceGrid> Source::grids(std::size_t count) const {
    return kind() == SourceKind::Surface ? gridsOfTiles(*m_data, count) : std::vector<SourceGrid>();
}

/// The slice is one more solid, which the others then cut into tiles.
std::vector<SourceGrid> Source::gridsOfSlice(const Vec3& point, const Direction& normal, std::size_t count) const {
    if (size().dimension != 3) {
        return size().dimension == 1 ? gridsOfTiles(*m_data, count) : std::vector<SourceGrid>();
    }
    std::vector<Solid> own;
    std::vector<Solid> solids = space().solids();
    for (const std::uint32_t solid : m_data->rules.solids()) {
        own.push_back(solids[solid]);
        solids[solid].isOpaque = true;
    }
    const SolidBounds bounds = boundsOfAll(own);
    const Vec3 middle = bounds.middle - dot(bounds.middle - point, normal.vector()) * normal.vector();
    const auto slice = static_cast<std::uint32_t>(solids.size());
    solids.push_back({Rectangle{2.02 * bounds.radius, 2.02 * bounds.radius}, middle, normal});
    const SourceData plane =
        layOutSource(Space(std::move(solids), space().rounding(), space()), SourceKind::Surface, {slice}, {});
    std::vector<SourceGrid> grids = gridsOver(plane, count, [&](const Tile& tile) {
        return m_data->rules.coverInVolume(tile.nodeAt(plane.rules, {offMiddle, offMiddle, 0}).position);
    });
    for (SourceGrid& grid : grids) {
        for (Observer& observer : grid.points) {
            observer.normal = m_data->normal;
        }
    }
    return grids;
}

} // namespace steradian
