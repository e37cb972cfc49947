#include "kinds/segment/presenter/segment_presenter.h"

#include "kinds/cone/presenter/cone_presenter.h"
#include "scene/edits.h"

#include <algorithm>

namespace steradian::app {
namespace {

/// Cuts the selected cone, or else the last one. A scene without cones gets one.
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

class SegmentPresenter final : public DetailPresenter<MeasuredSegment> {
public:
    [[nodiscard]] AddCommand addCommand() const override {
        return {"segment",  Text::tr("&Segment"),
                Qt::Key_S,  Text::tr("Cut the selected cone with a plane"),
                addSegment, {},
                true};
    }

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
};

} // namespace

const Presenter& presenterFor(const SegmentShape& /*blank*/) {
    static const SegmentPresenter presenter;
    return presenter;
}

} // namespace steradian::app
