#include "kinds/segment/segment.h"

#include "figure/drag.h"
#include "kinds/cone/cone.h"
#include "scene/edits.h"
#include "scene/fields.h"
#include "text/problem.h"

#include <algorithm>

namespace steradian::app {
namespace {

class SegmentKind final : public Kind {
public:
    SegmentKind()
        : Kind({.type = "segment",
                .name = Text::tr("Segment"),
                .idLetters = "S",
                .fields = {angleField({"gamma", Text::tr("Tilt γ"), {{-quarterTurn, quarterTurn}}},
                                      &SegmentShape::gamma),
                           angleField({"roll", Text::tr("Roll"), {}, Number::Role::Position}, &SegmentShape::roll,
                                      Presence::Optional)},
                .operands = {1, 1, Text::tr("a segment is of one cone"), &ConeShape::kind()},
                .colours = {3, 4, 2, 5, 1, 0}}) {}

    [[nodiscard]] Geometry blank() const override { return SegmentShape{}; }

    [[nodiscard]] AddCommand addCommand() const override {
        return {"segment",  Text::tr("&Segment"),
                Qt::Key_S,  Text::tr("Cut the selected cone with a plane"),
                addSegment, {},
                true};
    }

    [[nodiscard]] Measurement measure(const MeasuredScene& measured, const Shape& shape,
                                      const MeasuredScene& /*earlier*/) const override {
        const auto& cut = shape.geometry.get<SegmentShape>();
        const Segment segment{coneOf(measured.scene(), shape.operands[0]), cut.gamma, cut.roll};
        return withPromisedValue(std::make_shared<MeasuredSegment>(segment),
                                 Region(segment, shape.id.toStdString()));
    }

    [[nodiscard]] bool isQuickToMeasure(const Shape& /*shape*/) const override { return true; }

    void drag(const Drag& drag, Scene& scene, Selection& /*selection*/) const override {
        const Cone cone = coneOf(scene, scene.shape(drag.grip.shape).operands[0]);
        auto& segment = scene.get<SegmentShape>(drag.grip.shape);
        if (drag.grip.index == rollHandle) {
            const Pose north = Pose::facingNorth(cone.axis);
            segment.roll =
                drag.snapper.turn(wrapped(segment.roll + north.bearingOf(drag.to) - north.bearingOf(drag.from)));
            return;
        }
        const Angle gamma = poseOf({cone, segment.gamma, segment.roll}).distanceAbreastOf(drag.to);
        const Angle grazing = std::min(cone.halfAngle, halfTurn - cone.halfAngle);
        const Angle rightAngle = quarterTurn.convertedTo(drag.unit);
        segment.gamma = std::clamp(drag.snapper.arc(gamma, {-grazing, grazing}), -rightAngle, rightAngle);
    }

    [[nodiscard]] GripWords wordsFor(const Grip& grip, const QString& name) const override {
        return grip.index == rollHandle
                   ? GripWords{Text::tr("Roll %1").arg(name),
                               Text::tr("Drag to roll the plane of %1 about the axis").arg(name)}
                   : GripWords{Text::tr("Tilt %1").arg(name), Text::tr("Drag to tilt the plane of %1").arg(name)};
    }

    void moveAside(Shape& shape, const Rotation& /*rotation*/, AngleUnit /*unit*/) const override {
        Angle& roll = shape.geometry.get<SegmentShape>().roll;
        roll = wrapped(roll + halfTurn);
    }

    [[nodiscard]] QList<FormRow> operandRows(const Scene& /*scene*/, const Shape& shape) const override {
        return {{halfAngleOf(shape.operands[0]), Text::tr("Half-angle θ"), "halfAngle"}};
    }
};

} // namespace

const Kind& SegmentShape::kind() {
    static const SegmentKind kind;
    return kind;
}

std::optional<Angle> MeasuredSegment::derivedAngle(const QString& key) const {
    if (key != "beta" && key != "phi") {
        return std::nullopt;
    }
    if (!cut) {
        throw Problem(Text::tr("the plane does not cut the rim"));
    }
    return Angle::radians((key == "beta" ? cut->values.beta : cut->values.phi).value);
}

ShapeId addSegment(Scene& scene, const QList<ShapeId>& selected, const VisibleArea& area) {
    const QList<ShapeId> cones = scene.idsOf<ConeShape>() + conesAmong(scene, selected);
    const ShapeId cone = cones.isEmpty() ? addCone(scene, area) : cones.last();
    const Angle theta = scene.get<ConeShape>(cone).halfAngle;
    const Angle third = std::min(theta, halfTurn - theta) / 3;
    const Angle gamma = third.inRadians() > 1e-12 ? roundedAt(third, third, area.unit) : Angle();
    // A cone that reaches round the back is cut on the side that is in sight.
    const Pose north = Pose::facingNorth(coneOf(scene, cone).axis);
    const bool northIsInSight = angleBetween(north.ahead(theta), area.centre) < 0.8 * area.reach;
    const Angle roll =
        Angle::degrees(northIsInSight ? 0 : 15 * std::round(north.bearingOf(area.centre).inDegrees() / 15));
    return addShape(scene, SegmentShape{gamma, roll}, {cone});
}

} // namespace steradian::app
