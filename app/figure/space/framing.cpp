#include "figure/space/framing.h"

#include "figure/space/colour_bar.h"
#include "figure/space/cut_away.h"
#include "figure/space/dimension_marks.h"
#include "figure/space/drawn_form.h"
#include "scene/observer.h"

#include <steradian/snapping.h>

namespace steradian::app {
namespace {

struct Framed {
    const Solid* solid;
    SolidBounds bounds;
    /// From the observer to its furthest part.
    double reach;
    bool isSource = false;
};

/// The nearest first.
std::vector<Framed> solidsToFrame(const MeasuredScene& measured, const QList<ShapeId>& ids) {
    const Vec3 observer = observerOf(measured.scene()).position;
    std::vector<Framed> solids;
    const auto add = [&](std::size_t index) {
        const Solid& solid = measured.space().solids()[index];
        const SolidBounds bounds = boundsOf(solid);
        solids.push_back(
            {&solid, bounds, norm(bounds.middle - observer) + bounds.radius, measured.isInSource(index)});
    };
    std::ranges::for_each(measured.solidsOf(measured.scene().withIngredients(ids)), add);
    const bool takesAll = solids.empty();
    for (std::size_t index = 0; takesAll && index < measured.space().solids().size(); ++index) {
        if (measured.isShown(index)) {
            add(index);
        }
    }
    std::sort(solids.begin(), solids.end(), [](const Framed& a, const Framed& b) { return a.reach < b.reach; });
    // The ground may run out of the picture. A source may not, nor a detector that is only some times its size.
    const double muchFurther = measured.source() != nullptr ? 8 : 2;
    if (solids.size() > 1 && !solids.back().isSource &&
        solids.back().reach > muchFurther * solids[solids.size() - 2].reach &&
        solids.back().bounds.radius > solids.back().reach / 2) {
        solids.pop_back();
    }
    return solids;
}

void appendExtremes(std::vector<Vec3>& points, const Framed& framed, const Axes& view) {
    const auto& [x, y, z] = framed.bounds.halfSize;
    const DrawnForm::Symmetry symmetry = drawnFormOf(*framed.solid).symmetry;
    const bool isBall = symmetry == DrawnForm::Symmetry::AboutCentre;
    const bool isCircular = symmetry == DrawnForm::Symmetry::AboutAxis;
    const Axes axes = isBall ? view : axesOf(*framed.solid);
    const double depth = isBall ? 0 : z;
    for (int step = 0; step < 16; ++step) {
        const SinCos turn = sinCos(Angle::degrees(22.5 + 45 * step));
        const Vec3 across = isCircular ? 1.05 * Vec3{x * turn.cos, y * turn.sin, 0}
                                       : Vec3{std::copysign(x, turn.cos), std::copysign(y, turn.sin), 0};
        points.push_back(framed.bounds.middle + axes.toWorld(across + Vec3{0, 0, step < 8 ? depth : -depth}));
    }
}

/// The sum of the ways to those that are not the source, each at most a unit long.
Vec3 wayTowards(const std::vector<Framed>& solids, const Vec3& origin) {
    Vec3 ahead{};
    for (const Framed& framed : solids) {
        if (!framed.isSource) {
            ahead = ahead + (framed.bounds.middle - origin) / std::max(framed.reach, 1e-300);
        }
    }
    return ahead;
}

/// Only what hangs over the observer is seen from below. A street would be seen through the ground.
bool areOverhead(const std::vector<Framed>& solids, const Vec3& observer, const Vec3& ahead) {
    const auto isAbove = [&](const Framed& framed) {
        return framed.isSource || bottomOf(*framed.solid) > observer.z;
    };
    return !solids.empty() && std::all_of(solids.begin(), solids.end(), isAbove) && ahead.z > 0.87 * norm(ahead);
}

/// From behind and beside the observer, so that the sides that they see are in sight. What is far away stays in
/// the picture only if the camera looks almost at it.
LonLat overTheShoulder(const Vec3& ahead, bool isFarAway) {
    const auto back = -Direction::of(ahead).value_or(Direction());
    const LonLat behind = back.lonLat();
    if (isFarAway) {
        return Pose::facingNorth(back).turned(Angle::degrees(-68)).ahead(Angle::degrees(10.5)).lonLat();
    }
    if (magnitude(behind.lat) > Angle::degrees(60)) {
        return {Angle::degrees(-65), Angle::degrees(26)};
    }
    return {wrapped(Angle::degrees(std::round(behind.lon.inDegrees()) + 52)), Angle::degrees(22)};
}

/// Whether one of a few solids is a wall that would be seen almost edge on, or from the side that the observer does
/// not see.
bool showsWallBadly(const MeasuredScene& measured, const CutAway& cutAway, const Direction& way) {
    constexpr std::size_t fewSolids = 6;
    const std::vector<Solid>& solids = measured.space().solids();
    for (std::size_t index = 0; solids.size() > 1 && solids.size() <= fewSolids && index < solids.size(); ++index) {
        const Vec3& axis = solids[index].axis.vector();
        const double side = std::copysign(1.0, dot(axis, cutAway.inside - solids[index].centre));
        if (isPlate(solids[index]) && !cutAway.solids[index] && std::abs(axis.z) < 0.5 &&
            side * dot(axis, way.vector()) < 0.3) {
            return true;
        }
    }
    return false;
}

/// The first of some directions near `liked` from which no solid hides the observer and each wall is in sight, or
/// else the least blocked.
LonLat withObserverInSight(const MeasuredScene& measured, const LonLat& liked) {
    const Sight& sight = measured.sight();
    const CutAway cutAway = cutAwayOf(measured);
    const auto isInTheWay = [&](const RayHit& hit) {
        return !cutAway.solids[hit.solid] && measured.isShown(hit.solid);
    };
    std::pair best(std::numeric_limits<int>::max(), liked);
    for (const double rise : {0, 14, 30}) {
        for (const double swing : {0, -20, 20, -104, -40, 40, -80, 70, -130, 100, 180}) {
            const LonLat place{wrapped(liked.lon + Angle::degrees(swing)),
                               std::min(liked.lat + Angle::degrees(rise), Angle::degrees(60))};
            const Pose pose = Pose::facingNorth(Direction(place));
            int blocked = showsWallBadly(measured, cutAway, pose.position()) ? 1 : 0;
            for (int ray = 0; ray < 6; ++ray) {
                const Direction way = pose.turned(Angle::degrees(60 * ray)).ahead(Angle::degrees(9));
                blocked += measured.space().firstHit(sight.observer().position, way, isInTheWay) ? 2 : 0;
            }
            if (blocked == 0) {
                return place;
            }
            best = blocked < best.first ? std::pair(blocked, place) : best;
        }
    }
    return best.second;
}

/// A direction from which much of the source is seen, and not edge on. Those near `liked` come first.
LonLat withSourceInSight(const MeasuredScene& measured, const Source& source, const LonLat& liked) {
    const std::vector<Observer> points = pointsBeforeSource(source);
    const CutAway cutAway = cutAwayOf(measured);
    const auto isInTheWay = [&](const RayHit& hit) {
        return !cutAway.solids[hit.solid] && measured.isShown(hit.solid) &&
               measured.space().solids()[hit.solid].isOpaque && !measured.isInSource(hit.solid);
    };
    const auto shareSeenFrom = [&](const Direction& way) {
        double sum = 0;
        for (const auto& [position, normal] : points) {
            const double facing =
                source.kind() == SourceKind::Surface ? std::abs(dot(normal.vector(), way.vector())) : 1;
            sum += measured.space().firstHit(position, way, isInTheWay) ? 0 : std::min(1.0, facing / 0.55);
        }
        return sum;
    };
    std::pair best(0.0, liked);
    for (const double lat : {liked.lat.inDegrees(), 35.0, 50.0, 65.0, -35.0}) {
        for (const double swing : {0, -30, 30}) {
            const LonLat place{wrapped(liked.lon + Angle::degrees(swing)), Angle::degrees(lat)};
            // From below, a street or a room would be seen through its ground, so that is a last resort.
            const double weight = lat < 0 && liked.lat > Angle() ? 0.3 : 1;
            const double share = weight * shareSeenFrom(Direction(place));
            best = share > 1.12 * best.first ? std::pair(share, place) : best;
        }
    }
    return best.second;
}

LonLat withSubjectInSight(const MeasuredScene& measured, const LonLat& liked) {
    if (const Source* source = measured.source()) {
        return withSourceInSight(measured, *source, liked);
    }
    return measured.hasSight() ? withObserverInSight(measured, liked) : liked;
}

/// The same picture, made smaller and lower so that the colour bar has room over it.
SpaceViewpoint underColourBar(SpaceViewpoint viewpoint, QSizeF size) {
    const double room = std::min(0.9 * colourBarHeight, size.height() / 3);
    viewpoint.reach *= size.height() > 0 ? size.height() / (size.height() - room) : 1;
    viewpoint.target = SpaceCamera(viewpoint, size).slidBy({0, room / 2}).target;
    return viewpoint;
}

/// Where an eye at `depth` must be along one axis of the view, for all the points to be centred in its picture.
double centringPlace(const std::vector<Vec3>& inView, double Vec3::* axis, double depth, double start,
                     double reach) {
    double place = start;
    for (int halvings = 0; halvings < 14; ++halvings) {
        double most = -1;
        double least = 1;
        for (const Vec3& point : inView) {
            most = std::max(most, (point.*axis - place) / (point.z - depth));
            least = std::min(least, (point.*axis - place) / (point.z - depth));
        }
        place += std::copysign(std::ldexp(reach, -halvings), most + least);
    }
    return place;
}

double halfWithinMargins(double side) {
    constexpr double marginPixels = 46;
    return std::max(side / 2 - marginPixels, side / 4);
}

SpaceViewpoint fittedInParallel(const std::vector<Vec3>& points, const LonLat& lookFrom, QSizeF size) {
    const SpaceCamera unit({lookFrom}, size);
    Vec3 least{};
    Vec3 most{};
    for (const Vec3& point : points) {
        const Vec3 view = unit.axes().toLocal(point - points.front());
        for (const auto axis : {&Vec3::x, &Vec3::y, &Vec3::z}) {
            least.*axis = std::min(least.*axis, view.*axis);
            most.*axis = std::max(most.*axis, view.*axis);
        }
    }
    const Vec3 half = (most - least) / 2;
    const QSizeF sides = unit.viewport().size();
    const double pixel =
        std::max(half.x / halfWithinMargins(sides.width()), half.y / halfWithinMargins(sides.height()));
    const double reach =
        std::max({pixel * std::min(sides.width(), sides.height()) / 2, 1e-3 * half.z, 1e-9 * norm(points.front())});
    return {.lookFrom = lookFrom,
            .target = points.front() + unit.axes().toWorld(least + half),
            .reach = reach > 0 ? std::max(reach, SpaceViewpoint::leastReach) : 1,
            .isParallel = true};
}

/// The `distant` points have no say in the scale, but are kept in the picture if they are near it.
SpaceViewpoint fitted(const std::vector<Vec3>& points, const std::vector<Vec3>& distant, const LonLat& lookFrom,
                      QSizeF size) {
    const SpaceCamera unit({lookFrom}, size);
    const auto slopeOf = [&](double side) { return halfWithinMargins(side) / unit.focalLength(); };
    const Vec3 slope{slopeOf(unit.viewport().width()), slopeOf(unit.viewport().height()), 0};
    // Along each axis, the eye is where the two planes that just clear all the points meet.
    Vec3 eye{0, 0, std::numeric_limits<double>::max()};
    double depths = 0;
    double nearest = eye.z;
    for (const auto axis : {&Vec3::x, &Vec3::y}) {
        double most = std::numeric_limits<double>::lowest();
        double least = std::numeric_limits<double>::max();
        for (const Vec3& point : points) {
            const Vec3 view = unit.axes().toLocal(point - points.front());
            most = std::max(most, view.*axis - slope.*axis * view.z);
            least = std::min(least, view.*axis + slope.*axis * view.z);
            depths += view.z;
            nearest = std::min(nearest, view.z);
        }
        eye.*axis = (most + least) / 2;
        eye.z = std::min(eye.z, (least - most) / (2 * slope.*axis));
    }
    const double middle = depths / static_cast<double>(2 * points.size());
    const double distance = std::max({middle - eye.z, 1.4 * (middle - nearest), 1e-9 * norm(points.front())});
    std::vector<Vec3> inView;
    for (const std::vector<Vec3>* list : {&points, &distant}) {
        for (const Vec3& point : *list) {
            const Vec3 view = unit.axes().toLocal(point - points.front());
            if (list == &points || (std::abs(view.x) < slope.x * view.z && std::abs(view.y) < slope.y * view.z)) {
                inView.push_back(view);
            }
        }
    }
    for (const auto axis : {&Vec3::x, &Vec3::y}) {
        eye.*axis =
            distance > 0 ? centringPlace(inView, axis, middle - distance, eye.*axis, distance / 2) : eye.*axis;
    }
    return {lookFrom, points.front() + unit.axes().toWorld({eye.x, eye.y, middle}),
            distance > 0 ? std::max(distance / SpaceCamera::distanceInReaches, SpaceViewpoint::leastReach) : 1};
}

/// Fits the points with the dimension lines between them. Those stand aside by pixels, so their places depend on
/// the fit, and it is repeated.
SpaceViewpoint fittedWithDimensions(std::span<const MeasuredScene> scenes, const std::vector<Vec3>& points,
                                    QSizeF size,
                                    const std::function<SpaceViewpoint(const std::vector<Vec3>&)>& fit) {
    SpaceViewpoint viewpoint = fit(points);
    for (int round = 0; round < 2; ++round) {
        std::vector<Vec3> all;
        for (const MeasuredScene& measured : scenes) {
            std::ranges::copy(extremesOfDimensionLines({viewpoint, size}, measured), std::back_inserter(all));
        }
        if (all.empty()) {
            break;
        }
        all.insert(all.begin(), points.begin(), points.end());
        viewpoint = fit(all);
    }
    return viewpoint;
}

/// Over the observer's shoulder, or as it was `earlier` if that still serves.
LonLat likedDirection(const std::vector<Framed>& solids, const Vec3& origin, const std::optional<LonLat>& earlier) {
    const Vec3 ahead = wayTowards(solids, origin);
    LonLat liked = overTheShoulder(ahead, false);
    liked.lat = areOverhead(solids, origin, ahead) ? Angle::degrees(-16) : liked.lat;
    // It turns only when it must: to look at the sides that are seen, and not along the line of sight.
    const double facing = earlier ? dot(Direction(*earlier).vector(), ahead) : 1;
    const bool stillServes = facing < 0.2 * static_cast<double>(solids.size()) && facing >= -0.92 * norm(ahead);
    return stillServes ? earlier.value_or(liked) : liked;
}

/// Without a viewpoint to be `like`, it looks from the `likedDirection`.
SpaceViewpoint framingOfScenes(std::span<const MeasuredScene> scenes, const QList<ShapeId>& ids, QSizeF size,
                               const std::optional<SpaceViewpoint>& like, const std::optional<LonLat>& earlier) {
    constexpr double farAway = 50;
    std::optional<LonLat> direction = like ? std::optional(like->lookFrom) : std::nullopt;
    std::vector<Vec3> points;
    std::vector<Vec3> distant;
    for (const MeasuredScene& measured : scenes) {
        const Vec3 observer = observerOf(measured.scene()).position;
        std::vector<Framed> solids = solidsToFrame(measured, ids);
        const auto gap = std::adjacent_find(solids.begin(), solids.end(), [](const Framed& a, const Framed& b) {
            return a.reach > 0 && b.reach > farAway * a.reach;
        });
        if (gap != solids.end()) {
            direction = direction.value_or(overTheShoulder((gap + 1)->bounds.middle - observer, true));
            distant.push_back((gap + 1)->bounds.middle);
            solids.erase(gap + 1, solids.end());
        }
        // The way that the camera looks does not depend on where a probe is.
        const Vec3 origin = measured.source() != nullptr ? measured.source()->size().centroid : observer;
        if (!direction) {
            direction = withSubjectInSight(measured, likedDirection(solids, origin, earlier));
        }
        points.push_back(observer);
        const Axes view = SpaceCamera({*direction}, size).axes();
        for (const Framed& framed : solids) {
            appendExtremes(points, framed, view);
        }
    }
    const SpaceViewpoint whole = fittedWithDimensions(scenes, points, size, [&](const std::vector<Vec3>& all) {
        return like && like->isParallel ? fittedInParallel(all, like->lookFrom, size)
                                        : fitted(all, distant, direction.value_or(LonLat()), size);
    });
    return !scenes.empty() && scenes.front().source() != nullptr ? underColourBar(whole, size) : whole;
}

} // namespace

double bottomOf(const Solid& solid) {
    const SolidBounds bounds = boundsOf(solid);
    const Vec3 up = axesOf(solid).toLocal({0, 0, 1});
    return bounds.middle.z -
           std::min(bounds.radius, dot({std::abs(up.x), std::abs(up.y), std::abs(up.z)}, bounds.halfSize));
}

SpaceViewpoint framingInSpace(std::span<const MeasuredScene> scenes, const QList<ShapeId>& ids, QSizeF size,
                              const SpaceViewpoint& like) {
    return framingOfScenes(scenes, ids, size, like, std::nullopt);
}

SpaceCamera spaceCameraOf(const Snapshot& snapshot, QSizeF size) {
    using enum SpaceViewpoint::Chosen;
    const SpaceViewpoint given = snapshot.view.spaceViewpoint.value_or(SpaceViewpoint());
    if (given.chosen == All) {
        return {given, size};
    }
    SpaceViewpoint framed = framingOfScenes(
        {&snapshot.measured, 1}, {}, size, given.chosen == Nothing ? std::nullopt : std::optional(given),
        snapshot.view.spaceViewpoint ? std::optional(given.lookFrom) : std::nullopt);
    framed.chosen = given.chosen;
    return {framed, size};
}

bool isWellFramed(const SpaceCamera& camera, const MeasuredScene& measured, const ShapeId& id) {
    const Vec3 observer = observerOf(measured.scene()).position;
    const std::span<const std::size_t> parts = measured.parts().indicesOf(id);
    if (!camera.holds(camera.toView(observer)) || parts.empty()) {
        return camera.holds(camera.toView(observer));
    }
    const double reach = camera.viewpoint().reach;
    const double halfSide = reach / camera.pixelSizeAt(camera.viewpoint().target);
    std::vector<Vec3> wanted;
    double furthest = 0;
    for (const std::size_t index : parts) {
        const Solid& solid = measured.space().solids()[index];
        const SolidBounds bounds = boundsOf(solid);
        const bool isHuge =
            bounds.radius / camera.pixelSizeAt(bounds.middle) > SpaceCamera::distanceInReaches / 3 * halfSide;
        if (isHuge && measured.space().solids().size() == 1) {
            return false;
        }
        wanted.push_back(bounds.middle);
        // The user's own close-up may cut it off.
        if (camera.viewpoint().chosen != SpaceViewpoint::Chosen::All && bounds.radius < reach) {
            appendExtremes(wanted, {&solid, bounds, 0}, camera.axes());
        }
        furthest = std::max(furthest, norm(bounds.middle - observer) + bounds.radius);
    }
    return furthest > reach / 2 &&
           std::ranges::all_of(wanted, [&](const Vec3& point) { return camera.holds(camera.toView(point)); });
}

SpaceViewpoint framingOfObserver(const Sight& sight, const LonLat& lookFrom) {
    constexpr int rays = 200;
    std::vector<double> distances;
    for (int index = 0; index < rays; ++index) {
        if (const auto hit = sight.space().firstHit(sight.eye(), spreadDirection(index, rays),
                                                    [](const RayHit&) { return true; })) {
            distances.push_back(hit->distance);
        }
    }
    // Most of what is met is the ground underfoot, and the last few rays run far down a street.
    std::sort(distances.begin(), distances.end());
    const std::vector<Solid>& solids = sight.space().solids();
    const SolidBounds all = solids.empty() ? SolidBounds{sight.eye(), {}, 1} : boundsOfAll(solids);
    const double whole = norm(all.middle - sight.eye()) + all.radius;
    const double reach = distances.empty() ? whole : std::min(whole, 3 * distances[distances.size() * 9 / 10]);
    return {lookFrom, sight.eye(), std::clamp(reach, SpaceViewpoint::leastReach, SpaceViewpoint::greatestReach),
            SpaceViewpoint::Chosen::All};
}

} // namespace steradian::app
