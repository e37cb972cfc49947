#include "sources/tiles.h"

#include "sources/dividing_curves.h"

#include <steradian/stop.h>

namespace steradian {
namespace {

struct Eased {
    double share;
    double pace;
};

Eased eased(double share, bool isEased) {
    return isEased ? Eased{share * share * (3 - 2 * share), 6 * share * (1 - share)} : Eased{share, 1};
}

double beforeEasing(double share, bool isEased) {
    return isEased ? 0.5 - std::sin(std::asin(1 - 2 * share) / 3) : share;
}

SurfacePatch::Point pointOnPatch(const Tile& tile, const TilePlace& place) {
    const Band& band = tile.band;
    const Eased along = eased(place[0], tile.isEased[0]);
    const Eased across = eased(place[1], tile.isEased[1]);
    const double u = std::lerp(band.from, band.to, along.share);
    const double low = tile.divided->curve(band.lower).at(u);
    const double high = tile.divided->curve(band.upper).at(u);
    SurfacePatch::Point point = tile.divided->patch().at(u, std::lerp(low, high, across.share));
    point.density *= (band.to - band.from) * along.pace * (high - low) * across.pace;
    return point;
}

/// Those that a tile has, of all the layers over a point.
std::span<const Layer> layersOf(const Tile& tile, std::span<const Layer> all) {
    const std::span<const Layer> rest = all.subspan(std::min(tile.layer.value_or(0), all.size()));
    return tile.isLastLayer || rest.empty() ? rest : rest.first(1);
}

double depthOf(std::span<const Layer> layers) {
    return std::transform_reduce(layers.begin(), layers.end(), 0.0, std::plus(),
                                 [](const Layer& layer) { return layer.to - layer.from; });
}

/// Calls `visit` with the places of Gauss's rule of three points, and their weights.
template <typename Visit>
void forFewPlaces(const Visit& visit) {
    constexpr std::array<std::array<double, 2>, 3> rule{
        {{0.1127016653792583, 5.0 / 18}, {0.5, 8.0 / 18}, {0.8872983346207417, 5.0 / 18}}};
    for (const auto& [first, firstWeight] : rule) {
        for (const auto& [second, secondWeight] : rule) {
            visit(TilePlace{first, second, 0.5}, firstWeight * secondWeight);
        }
    }
}

class TileMaker {
public:
    TileMaker(const SourceRules& rules, std::vector<Tile>& tiles, std::uint32_t solid)
        : m_rules(rules), m_tiles(tiles), m_solid(solid), m_placed(rules.space().data().placed[solid]) {}

    void addSurface() {
        std::vector<SurfacePatch> patches = m_placed.form->patches(m_rules.space().rounding());
        // So many are sampled at random, which gains nothing from cutting them.
        constexpr std::size_t mostPatchesCut = 3000;
        const bool isCut = patches.size() <= mostPatchesCut;
        const DividingCurves curves(m_rules, m_solid, SourceKind::Surface);
        for (SurfacePatch& patch : patches) {
            throwIfStopped();
            std::vector<ConicArc> cuts = isCut ? curves.onSurface(patch) : std::vector<ConicArc>();
            const std::vector<ConicArc> rims = curves.rimsOn(patch);
            cuts.insert(cuts.end(), rims.begin(), rims.end());
            std::vector<Tile> tiles = tilesOfPatch(std::move(patch), cuts);
            std::erase_if(tiles, [this](const Tile& tile) { return isInHole(tile); });
            for (Tile& tile : tiles) {
                for (const SolidSide side : {SolidSide::Front, SolidSide::Back}) {
                    tile.side = side == SolidSide::Front ? 1 : -1;
                    if (counts(m_rules.sides()[m_solid], side)) {
                        add(tile);
                    }
                }
            }
        }
    }

    void addVolume() {
        if (m_rules.isLine(m_solid)) {
            addLayers({m_solid}, m_rules.layersOver(m_solid, {}).size());
            return;
        }
        const DividingCurves curves(m_rules, m_solid, SourceKind::Volume);
        const std::vector<ConicArc> cuts = curves.inVolume();
        for (SurfacePatch& patch : m_placed.form->groundPlan()) {
            for (Tile& tile : tilesOfPatch(std::move(patch), cuts)) {
                throwIfStopped();
                if (curves.hasRoundOutline()) {
                    tile.isEased = {tile.isEased[0] || !tile.divided->patch().isTurned(), true};
                }
                std::size_t layers = 1;
                forFewPlaces([&](const TilePlace& place, double /*weight*/) {
                    layers =
                        std::max(layers, m_rules.layersOver(m_solid, pointOnPatch(tile, place).position).size());
                });
                addLayers(tile, layers);
            }
        }
    }

private:
    [[nodiscard]] bool isInHole(const Tile& tile) const {
        const SpaceData& space = m_rules.space().data();
        bool isIn = space.holes.isPierced(m_solid);
        forFewPlaces([&](const TilePlace& place, double /*weight*/) {
            if (isIn) {
                const SurfacePatch::Point point = pointOnPatch(tile, place);
                isIn =
                    openingAt(space, m_solid, m_placed.toWorld(point.position), m_placed.axes.toWorld(point.normal))
                        .has_value();
            }
        });
        return isIn;
    }

