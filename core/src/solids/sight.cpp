#include "solids/alone.h"
#include "solids/labellers.h"
#include "solids/seen_loops.h"
#include "solids/sight_data.h"

#include <steradian/stop.h>

#include <algorithm>

namespace steradian {
namespace {

void indexLabels(SightData& sight) {
    const std::size_t labels = sight.skyIndex() + 1 + sight.layeredLabels.size();
    sight.partition.sums.resize(labels);
    sight.labelsOf.resize(sight.skyIndex() + 1);
    for (CellLabel label = 0; label < labels; ++label) {
        if (label > sight.skyIndex()) {
            for (const std::uint32_t solid : sight.layeredLabels[label - sight.skyIndex() - 1]) {
                sight.labelsOf[solid].push_back(label);
            }
        } else if (sight.partition.sums[label].sample != Vec3{}) {
            sight.labelsOf[label].push_back(label);
        }
    }
    sight.bordersOf.resize(labels);
    for (std::uint32_t index = 0; index < sight.partition.borders.size(); ++index) {
        sight.bordersOf[sight.partition.borders[index].left].push_back(index);
        sight.bordersOf[sight.partition.borders[index].right].push_back(index);
    }
}

/// Where nothing hides a solid, its two values are one number, found in two ways.
void reconcile(Estimate& seen, const Estimate& unobstructed) {
    // A bound that reaches the digits that are shown is mostly far too wide, and is no reason to give up a value.
    constexpr double widestGap = 1e-6;
    const double mostGap = std::min(seen.error + unobstructed.error, widestGap);
    if (const double gap = unobstructed.value - seen.value; seen.value > 0 && std::abs(gap) <= mostGap) {
        seen = {unobstructed.value, seen.error + std::abs(gap)};
    }
}

/// Whether some of an arc may lie in the cone about `axis` whose half-angle has that sine.
bool mayEnterCone(const ConicArc& arc, const Vec3& axis, double sine) {
    const double length = std::max(norm(arc.to - arc.from), arc.isStraight() ? 0 : norm(arc.control - arc.from));
    const double fromAxis = norm(cross(arc.from, axis));
    // A contour too many does no harm, so both parts of the margin are far more than the rounding.
    constexpr double shareOfLength = 1e-3;
    constexpr double shareOfDistance = 1000 * resolution;
    const double margin = shareOfLength * length + shareOfDistance * norm(arc.from);
    return sine == 1 || fromAxis * std::sqrt(1 - sine * sine) - dot(arc.from, axis) * sine <= length + margin;
}

} // namespace

bool SightData::isSeenIn(CellLabel label, std::uint32_t solid) const {
    return std::binary_search(labelsOf[solid].begin(), labelsOf[solid].end(), label);
}

std::vector<ConicLoop> SightData::outlineOf(std::span<const CellLabel> labels) const {
    std::vector<ConicArc> arcs;
    for (const CellLabel label : labels) {
        for (const std::uint32_t index : bordersOf[label]) {
            const Border& border = partition.borders[index];
            if (!std::binary_search(labels.begin(), labels.end(),
                                    border.left == label ? border.right : border.left)) {
                arcs.push_back(border.left == label ? border.arc : border.arc.reversed());
            }
        }
    }
    return loopsOfBorders(std::move(arcs));
}

Sight::Sight(const Space& space, const Observer& observer) {
    auto sight = std::make_shared<SightData>(
        SightData{space, observer, Viewpoint::ofObserver(space.data(), observer.position)});
    const Viewpoint& viewpoint = sight->viewpoint;
    sight->justAhead = surfaceJustAhead(viewpoint, observer.normal.vector());
    const Contours contours(viewpoint, ContourPurpose::Values);
    SeenLabeller labeller(viewpoint);
    sight->partition =
        Partitioner().partitionBy(contours.all(), labeller, {observer.normal.vector(), Borders::Kept});
    sight->layeredLabels = labeller.layeredLabels();
    indexLabels(*sight);
    AloneFinder alone;
    for (std::uint32_t solid = 0; solid < sight->skyIndex(); ++solid) {
        throwIfStopped();
        const double perimeter = viewpoint.perimeterOf(solid);
        const std::span<const Hole> holes = space.data().holes.in(solid);
        const Estimate whole = holes.empty()
                                   ? alone.solidAngleOf(viewpoint, solid, contours.of(solid))
                                   : alone.solidAngleOf(viewpoint, solid, contours.withRims(solid, holes));
        reconcile(sight->seen.emplace_back(sight->partition.valuesOf(sight->labelsOf[solid], perimeter)).solidAngle,
                  sight->unobstructed.emplace_back(whole));
    }
    sight->seen.push_back(sight->partition.valuesOf(sight->labelsOf.back(), 2 * pi));
    m_data = std::move(sight);
}

const Space& Sight::space() const {
    return m_data->space;
}
const Observer& Sight::observer() const {
    return m_data->observer;
}
const Vec3& Sight::eye() const {
    return m_data->viewpoint.position();
}
const SeenValues& Sight::seen(std::size_t solid) const {
    return m_data->seen.at(solid);
}
const SeenValues& Sight::sky() const {
    return m_data->seen.back();
}
Estimate Sight::unobstructedSolidAngle(std::size_t solid) const {
    return m_data->unobstructed.at(solid);
}

Whereabouts Sight::whereaboutsIn(std::size_t solid) const {
    const Viewpoint& viewpoint = m_data->viewpoint;
    const auto index = static_cast<std::uint32_t>(solid);
    const bool isAllRound = unobstructedSolidAngle(solid).value == wholeSphere ||
                            (space().data().holes.isPierced(solid) && AloneFinder().surrounds(viewpoint, index));
    if (viewpoint.isOn(index) && !viewpoint.isInHoleOf(index)) {
        return Whereabouts::OnSurface;
    }
    return isAllRound ? Whereabouts::Inside : Whereabouts::Outside;
}

std::optional<double> Sight::depthBehind(std::size_t solid) const {
    const std::optional<NearMiss>& ahead = m_data->justAhead;
    return ahead && ahead->solid == solid ? std::optional(ahead->depth) : std::nullopt;
}

std::optional<double> Sight::depthUnderEarlierSolid(std::size_t solid) const {
    const auto index = static_cast<std::uint32_t>(solid);
    return seen(solid).solidAngle.value < unobstructedSolidAngle(solid).value
               ? steradian::depthUnderEarlierSolid(m_data->viewpoint, index,
                                                   placesNearEarlierSolids(space().data(), index))
               : std::nullopt;
}

std::vector<Hider> Sight::hidersOf(std::size_t solid) const {
    const std::vector<ProjectedHider> hiders = projectedHidersOf(solid);
    return {hiders.begin(), hiders.end()};
}

std::vector<ProjectedHider> Sight::projectedHidersOf(std::size_t solid) const {
    if (seen(solid).solidAngle.value == unobstructedSolidAngle(solid).value) {
        return {};
    }
    const PlacedSolid& placed = space().data().placed[solid];
    const Vec3 axis = Direction::of(placed.anchor - eye()).value_or(Direction()).vector();
    const double sine = placed.sineFrom(eye());
    const Contours all(m_data->viewpoint, ContourPurpose::Values);
    std::vector<Contour> near;
    for (Contour contour : all.all()) {
        const bool isOwn = contour.solid == solid || space().data().holes.pierces(contour.solid, solid);
        contour.tolerance = isOwn ? endless : contour.tolerance;
        if (mayEnterCone(contour.arc, axis, sine)) {
            near.push_back(contour);
        }
    }
    HiderLabeller labeller(m_data->viewpoint, static_cast<std::uint32_t>(solid));
    const Partition partition = Partitioner().partitionBy(near, labeller, {observer().normal.vector()});
    std::vector<ProjectedHider> hiders;
    for (std::size_t label = 1; label < partition.sums.size(); ++label) {
        const Estimate hidden{static_cast<double>(partition.sums[label].solidAngle),
                              partition.sums[label].error + partition.thinErrorAlong(2 * pi * sine)};
        if (hidden.value > hidden.error) {
            const double projected = std::max(0.0, static_cast<double>(partition.sums[label].projected));
            hiders.push_back({{label - 1, hidden}, {projected, hidden.error}});
        }
    }
    std::sort(hiders.begin(), hiders.end(), [](const Hider& a, const Hider& b) {
        return std::pair(-a.solidAngle.value, a.solid) < std::pair(-b.solidAngle.value, b.solid);
    });
    return hiders;
}

} // namespace steradian
