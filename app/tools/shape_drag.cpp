#include "tools/shape_drag.h"

#include "figure/glyph.h"
#include "model/edits.h"
#include "model/quantity.h"
#include "text/text.h"

#include <algorithm>

namespace steradian::app {
namespace {

using Part = Grip::Part;

struct Drag {
    MeasuredScene measured;
    Grip grip;
    Direction from;
    Direction to;
    Snapper snapper;
    AngleUnit unit;

    void operator()(Scene& scene, Selection& selection) const {
        switch (grip.part) {
        case Part::Inside:
        case Part::Axis:
            move(scene);
            break;
        case Part::Rim:
            open(scene);
            break;
        case Part::Tilt:
        case Part::Roll:
            turnPlane(scene);
            break;
        case Part::Marker:
            scene.get<CurveShape>(grip.shape).marker =
                measured.detail<MeasuredCurve>(grip.shape).shape.shareNearest(to);
            break;
        case Part::Vertex:
            scene.get<PolygonShape>(grip.shape).vertices[grip.index] = snapper.place(to);
            break;
        case Part::EdgeMiddle:
            scene.get<PolygonShape>(grip.shape).vertices.insert(grip.index + 1, snapper.place(to));
            selection = {{grip.shape}, grip.index + 1};
            break;
        }
    }

    void move(Scene& scene) const {
        const Rotation rotation(from, to);
        if (scene.shape(grip.shape).is<ConeShape>()) {
            const LonLat axis = snapper.axis(rotation(coneOf(scene, grip.shape).axis), scene, grip.shape);
            scene.get<ConeShape>(grip.shape).axis = axis;
            return;
        }
        if (scene.shape(grip.shape).is<CurveShape>()) {
            auto& curve = scene.get<CurveShape>(grip.shape);
            const Pose moved = rotation(curve.pose());
            const Direction axis(snapper.place(moved.position()));
            aim(curve, Rotation(moved.position(), axis)(moved), unit);
            curve.roll = snapper.arc(curve.roll);
            return;
        }
        // Rounding each vertex would change the polygon, so it is the whole that snaps, by its first vertex.
        auto& polygon = scene.get<PolygonShape>(grip.shape);
        const Direction first = directionOf(polygon.vertices.constFirst());
        rotate(polygon, snapper.snaps() ? Rotation(first, Direction(snapper.place(rotation(first)))) : rotation,
               unit);
    }

    void open(Scene& scene) const {
        const Angle halfAngle =
            snapper.halfAngle(angleBetween(coneOf(scene, grip.shape).axis, to), scene, grip.shape);
        scene.get<ConeShape>(grip.shape).halfAngle = halfAngle;
    }

    void turnPlane(Scene& scene) const {
        const Cone cone = coneOf(scene, scene.shape(grip.shape).operands[0]);
        auto& segment = scene.get<SegmentShape>(grip.shape);
        if (grip.part == Part::Roll) {
            const Pose north = Pose::facingNorth(cone.axis);
            segment.roll = snapper.turn(wrapped(segment.roll + north.bearingOf(to) - north.bearingOf(from)));
            return;
        }
        const Angle gamma = poseOf({cone, segment.gamma, segment.roll}).distanceAbreastOf(to);
        const Angle grazing = std::min(cone.halfAngle, halfTurn - cone.halfAngle);
        const Angle rightAngle = quarterTurn.convertedTo(unit);
        segment.gamma = std::clamp(snapper.arc(gamma, {-grazing, grazing}), -rightAngle, rightAngle);
    }
};

} // namespace

Document::Edit dragEdit(const MeasuredScene& measured, const Grip& grip, const Direction& from, const Direction& to,
                        const Snapper& snapper, AngleUnit unit) {
    return Drag{measured, grip, from, to, snapper, unit};
}

QString dragDescription(const Grip& grip, const Shape& shape) {
    const QString name = labelText(shape.name);
    switch (grip.part) {
    case Part::Rim:
        return Text::tr("Resize %1").arg(name);
    case Part::Tilt:
        return Text::tr("Tilt %1").arg(name);
    case Part::Roll:
        return Text::tr("Roll %1").arg(name);
    case Part::Vertex:
        return Text::tr("Move a Vertex of %1").arg(name);
    case Part::EdgeMiddle:
        return Text::tr("Add a Vertex to %1").arg(name);
    case Part::Marker:
        return Text::tr("Slide the Point of %1").arg(name);
    default:
        return Text::tr("Move %1").arg(name);
    }
}

QString gripHint(const Grip& grip, const Shape& shape) {
    const QString name = labelText(shape.name);
    switch (grip.part) {
    case Part::Rim:
        return Text::tr("Drag to open or close %1").arg(name);
    case Part::Tilt:
        return Text::tr("Drag to tilt the plane of %1").arg(name);
    case Part::Roll:
        return Text::tr("Drag to roll the plane of %1 about the axis").arg(name);
    case Part::Vertex:
        return Text::tr("Drag vertex %1 of %2, or click it and press Delete")
            .arg(QString::number(grip.index + 1), name);
    case Part::EdgeMiddle:
        return Text::tr("Click or drag to add a vertex to %1").arg(name);
    case Part::Marker:
        return Text::tr("Drag to slide this point along %1").arg(name);
    default:
        return Text::tr("Drag to move %1").arg(name);
    }
}

} // namespace steradian::app
