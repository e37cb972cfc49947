#include "kinds/solid/presenter/solid_presenter.h"

#include "scene/edits.h"
#include "scene/observer.h"

namespace steradian::app {
namespace {

/// Level and straight up before slanting, and on the near face of the globe before the far one.
std::vector<Direction> placesToTry(const VisibleArea& area) {
    std::vector<Direction> places;
    for (const bool isNear : {true, false}) {
        for (const auto& [lon, lat] : {std::pair(0, 0),
                                       {90, 0},
                                       {0, 90},
                                       {45, 0},
                                       {-45, 0},
                                       {180, 0},
                                       {-90, 0},
                                       {135, 0},
                                       {-135, 0},
                                       {0, 45},
                                       {90, 45},
                                       {180, 45},
                                       {-90, 45},
                                       {0, -45},
                                       {90, -45}}) {
            const Direction place({Angle::degrees(lon), Angle::degrees(lat)});
            if ((dot(place.vector(), area.centre.vector()) > 0.2) == isNear) {
                places.push_back(place);
            }
        }
    }
    return places;
}

/// How far it is to the first solid in or near a direction.
double clearanceTowards(const std::vector<Space>& solids, const Vec3& eye, const Direction& place) {
    double clearance = std::numeric_limits<double>::infinity();
    for (int ray = 0; ray < 13; ++ray) {
        const Direction direction = Pose::facingNorth(place)
                                        .turned(Angle::degrees(30 * ray))
                                        .ahead(Angle::degrees(ray == 0 ? 0 : 10 + 10 * (ray % 2)));
        for (const Space& alone : solids) {
            const std::optional<RayHit> hit = alone.firstHitOn(0, eye, direction);
            clearance = hit ? std::min(clearance, hit->distance) : clearance;
        }
    }
    return clearance;
}

/// Where a new solid goes: at some distance from a point, in some direction.
struct Berth {
    Vec3 from;
    Direction way;
    double distance;
};

/// What is added straight after a window is meant to be seen through it, unless something is there already.
std::optional<Berth> berthBehindOpening(const Scene& scene) {
    const SceneParts parts(scene);
    if (parts.solids().empty() || !parts.solids().back().isOpening) {
        return std::nullopt;
    }
    const Vec3 eye = observerOf(scene).position;
    const Vec3 offset = parts.solids().back().centre - eye;
    const std::optional<Direction> way = Direction::of(offset);
    const bool isFree = way && !Space(parts.solids()).firstHit(eye, *way, [&](const RayHit& hit) {
        return !parts.solids()[hit.solid].isOpening;
    });
    return isFree ? std::optional(Berth{eye, *way, 2.5 * norm(offset)}) : std::nullopt;
}

Berth berthIn(const Scene& scene, const VisibleArea& area) {
    const QList<ShapeId> solids = scene.idsOf<SolidShape>();
    if (solids.size() == 1 && scene.observer.hasInSource(solids.first())) {
        // What a flat source is to see belongs on its axis, wherever the probe is.
        if (const SolidShape source = solidInWorld(scene.shape(solids.first()), Grouping(scene), area.unit);
            isSheet(source)) {
            const Direction axis = directionOf(source.axis);
            return {source.centre, source.side == SolidSide::Back ? -axis : axis,
                    4 * boundsOf(source.solid()).radius};
        }
    }
    const auto [best, clearance] = clearestLook(scene, area);
    return {observerOf(scene).position, best,
            std::min(solids.isEmpty() ? 2 : typicalDistance(scene), clearance / 2)};
}

} // namespace

SolidShape solidInWorld(Shape shape, const Grouping& grouping, AngleUnit unit) {
    if (!grouping.groupOf(shape.id).isEmpty()) {
        shape.kind().move(shape, grouping.frameOf(shape.id), unit);
    }
    return std::as_const(shape).geometry.get<SolidShape>();
}

std::pair<Direction, double> clearestLook(const Scene& scene, const VisibleArea& area) {
    // Each by itself, which spares finding where they cut each other.
    std::vector<Space> others;
    const SceneParts parts(scene);
    others.reserve(parts.solids().size());
    for (const Solid& other : parts.solids()) {
        others.emplace_back(std::vector{other});
    }
    const Vec3 eye = observerOf(scene).position;
    Direction best;
    double clearance = -1;
    for (const Direction& place : placesToTry(area)) {
        const double found = std::isinf(clearance) ? 0 : clearanceTowards(others, eye, place);
        best = found > 1.5 * clearance ? place : best;
        clearance = found > 1.5 * clearance ? found : clearance;
    }
    return {best, clearance};
}

ShapeId addSolidInSight(Scene& scene, SolidShape solid, const VisibleArea& area) {
    const std::optional<Berth> behind = isSheet(solid) ? std::nullopt : berthBehindOpening(scene);
    const auto [eye, best, room] = behind ? *behind : berthIn(scene, area);
    const double distance = roundedLength(room, room, 1);
    for (double* size : {&solid.radius, &solid.length, &solid.size.x, &solid.size.y, &solid.size.z}) {
        *size = roundedLength(*size * distance, distance, 3);
    }

    solid.centre = scene.observer.source ? withoutRounding(eye + distance * best.vector(), norm(eye) + distance)
                                         : eye + roundedPoint(distance * best.vector(), distance);
    if (solid.type != SolidType::Ball && solid.type != SolidType::Box) {
        solid.axis = coordinatesFor(isSheet(solid) ? -best : best, area.unit);
        solid.roll =
            solid.type == SolidType::Rectangle ? quarterTurn : Angle(); // Its first size is then its width.
    }
    return addShape(scene, solid);
}

} // namespace steradian::app
