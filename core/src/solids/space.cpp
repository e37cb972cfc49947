#include "solids/contours.h"

#include <steradian/stop.h>

#include <algorithm>

namespace steradian {
namespace {

/// For each earlier solid that is still there, its index now. They keep their order. Solids that were added or
/// removed are taken to stand together, as they do after one edit.
std::vector<std::optional<std::uint32_t>> indicesNow(const std::vector<Solid>& now,
                                                     const std::vector<Solid>& earlier) {
    std::vector<std::optional<std::uint32_t>> indices(earlier.size());
    std::size_t nowLeft = now.size();
    std::size_t earlierLeft = earlier.size();
    while (nowLeft > 0 && earlierLeft > 0 && now[nowLeft - 1] == earlier[earlierLeft - 1]) {
        indices[--earlierLeft] = static_cast<std::uint32_t>(--nowLeft);
    }
    for (std::uint32_t index = 0; index < std::min(nowLeft, earlierLeft); ++index) {
        indices[index] = now[index] == earlier[index] ? std::optional(index) : std::nullopt;
    }
    return indices;
}

std::shared_ptr<const SolidCut> renumbered(const std::shared_ptr<const SolidCut>& cut,
                                           const std::array<std::uint32_t, 2>& solids) {
    if (cut->solids == solids) {
        return cut;
    }
    auto copy = std::make_shared<SolidCut>(*cut);
    const auto indexNow = [&](std::uint32_t solid) { return solids[solid == cut->solids[0] ? 0 : 1]; };
    copy->solids = solids;
    for (CutArc& arc : copy->arcs) {
        arc.solid = indexNow(arc.solid);
    }
    for (auto& [wall, solid] : copy->wallCuts) {
        solid = indexNow(solid);
    }
    return copy;
}

/// Returns whether each solid is new, so that its cuts are still to be found.
std::vector<bool> keepEarlierCuts(SpaceData& space, const SpaceData& earlier) {
    std::vector<bool> isNew(space.solids.size(), true);
    if (space.rounding != earlier.rounding) {
        return isNew;
    }
    const std::vector<std::optional<std::uint32_t>> indices = indicesNow(space.solids, earlier.solids);
    for (const std::optional<std::uint32_t>& index : indices) {
        if (index) {
            isNew[*index] = false;
        }
    }
    for (const std::shared_ptr<const SolidCut>& cut : earlier.cuts) {
        const std::optional<std::uint32_t> one = indices[cut->solids[0]];
        const std::optional<std::uint32_t> other = indices[cut->solids[1]];
        if (one && other) {
            space.cuts.push_back(renumbered(cut, {*one, *other}));
        }
    }
    return isNew;
}

void findCuts(SpaceData& space, const SpaceData& earlier) {
    const std::vector<bool> isNew = keepEarlierCuts(space, earlier);
    for (std::uint32_t one = 0; one < isNew.size(); ++one) {
        const PlacedSolid& placed = space.placed[one];
        const Box box = Box::around(placed.worldBox.low, placed.worldBox.high, space.rounding.widestGap());
        space.tree.forOverlapping(
            isNew[one] && !placed.extent().isEmpty ? box : emptyBox(), [&](std::uint32_t other) {
                const PlacedSolid& near = space.placed[other];
                if ((other < one || !isNew[other]) && !near.extent().isEmpty &&
                    (placed.isOpaque || near.isOpaque) && box.meets(near.worldBox)) {
                    throwIfStopped();
                    if (SolidCut cut =
                            cutBetween(space.placed, space.rounding, std::min(one, other), std::max(one, other));
                        !cut.isEmpty()) {
                        space.cuts.push_back(std::make_shared<const SolidCut>(std::move(cut)));
                    }
                }
            });
    }
    // So that the last digits do not depend on what came before.
    std::sort(space.cuts.begin(), space.cuts.end(),
              [](const auto& a, const auto& b) { return a->solids < b->solids; });
}

void gatherContactEdges(SpaceData& space) {
    space.contactEdges.resize(space.placed.size());
    for (const std::shared_ptr<const SolidCut>& cut : space.cuts) {
        for (std::size_t side = 0; side < 2; ++side) {
            std::vector<std::uint32_t>& edges = space.contactEdges[cut->solids[side]];
            edges.insert(edges.end(), cut->contactEdges[side].begin(), cut->contactEdges[side].end());
        }
    }
    for (std::size_t solid = 0; solid < space.holes.piercings.size(); ++solid) {
        const std::vector<std::uint32_t>& edges = space.holes.piercings[solid].edges;
        space.contactEdges[solid].insert(space.contactEdges[solid].end(), edges.begin(), edges.end());
    }
    for (std::vector<std::uint32_t>& edges : space.contactEdges) {
        std::sort(edges.begin(), edges.end());
        edges.erase(std::unique(edges.begin(), edges.end()), edges.end());
    }
}

/// A mesh of one flat face will do too, since the matrix puts polygons in the place of discs.
bool canBeOpening(const Solid& solid, const Form& form, Rounding rounding) {
    return std::holds_alternative<Disc>(solid.form) || std::holds_alternative<Rectangle>(solid.form) ||
           (form.isFromFile() && form.faces(rounding).count == 1);
}

bool areOverlaid(const SpaceData& space, const SolidHit& one, const SolidHit& other) {
    const SolidCut* cut =
        one.surface.curvature == 0 && other.surface.curvature == 0 ? space.cutOf(one.solid, other.solid) : nullptr;
    const std::array faces = one.solid < other.solid ? std::array{one.surface.face, other.surface.face}
                                                     : std::array{other.surface.face, one.surface.face};
    return cut != nullptr && std::binary_search(cut->overlays.begin(), cut->overlays.end(), faces);
}

RayHit rayHitOf(const SpaceData& space, const SolidHit& hit, const Direction& direction) {
    const Vec3 normal = space.placed[hit.solid].axes.toWorld(hit.surface.normal);
    return {hit.solid, hit.surface.distance, dot(normal, direction.vector()) > 0 ? -normal : normal};
}

} // namespace

const SolidCut* SpaceData::cutOf(std::uint32_t one, std::uint32_t other) const {
    const std::array pair{std::min(one, other), std::max(one, other)};
    const auto found =
        std::partition_point(cuts.begin(), cuts.end(), [&](const auto& cut) { return cut->solids < pair; });
    return found != cuts.end() && (*found)->solids == pair ? found->get() : nullptr;
}

HitOrder orderOf(const SpaceData& space, const SolidHit& hit, const SolidHit& other) {
    const bool isNearer = hit.surface.distance < other.surface.distance;
    const double gap = std::abs(other.surface.distance - hit.surface.distance) * std::max(hit.cosine, other.cosine);
    if (!other.surface.isMet()) {
        return {true, false};
    }
    const bool winsTie = std::pair(hit.isCounted, hit.solid) > std::pair(other.isCounted, other.solid);
    if (gap > hit.tolerance + other.tolerance) {
        const bool isTied = gap <= 2 * space.rounding.widestGap() && areOverlaid(space, hit, other);
        return {isTied ? winsTie : isNearer, isTied};
    }
    // Two surfaces that only touch are as close as that over a strip as wide as the square root of the rounding,
    // and there the one that bends away more is behind.
    const double moreBent = hit.surface.curvature - other.surface.curvature;
    // Radii that were typed as equal, in any units, agree far better than this.
    constexpr double leastShareOfBend = 1e-6;
    if (std::abs(moreBent) > leastShareOfBend * std::abs(hit.surface.curvature)) {
        return {moreBent < 0, true};
    }
    const SolidCut* cut = hit.surface.curvature != 0 ? space.cutOf(hit.solid, other.solid) : nullptr;
    return {cut != nullptr && cut->roundsCross ? isNearer : winsTie, true};
}

Space::Space() : m_data(std::make_shared<const SpaceData>()) {}

Space::Space(std::vector<Solid> solids, const Space& earlier) : Space(std::move(solids), Rounding(), earlier) {}

Space::Space(std::vector<Solid> solids, Rounding rounding, const Space& earlier) : m_data(earlier.m_data) {
    if (std::isnan(rounding.step) || rounding.step < 0 || rounding.step > greatestLength) {
        throw std::invalid_argument("the rounding is negative or too large");
    }
    for (Solid& solid : solids) {
        solid.isOpaque = solid.isOpaque && !solid.isOpening;
    }
    if (solids == earlier.solids() && rounding == earlier.rounding()) {
        return;
    }
    auto space = std::make_shared<SpaceData>(SpaceData{std::move(solids), rounding});
    std::vector<Box> boxes;
    boxes.reserve(space->solids.size());
    space->placed.reserve(space->solids.size());
    for (const Solid& solid : space->solids) {
        boxes.push_back(space->placed.emplace_back(solid).worldBox);
        if (solid.isOpening && !canBeOpening(solid, *space->placed.back().form, rounding)) {
            throw std::invalid_argument("only a disc or a rectangle can be an opening");
        }
    }
    space->tree = BoxTree(boxes);
    findCuts(*space, earlier.data());
    space->holes = holesOf(*space);
    gatherContactEdges(*space);
    m_data = std::move(space);
}

const std::vector<Solid>& Space::solids() const {
    return m_data->solids;
}

Rounding Space::rounding() const {
    return m_data->rounding;
}

bool Space::coincidesByRounding(std::size_t solid) const {
    if (solid >= m_data->placed.size()) {
        return false;
    }
    const Box& own = m_data->placed[solid].worldBox;
    bool coincides = false;
    m_data->tree.forOverlapping(
        Box::around(own.low, own.high, 2 * rounding().widestGap()), [&](std::uint32_t other) {
            const SolidCut* cut = other < solid ? m_data->cutOf(other, static_cast<std::uint32_t>(solid)) : nullptr;
            coincides = coincides || (cut != nullptr && !cut->overlays.empty());
        });
    return coincides;
}

Vec3 Space::settled(const Vec3& position, Rounding rounding) const {
    return settledPosition(*m_data, position, rounding);
}

std::optional<RayHit> Space::firstHit(const Vec3& eye, const Direction& direction,
                                      const std::function<bool(const RayHit&)>& accepts) const {
    const Viewpoint viewpoint(*m_data, eye);
    const SolidHit front = viewpoint.frontHit(direction.vector(), [&](SolidHit& hit) {
        while (hit.surface.isMet() && !accepts(rayHitOf(*m_data, hit, direction))) {
            hit = viewpoint.hitOn(hit.solid, direction.vector(), hit.surface.distance);
        }
        return hit.surface.isMet();
    });
    return front.surface.isMet() ? std::optional(rayHitOf(*m_data, front, direction)) : std::nullopt;
}

std::optional<RayHit> Space::firstHitOn(std::size_t solid, const Vec3& eye, const Direction& direction) const {
    const SolidHit hit = Viewpoint(*m_data, eye).hitOn(static_cast<std::uint32_t>(solid), direction.vector());
    return hit.surface.isMet() ? std::optional(rayHitOf(*m_data, hit, direction)) : std::nullopt;
}

std::vector<SolidEdge> Space::edgesFrom(const Vec3& eye) const {
    const Contours contours(Viewpoint(*m_data, eye), ContourPurpose::Drawing);
    std::vector<SolidEdge> edges;
    edges.reserve(contours.all().size());
    for (const Contour& contour : contours.all()) {
        edges.push_back({contour.arc, contour.solid});
    }
    return edges;
}

} // namespace steradian
