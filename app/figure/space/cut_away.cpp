#include "figure/space/cut_away.h"

#include "scene/observer.h"

#include <steradian/monte_carlo.h>

#include <set>

namespace steradian::app {
namespace {

constexpr double enclosingShare = 0.7;

/// It does not go by the probe, which sees only half of a room that it lies on, and may be anywhere.
std::vector<bool> solidsRound(const Space& space, const Vec3& point) {
    constexpr int rays = 48;
    constexpr std::size_t leastWalls = 4;
    std::vector<int> hits(space.solids().size());
    std::set<std::size_t> sheets;
    int endedBySheets = 0;
    for (int ray = 0; ray < rays; ++ray) {
        std::set<std::size_t> met;
        std::ignore = space.firstHit(point, spreadDirection(ray, rays), [&](const RayHit& hit) {
            met.insert(hit.solid);
            return false;
        });
        bool meetsSheet = false;
        for (const std::size_t solid : met) {
            const Solid& wall = space.solids()[solid];
            hits[solid] += wall.isOpaque ? 1 : 0;
            if (wall.isOpaque && boundsOf(wall).halfSize.z == 0) {
                sheets.insert(solid);
                meetsSheet = true;
            }
        }
        endedBySheets += meetsSheet ? 1 : 0;
    }
    // A room may also be made of separate walls.
    const bool areWalls = sheets.size() >= leastWalls && endedBySheets > 0.9 * rays;
    std::vector<bool> encloses(hits.size());
    for (std::size_t solid = 0; solid < hits.size(); ++solid) {
        encloses[solid] = hits[solid] > enclosingShare * rays || (areWalls && sheets.contains(solid));
    }
    return encloses;
}

} // namespace

std::vector<Observer> pointsBeforeSource(const Source& source) {
    constexpr std::size_t count = 24;
    const double standOff = source.kind() == SourceKind::Surface ? 1e-3 * std::sqrt(source.size().whole.value) : 0;
    const std::vector<SourceCell> cells = source.cells(count);
    std::vector<Observer> points;
    for (std::size_t cell = 0; cell < cells.size(); cell += 1 + cells.size() / (2 * count)) {
        const auto& [position, normal] = cells[cell].observer;
        points.push_back({position + standOff * normal.vector(), normal});
    }
    return points;
}

CutAway cutAwayOf(const MeasuredScene& measured) {
    CutAway cut{std::vector<bool>(measured.space().solids().size()), observerOf(measured.scene()).position};
    const Source* source = measured.source();
    if (source == nullptr) {
        for (std::size_t solid = 0; solid < cut.solids.size(); ++solid) {
            cut.solids[solid] = measured.sight().unobstructedSolidAngle(solid).value > enclosingShare * wholeSphere;
        }
        return cut;
    }
    const std::vector<Observer> points = pointsBeforeSource(*source);
    const auto nearest = std::min_element(points.begin(), points.end(), [&](const Observer& a, const Observer& b) {
        return norm(a.position - source->size().centroid) < norm(b.position - source->size().centroid);
    });
    cut.inside = nearest != points.end() ? nearest->position : source->size().centroid;
    cut.solids = solidsRound(source->space(), cut.inside);
    return cut;
}

} // namespace steradian::app