    [[nodiscard]] std::vector<Tile> tilesOfPatch(SurfacePatch patch, std::span<const ConicArc> cuts) const {
        // Cuts are kept for a few tolerances past their ends, and are off by about as much.
        const double tolerance = 8 * m_placed.tolerance + 1e-12 * m_placed.extent().reach;
        const auto divided = std::make_shared<const DividedPatch>(std::move(patch), cuts, tolerance);
        std::vector<Tile> tiles;
        for (const Band& band : divided->bands()) {
            const double near = (band.to - band.from) / 100;
            const auto isSteep = [&](const PatchCurve& curve) {
                return (curve.isSteepAtFrom && band.from - curve.from < near) ||
                       (curve.isSteepAtTo && curve.to - band.to < near);
            };
            tiles.push_back(
                {.solid = m_solid,
                 .divided = divided,
                 .band = band,
                 .isEased = {isSteep(divided->curve(band.lower)) || isSteep(divided->curve(band.upper)), false}});
        }
        return tiles;
    }

    void addLayers(Tile tile, std::size_t count) {
        for (std::size_t layer = 0; layer < count; ++layer) {
            tile.layer = layer;
            tile.isLastLayer = layer + 1 == count;
            add(tile);
        }
    }

    void add(Tile tile) {
        forFewPlaces([&](const TilePlace& place, double weight) {
            tile.size += weight * std::abs(tile.layer ? tile.nodeAt(m_rules, place).density
                                                      : pointOnPatch(tile, place).density);
        });
        for (std::size_t axis = 0; tile.divided && axis < 2; ++axis) {
            const auto pointAt = [&](double share) {
                TilePlace place{0.5, 0.5, 0.5};
                place[axis] = share;
                return pointOnPatch(tile, place).position;
            };
            tile.lengths[axis] =
                std::max(leastDivisor, norm(pointAt(0.5) - pointAt(0)) + norm(pointAt(1) - pointAt(0.5)));
        }
        if (tile.layer) {
            const double ground = tile.divided ? tile.lengths[0] * tile.lengths[1] : 1;
            tile.lengths[2] =
                std::clamp(tile.size / std::max(ground, leastDivisor), leastDivisor, 2 * m_placed.extent().reach);
        }
        m_tiles.push_back(std::move(tile));
    }

    const SourceRules& m_rules;
    std::vector<Tile>& m_tiles;
    std::uint32_t m_solid;
    const PlacedSolid& m_placed;
};

} // namespace

SourceNode Tile::nodeAt(const SourceRules& rules, const TilePlace& place) const {
    const PlacedSolid& placed = rules.space().data().placed[solid];
    const SurfacePatch::Point point = divided ? pointOnPatch(*this, place) : SurfacePatch::Point{{}, {}, 1};
    SourceNode node{placed.toWorld(point.position)};
    if (!layer) {
        node.normal = side * placed.axes.toWorld(point.normal);
        node.density = point.density;
        node.cover = rules.coverAt(solid, divided->patch().face, node.position, node.normal);
        return node;
    }
    const std::vector<Layer> all = rules.layersOver(solid, point.position);
    const std::span<const Layer> own = layersOf(*this, all);
    double rise = place[2] * depthOf(own);
    for (const Layer& each : own) {
        if (rise <= each.to - each.from || &each == &own.back()) {
            return {placed.toWorld(point.position + Vec3{0, 0, each.from + rise}),
                    {},
                    point.density * depthOf(own),
                    each.cover};
        }
        rise -= each.to - each.from;
    }
    return node;
}

std::optional<TilePlace> Tile::placeOf(const SourceRules& rules, const Vec3& point, double slack,
                                       bool isOnAnyMeridian) const {
    if (!divided) {
        return std::nullopt;
    }
    const PlacedSolid& placed = rules.space().data().placed[solid];
    auto [u, v, height] = divided->patch().coordinatesOf(placed.toLocal(point));
    u = isOnAnyMeridian ? std::midpoint(band.from, band.to) : u;
    if (u < band.from || u > band.to) {
        return std::nullopt;
    }
    const double low = divided->curve(band.lower).at(u);
    const double high = divided->curve(band.upper).at(u);
    if (v < low || v >= high) {
        return std::nullopt;
    }
    TilePlace place{beforeEasing((u - band.from) / (band.to - band.from), isEased[0]),
                    beforeEasing((v - low) / (high - low), isEased[1]), 0.5};
    if (!layer) {
        const double rounding =
            1e-9 * placed.extent().reach + 8 * placed.tolerance + rules.space().rounding().widestGap();
        return std::abs(height) <= slack + rounding ? std::optional(place) : std::nullopt;
    }
    const std::vector<Layer> all = rules.layersOver(solid, divided->patch().at(u, v).position);
    const std::span<const Layer> own = layersOf(*this, all);
    if (own.empty() || height < own[0].from || height > own[0].to) {
        return std::nullopt;
    }
    place[2] = (height - own[0].from) / depthOf(own);
    return place;
}

std::vector<Tile> tilesOf(const SourceRules& rules, SourceKind kind) {
    std::vector<Tile> tiles;
    for (const std::uint32_t solid : rules.solids()) {
        TileMaker maker(rules, tiles, solid);
        if (kind == SourceKind::Volume) {
            maker.addVolume();
        } else if (!rules.space().data().placed[solid].extent().isEmpty) {
            maker.addSurface();
        }
    }
    return tiles;
}

} // namespace steradian
