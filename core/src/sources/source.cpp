#include "sources/source_data.h"

#include <algorithm>
#include <atomic>

namespace steradian {
namespace {

std::vector<std::uint32_t> distinctSolids(const Space& space, std::vector<std::size_t> solids) {
    std::sort(solids.begin(), solids.end());
    solids.erase(std::unique(solids.begin(), solids.end()), solids.end());
    if (!solids.empty() && solids.back() >= space.solids().size()) {
        throw std::out_of_range("there is no such solid");
    }
    return {solids.begin(), solids.end()};
}

// Sizes are cheap, and divide every mean, so they get one digit more than those.
constexpr double toleranceOfSizes = surfaceTolerance / 10;
constexpr std::size_t mostPointsOfSizes = 500'000;

/// Its components are the three coordinates from `origin`, and then whether each of the `others` covers the point.
/// It sets the flag of each solid that it finds to cover a point.
Integrals integralsOfSize(const SourceData& source, const Vec3& origin, const std::vector<std::uint32_t>& others,
                          std::size_t mostPoints, std::vector<std::atomic<bool>>& covers) {
    const auto find = [&](const SourceNode& node, std::span<Estimate> values) {
        const Vec3 offset = node.position - origin;
        values[0].value = offset.x;
        values[1].value = offset.y;
        values[2].value = offset.z;
        if (node.cover.coverage != Coverage::Counted) {
            covers[node.cover.solid] = true;
            const auto other = std::lower_bound(others.begin(), others.end(), node.cover.solid);
            if (other != others.end() && *other == node.cover.solid) {
                values[3 + static_cast<std::size_t>(other - others.begin())].value = 1;
            }
        }
    };
    return integrate({.rules = source.rules,
                      .tiles = source.tiles,
                      .components = std::vector(3 + others.size(), Component{Coverage::LeftOut}),
                      .makeFinder = [&] { return find; },
                      .sizeTolerance = toleranceOfSizes,
                      .dependsOnSight = false},
                     {.mostPoints = mostPoints});
}

/// As above, for any number of `others`. Every point costs as much as it has components, so of very many solids,
/// as in an array, it keeps only those that cover something, and finds their shares apart from the sizes.
Integrals integralsOfSize(const SourceData& source, const Vec3& origin, std::vector<std::uint32_t>& others) {
    constexpr std::size_t mostOthers = 200;
    std::vector<std::atomic<bool>> covers(source.rules.space().solids().size());
    if (others.size() <= mostOthers) {
        return integralsOfSize(source, origin, others, mostPointsOfSizes, covers);
    }
    constexpr std::size_t pointsOfSolid = 400;
    Integrals integrals =
        integralsOfSize(source, origin, {}, std::max(mostPointsOfSizes, pointsOfSolid * others.size()), covers);
    std::erase_if(others, [&](std::uint32_t other) { return !covers[other]; });
    if (!others.empty()) {
        const std::size_t points = mostPointsOfSizes * mostOthers / std::max(mostOthers, others.size());
        const std::vector<Estimate> shares = integralsOfSize(source, origin, others, points, covers).means;
        integrals.means.insert(integrals.means.end(), shares.begin() + 3, shares.end());
    }
    return integrals;
}

SourceSize sizeOf(const SourceData& source) {
    if (source.tiles.empty()) {
        return {};
    }
    std::vector<std::uint32_t> others = source.rules.solids();
    for (const std::uint32_t solid : source.rules.solids()) {
        others.insert(others.end(), source.rules.neighboursOf(solid).begin(),
                      source.rules.neighboursOf(solid).end());
    }
    std::sort(others.begin(), others.end());
    others.erase(std::unique(others.begin(), others.end()), others.end());
    const Vec3& origin = source.rules.space().data().placed[source.tiles.front().solid].anchor;
    const Integrals integrals = integralsOfSize(source, origin, others);
    const auto& [counted, countedOrTouching, whole] = integrals.sizes;
    const Tile& first = source.tiles.front();
    SourceSize size{first.layer ? 1 + 2 * static_cast<int>(first.divided != nullptr) : 2, whole, counted,
                    countedOrTouching};
    size.centroid = origin + Vec3{integrals.means[0].value, integrals.means[1].value, integrals.means[2].value};
    for (std::size_t other = 0; other < others.size(); ++other) {
        if (const double share = integrals.means[3 + other].value; share > toleranceOfSizes) {
            size.leftOutBy.push_back({others[other], std::min(share, 1.0)});
        }
    }
    std::sort(size.leftOutBy.begin(), size.leftOutBy.end(), [](const auto& a, const auto& b) {
        return std::pair(-a.share, a.solid) < std::pair(-b.share, b.solid);
    });
    // What is left of a surface that is covered from edge to edge is only the rounding along those edges.
    for (Estimate* part : {&size.counted, &size.countedOrTouching}) {
        const Space& space = source.rules.space();
        const double sliver =
            10 * space.rounding().widestGap() / space.data().placed[first.solid].extent().reach + toleranceOfSizes;
        part->value = part->value > sliver * whole.value ? part->value : 0;
    }
    return whole.value > 0 ? size : SourceSize();
}

std::shared_ptr<const SourceData> withSize(SourceData source) {
    source.size = sizeOf(source);
    return std::make_shared<const SourceData>(std::move(source));
}

} // namespace

std::optional<std::pair<Vec3, Vec3>> commonAxisOf(const SpaceData& space, std::uint32_t firstOfSource) {
    const auto isBall = [](const PlacedSolid& placed) {
        return placed.form->roundSurfaces().sphereRadius.has_value();
    };
    const Vec3& point = space.placed[firstOfSource].anchor;
    Vec3 axis = space.placed[firstOfSource].axes.z;
    if (const auto other = std::find_if_not(space.placed.begin(), space.placed.end(), isBall);
        other != space.placed.end()) {
        axis = other->axes.z;
    } else if (const auto apart = std::find_if(space.placed.begin(), space.placed.end(),
                                               [&](const PlacedSolid& placed) { return placed.anchor != point; });
               apart != space.placed.end()) {
        axis = Direction::along(apart->anchor - point).vector();
    }
    const auto isRoundAboutIt = [&](const PlacedSolid& placed) {
        const double lean = isBall(placed) ? 0 : norm(cross(placed.axes.z, axis)) * placed.extent().reach;
        return placed.form->mesh() == nullptr && norm(cross(placed.anchor - point, axis)) + lean <=
                                                     placed.tolerance + space.placed[firstOfSource].tolerance;
    };
    return std::all_of(space.placed.begin(), space.placed.end(), isRoundAboutIt)
               ? std::optional(std::pair(point, axis))
               : std::nullopt;
}

SourceData layOutSource(const Space& space, SourceKind kind, std::vector<std::uint32_t> solids,
                        std::vector<SolidSide> sides) {
    const auto axis = solids.empty() ? std::nullopt : commonAxisOf(space.data(), solids.front());
    std::vector<Solid> seen = space.solids();
    for (const std::uint32_t solid : solids) {
        if (axis && std::holds_alternative<Ball>(seen[solid].form)) {
            seen[solid].axis = Direction::along(axis->second);
        }
    }
    SourceData source{kind,
                      {Space(std::move(seen), space.rounding(), space), kind, std::move(solids), std::move(sides)}};
    source.tiles = tilesOf(source.rules, kind);
    source.axis = axis ? std::optional(axis->second) : std::nullopt;
    return source;
}

void useSymmetry(Integrand& integrand) {
    integrand.isSymmetric = true;
    std::erase_if(integrand.tiles,
                  [](const Tile& tile) { return tile.divided && tile.divided->patch().axes.x.x != 1; });
}

std::size_t usualMostPoints(const Space& space, std::size_t components) {
    // Costs are in rays of about 0.1 µs.
    constexpr double mostCost = 4e8;
    double cost = 100 + static_cast<double>(components);
    for (const PlacedSolid& placed : space.data().placed) {
        cost +=
            100 + (placed.form->isFromFile() ? 5 * static_cast<double>(placed.form->mesh()->triangles.size()) : 0);
    }
    for (const std::shared_ptr<const SolidCut>& cut : space.data().cuts) {
        cost += 5000 * static_cast<double>(cut->wallCuts.size());
    }
    return static_cast<std::size_t>(std::max(mostCost / cost, 1000.0));
}

bool enclosesVolume(const SolidForm& form) {
    const Solid solid{form};
    return PlacedSolid(solid).form->closure() != Closure::Open;
}

Source Source::surfaceOf(const Space& space, std::vector<std::size_t> solids, std::vector<SolidSide> sides) {
    return Source(withSize(
        layOutSource(space, SourceKind::Surface, distinctSolids(space, std::move(solids)), std::move(sides))));
}

Source Source::volumeOf(const Space& space, std::vector<std::size_t> solids, const Direction& normal,
                        std::vector<SolidSide> sides) {
    std::vector<Solid> seen = space.solids();
    std::vector<std::uint32_t> volumes;
    std::vector<std::uint32_t> lines;
    for (const std::uint32_t solid : distinctSolids(space, std::move(solids))) {
        const auto* cylinder = std::get_if<Cylinder>(&seen[solid].form);
        const bool isLine = cylinder != nullptr && cylinder->radius == 0 && cylinder->length > 0;
        if (!isLine && !enclosesVolume(seen[solid].form)) {
            throw std::invalid_argument("a solid of the source encloses no volume");
        }
        (isLine ? lines : volumes).push_back(solid);
        seen[solid].isOpaque = false;
    }
    SourceData source = layOutSource(Space(std::move(seen), space.rounding(), space), SourceKind::Volume,
                                     volumes.empty() ? lines : volumes, std::move(sides));
    source.normal = normal;
    return Source(withSize(std::move(source)));
}

SourceKind Source::kind() const {
    return m_data->kind;
}

const Space& Source::space() const {
    return m_data->rules.space();
}

const SourceSize& Source::size() const {
    return m_data->size;
}

} // namespace steradian
