#include "figure/name_places.h"

#include <algorithm>

namespace steradian::app {
namespace {

/// A loop's length, of which what lies behind the sphere counts for little.
double prominenceOf(const Loop& loop, const Camera& camera) {
    return std::accumulate(loop.begin(), loop.end(), 0.0, [&](double sum, const Arc& arc) {
        return sum + arc.length() * (camera.faceOf(arc.at(arc.sweep / 2)) == Face::Near ? 1 : 0.1);
    });
}

std::optional<Cone> partnerOf(const Scene& scene, const ShapeId& cone) {
    for (const Shape& user : scene.shapes) {
        if (const qsizetype position = user.operands.indexOf(cone); position >= 0 && scene.isConePair(user)) {
            return coneOf(scene, user.operands[1 - position]);
        }
    }
    return std::nullopt;
}

/// On a cone's axis, facing the side on which no construction is drawn.
Pose awayFromConstruction(const MeasuredScene& measured, const ShapeId& cone) {
    const Direction axis = coneOf(measured.scene(), cone).axis;
    if (const std::optional<Cone> partner = partnerOf(measured.scene(), cone)) {
        return Pose::facing(axis, -partner->axis);
    }
    for (const Shape& user : measured.scene().shapes) {
        if (user.is<SegmentShape>() && user.operands.contains(cone)) {
            return poseOf(measured.detail<MeasuredSegment>(user.id).shape).turned(halfTurn);
        }
    }
    return Pose::facingNorth(axis);
}

/// By a shape that is made from this one, whose own name belongs there.
bool isCovered(const MeasuredScene& measured, const ShapeId& id, const Direction& place) {
    const QList<Shape>& shapes = measured.scene().shapes;
    return std::any_of(shapes.begin(), shapes.end(), [&](const Shape& user) {
        return user.visible && user.operands.contains(id) && measured.of(user.id).contains(place);
    });
}

/// On the middles of some of a loop's arcs, facing its inside.
std::vector<Pose> inwardPoses(const Loop& loop) {
    std::vector<Pose> poses;
    for (std::size_t index = 0; index < loop.size(); index += 1 + loop.size() / 12) {
        const Arc& arc = loop[index];
        poses.push_back(
            Pose::facing(Direction::along(arc.at(arc.sweep / 2)), Direction::along(arc.at(0.6 * arc.sweep)))
                .turned(quarterTurn));
    }
    return poses;
}

} // namespace

NamePlace namePlaceOfCone(const MarkContext& context, const Shape& shape) {
    const Camera& camera = context.camera;
    const Angle theta = std::get<ConeShape>(shape.geometry).halfAngle;
    const Pose outwards = awayFromConstruction(context.snapshot.measured, shape.id);
    if (theta <= camera.pixels(70)) {
        return NamePlace::aheadOf(outwards.advanced(theta));
    }
    const std::optional<Cone> partner = partnerOf(context.snapshot.scene(), shape.id);
    const auto merit = [&](const Direction& place) {
        const bool isTaken = partner && partner->halfAngle < theta &&
                             angleBetween(partner->axis, place) < partner->halfAngle + camera.pixels(12);
        return dot(place.vector(), camera.towardsViewer()) - (isTaken ? 2 : 0);
    };
    Pose best = outwards.advanced(std::min(theta / 2, Angle::degrees(16)));
    if (merit(best.position()) > 0) {
        return NamePlace::aheadOf(best);
    }
    double bestMerit = 0.1;
    for (int degrees = 0; degrees < 360; degrees += 15) {
        const Pose inwards =
            outwards.turned(Angle::degrees(degrees)).advanced(theta - camera.pixels(8)).turned(halfTurn);
        if (const double itsMerit = merit(inwards.ahead(camera.pixels(16))); itsMerit > bestMerit) {
            best = inwards;
            bestMerit = itsMerit;
        }
    }
    return NamePlace::aheadOf(best);
}

std::optional<NamePlace> namePlaceInside(const MarkContext& context, const Shape& shape) {
    const MeasuredScene& measured = context.snapshot.measured;
    const Boundary& loops = measured.of(shape.id).boundary;
    const auto named = std::max_element(loops.begin(), loops.end(), [&](const Loop& a, const Loop& b) {
        return prominenceOf(a, context.camera) < prominenceOf(b, context.camera);
    });
    if (named == loops.end()) {
        return std::nullopt;
    }
    Vec3 sum{};
    for (const Arc& arc : *named) {
        sum = sum + arc.length() * (arc.start() + arc.at(arc.sweep / 2));
    }
    const std::vector<Pose> edges = inwardPoses(*named);
    const Direction middle = Direction::of(sum).value_or(edges.front().position());
    const bool fitsMiddle = angleBetween(middle, edges.front().position()) > context.camera.pixels(20) &&
                            measured.of(shape.id).contains(middle);
    const auto free = std::find_if(edges.begin(), edges.end(), [&](const Pose& edge) {
        return !isCovered(measured, shape.id, edge.ahead(context.camera.pixels(14)));
    });
    if (fitsMiddle && (free == edges.end() || !isCovered(measured, shape.id, middle))) {
        return NamePlace::on(middle);
    }
    // A shape that is more than half the sphere has room, and may be far from its loop's middle.
    if (measured.of(shape.id).solidAngle.value_or(Estimate()).value > 2 * pi) {
        const Pose viewer = Pose::facingNorth(Direction::along(context.camera.towardsViewer()));
        for (int degrees = 0; degrees < 360; degrees += 30) {
            const Pose outwards = viewer.turned(Angle::degrees(180 + degrees));
            const auto holds = [&](double distance) {
                return measured.of(shape.id).contains(outwards.ahead(Angle::degrees(distance)));
            };
            if (holds(42) && holds(52) && holds(62)) {
                return NamePlace::on(outwards.ahead(Angle::degrees(52)));
            }
        }
    }
    return NamePlace::aheadOf(free == edges.end() ? edges.front() : *free);
}

} // namespace steradian::app
