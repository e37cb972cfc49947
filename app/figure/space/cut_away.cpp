#include "figure/space/cut_away.h"

#include "figure/space/drawn_form.h"
#include "scene/observer.h"

#include <steradian/monte_carlo.h>

#include <set>

namespace steradian::app {
namespace {

constexpr double enclosingShare = 0.7;

constexpr int raysRoundPoint = 48;

/// Whether it could be one of the separate walls of a room.
bool isSheet(const Solid& solid) {
    return solid.isOpaque && drawnFormOf(solid).meshTriangles <= CutAway::mostTrianglesOfWall &&
           (boundsOf(solid).halfSize.z == 0 ||
            (std::holds_alternative<ScaledMesh>(solid.form) && !enclosesVolume(solid.form)));
}

std::vector<RayHit> sheetsAlong(const Space& space, const Vec3& point, const Direction& ray) {
    std::vector<RayHit> hits;
    std::ignore = space.firstHit(point, ray, [&](const RayHit& hit) {
        if (isSheet(space.solids()[hit.solid])) {
            hits.push_back(hit);
        }
        return false;
    });
    return hits;
}

bool isAmongWalls(const Space& space, const Vec3& point) {
    constexpr std::size_t leastWalls = 4;
    std::set<std::size_t> sheets;
    int escaped = 0;
    for (int ray = 0; ray < raysRoundPoint; ++ray) {
        const std::vector<RayHit> hits = sheetsAlong(space, point, spreadDirection(ray, raysRoundPoint));
        if (hits.empty() && ++escaped > raysRoundPoint / 10) {
            return false;
        }
        for (const RayHit& hit : hits) {
            sheets.insert(hit.solid);
        }
    }
    return sheets.size() >= leastWalls;
}

/// A model that has a mesh for each wall has one for each face of its furniture too. Those have more behind them.
bool isWall(const Space& space, std::size_t solid, const Vec3& point) {
    const Solid& sheet = space.solids()[solid];
    if (!isSheet(sheet) || !std::holds_alternative<ScaledMesh>(sheet.form)) {
        return isSheet(sheet);
    }
    const SurfaceMesh mesh = tessellated(sheet, 1);
    if (mesh.triangles.empty()) {
        return false;
    }
    const auto& [a, b, c] = mesh.triangles.front();
    const Vec3 way = mesh.origin + (mesh.points[a] + mesh.points[b] + mesh.points[c]) / 3 - point;
    const std::optional<Direction> ray = Direction::of(way);
    const std::vector<RayHit> hits = ray ? sheetsAlong(space, point, *ray) : std::vector<RayHit>();
    return std::none_of(hits.begin(), hits.end(),
                        [&](const RayHit& hit) { return hit.distance > 1.001 * norm(way); });
}

/// It does not go by the probe, which sees only half of a room that it lies on, and may be anywhere.
std::vector<bool> solidsRound(const Space& space, const Vec3& point) {
    std::vector<int> hits(space.solids().size());
    for (int ray = 0; ray < raysRoundPoint; ++ray) {
        std::set<std::size_t> met;
        std::ignore = space.firstHit(point, spreadDirection(ray, raysRoundPoint), [&](const RayHit& hit) {
            met.insert(hit.solid);
            return false;
        });
        for (const std::size_t solid : met) {
            hits[solid] += space.solids()[solid].isOpaque ? 1 : 0;
        }
    }
    std::vector<bool> encloses(hits.size());
    for (std::size_t solid = 0; solid < hits.size(); ++solid) {
        encloses[solid] = hits[solid] > enclosingShare * raysRoundPoint;
    }
    return encloses;
}

/// A room may also be made of separate walls.
void addSeparateWalls(CutAway& cut, const Space& space) {
    if (isAmongWalls(space, cut.inside)) {
        for (std::size_t solid = 0; solid < cut.solids.size(); ++solid) {
            cut.solids[solid] = cut.solids[solid] || isWall(space, solid, cut.inside);
        }
    }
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
        addSeparateWalls(cut, measured.space());
        return cut;
    }
    const std::vector<Observer> points = pointsBeforeSource(*source);
    const auto nearest = std::min_element(points.begin(), points.end(), [&](const Observer& a, const Observer& b) {
        return norm(a.position - source->size().centroid) < norm(b.position - source->size().centroid);
    });
    cut.inside = nearest != points.end() ? nearest->position : source->size().centroid;
    cut.solids = solidsRound(source->space(), cut.inside);
    addSeparateWalls(cut, source->space());
    return cut;
}

} // namespace steradian::app
