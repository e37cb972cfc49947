#include "sources/bright_spots.h"

#include "solids/seen_loops.h"
#include "sources/parallel.h"

#include <steradian/sight.h>

namespace steradian {
namespace {

/// A few points of each solid, and fewer of each where they are many, so that this costs no more than some cells.
std::vector<Vec3> lookouts(const SpaceData& space) {
    constexpr std::size_t mostLookouts = 96;
    const std::size_t mostOfEach = std::max<std::size_t>(2, mostLookouts / space.placed.size());
    std::vector<Vec3> all;
    for (const PlacedSolid& placed : space.placed) {
        std::vector<Vec3> points;
        placed.form->forEdgesNear(placed.extent().box,
                                  [&](const ConicArc& edge) { points.insert(points.end(), {edge.from, edge.to}); });
        std::sort(points.begin(), points.end(),
                  [](const Vec3& a, const Vec3& b) { return std::tie(a.x, a.y, a.z) < std::tie(b.x, b.y, b.z); });
        points.erase(std::unique(points.begin(), points.end()), points.end());
        if (const double r = placed.form->roundSurfaces().sphereRadius.value_or(0); r > 0) {
            points = {{r, 0, 0}, {0, r, 0}, {0, 0, r}, {-r, 0, 0}, {0, -r, 0}, {0, 0, -r}};
        }
        const std::size_t count = placed.extent().isEmpty ? 0 : std::min(points.size(), mostOfEach);
        for (std::size_t index = 0; index < count && all.size() < 4 * mostLookouts; ++index) {
            all.push_back(placed.toWorld(points[index * points.size() / count]));
        }
    }
    return all;
}

/// Unit vectors within a loop: towards its middle, and along it just inside its edge.
std::vector<Vec3> directionsWithin(const ConicLoop& loop, double area) {
    constexpr double mostAlong = 24;
    Vec3 middle{};
    double perimeter = 0;
    const auto unitAt = [](const ConicArc& arc, double share) { return Direction::along(arc.at(share)).vector(); };
    for (const ConicArc& arc : loop) {
        middle = middle + unitAt(arc, 0) + unitAt(arc, 0.5);
        perimeter += norm(unitAt(arc, 1) - unitAt(arc, 0));
    }
    std::vector<Vec3> directions{middle};
    // A round spot needs no more, and a thin strip gets many.
    const double along = std::min(mostAlong, perimeter * perimeter / area / 8 - 2);
    for (const ConicArc& arc : loop) {
        const Vec3 chord = unitAt(arc, 1) - unitAt(arc, 0);
        const int count = static_cast<int>(std::round(along * norm(chord) / perimeter));
        for (int step = 0; step < count; ++step) {
            const Vec3 place = Direction::along(unitAt(arc, 0) + (step + 0.5) / count * chord).vector();
            directions.push_back(place + area / perimeter / norm(chord) * cross(place, chord));
        }
    }
    return directions;
}

/// Where a ray meets a surface, or some points along its way through a volume.
void appendPointsAlong(std::vector<Vec3>& points, const PlacedSolid& placed, const Vec3& eye, const Vec3& direction,
                       bool isVolume) {
    double near = endless;
    double far = 0;
    placed.form->forAllHits(placed.toLocal(eye), placed.axes.toLocal(direction), [&](const SurfaceHit& hit) {
        near = std::min(near, hit.distance);
        far = std::max(far, hit.distance);
    });
    for (int step = 0; near < endless && step < (isVolume ? 8 : 1); ++step) {
        points.push_back(eye + (isVolume ? std::lerp(near, far, (step + 0.5) / 8) : near) * direction);
    }
}

} // namespace

void appendHintsAt(std::vector<Hint>& hints, const Integrand& integrand, const Vec3& point, double slack) {
    for (std::size_t tile = 0; tile < integrand.tiles.size(); ++tile) {
        if (const std::optional<TilePlace> place =
                integrand.tiles[tile].placeOf(integrand.rules, point, slack, integrand.isSymmetric)) {
            hints.push_back({tile, *place});
        }
    }
}

std::vector<Hint> hintsFor(const Integrand& integrand, unsigned threads) {
    // The first nodes do not miss a piece that is a larger share of what would be seen of a solid.
    constexpr double mostShare = 0.05;
    const Space& space = integrand.rules.space();
    std::vector<std::uint32_t> solids;
    for (const Tile& tile : integrand.tiles) {
        if (solids.empty() || solids.back() != tile.solid) {
            solids.push_back(tile.solid);
        }
    }
    const std::vector<Vec3> eyes = solids.empty() ? std::vector<Vec3>() : lookouts(space.data());
    std::vector<std::vector<Hint>> hints(eyes.size());
    forEachInParallel(eyes.size(), threads, [&](std::size_t index, unsigned /*thread*/) {
        const Sight sight(space, {eyes[index]});
        std::vector<Vec3> points;
        for (const std::uint32_t solid : solids) {
            const SeenPart part = sight.partOf(sight.regionOf(solid)).value_or(SeenPart());
            for (const ConicLoop& loop : part.outline) {
                const double area = signedAreaOf(loop);
                if (area > resolution && area < mostShare * sight.unobstructedSolidAngle(solid).value) {
                    for (const Vec3& direction : directionsWithin(loop, area)) {
                        appendPointsAlong(points, space.data().placed[solid], sight.eye(),
                                          Direction::along(direction).vector(),
                                          integrand.tiles.front().layer.has_value());
                    }
                }
            }
        }
        for (const Vec3& point : points) {
            appendHintsAt(hints[index], integrand, point, 0);
        }
    });
    std::vector<Hint> all;
    for (const std::vector<Hint>& some : hints) {
        all.insert(all.end(), some.begin(), some.end());
    }
    return all;
}

} // namespace steradian
