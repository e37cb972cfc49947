#include "kinds/cone/presenter/cone_presenter.h"

#include "figure/theme.h"
#include "kinds/combination/cone_pair.h"
#include "kinds/cone/presenter/cut_marks.h"
#include "kinds/segment/segment.h"

namespace steradian::app {
namespace {

std::optional<Cone> partnerOf(const MeasuredScene& measured, const ShapeId& cone) {
    for (const Shape* user : measured.usersOf(cone)) {
        if (isConePair(measured.scene(), *user)) {
            return coneOf(measured.scene(), user->operands[1 - user->operands.indexOf(cone)]);
        }
    }
    return std::nullopt;
}

/// On a cone's axis, facing the side on which no construction is drawn.
Pose awayFromConstruction(const MeasuredScene& measured, const ShapeId& cone) {
    const Direction axis = coneOf(measured.scene(), cone).axis;
    if (const std::optional<Cone> partner = partnerOf(measured, cone)) {
        return Pose::facing(axis, -partner->axis);
    }
    for (const Shape* user : measured.usersOf(cone)) {
        if (user->geometry.is<SegmentShape>()) {
            return poseOf(measured.detail<MeasuredSegment>(user->id).shape).turned(halfTurn);
        }
    }
    return Pose::facingNorth(axis);
}

/// Near the axis, or just outside a small one, unless that is behind the sphere or covered by another shape.
NamePlace namePlaceOfCone(const MarkContext& context, const Shape& shape) {
    const Camera& camera = context.camera;
    const Angle theta = shape.geometry.get<ConeShape>().halfAngle;
    const Pose outwards = awayFromConstruction(context.snapshot.measured, shape.id);
    const Pose usual =
        outwards.advanced(theta <= camera.pixels(70) ? theta : std::min(theta / 2, Angle::degrees(16)));
    const bool isClear = theta <= camera.pixels(20) ||
                         (camera.prominenceOf(usual.position().vector()) > 0 &&
                          !belongsToAnother(context.snapshot.measured, shape.id, usual.ahead(camera.pixels(12))));
    return (isClear ? std::nullopt : namePlaceInside(context, shape)).value_or(NamePlace::aheadOf(usual));
}

class ConeOverlays : public CutAnnotator {
public:
    using CutAnnotator::CutAnnotator;

    void add(const MeasuredCone& measured) {
        if (measured.shape.halfAngle > pixels(leastMarkedPixels)) {
            addTheta(Pose::facingNorth(measured.shape.axis).turned(Angle::degrees(-120)), measured.shape.halfAngle,
                     {shape().id, inkFor(shape().colour), QString(), 1});
        }
    }
};

} // namespace

void drawShape(const MeasuredCone& measured, ShapeMarks& marks) {
    const Cone& cone = measured.shape;

    Patch& patch = marks.addPatch(ShapeMarks::Layering::Base);
    patch.wall = faded(patch.wall, cone.halfAngle > Angle::degrees(60) ? ShapeMarks::broadWallOpacity : 1);
    patch.outlineGrip = marks.grip(Grip::Part::Outline);
    patch.outline.width += marks.isHovered(marks.grip(Grip::Part::Outline)) ? 2 : 0;

    marks.addRay(cone.axis, {marks.ink(), 1.3});
    if (!marks.addHandle(cone.axis, Glyph::Form::Handle, marks.grip(Grip::Part::Handle)) &&
        marks.isShownAt(cone.axis)) {
        marks.figure().markers.push_back({cone.axis.vector(), {Glyph::Form::Dot, marks.ink()}});
    }
    // Up and to the right on the screen, so that each arrow key moves the rim.
    const Camera& camera = marks.camera();
    marks.addKeyStop(marks.grip(Grip::Part::Outline),
                     Pose::facing(cone.axis, Direction::along(camera.right() + camera.up())).ahead(cone.halfAngle));
    marks.addName(namePlaceOfCone(marks.context(), marks.shape()));
}

OverlayChoice overlayChoiceOf(const MeasuredCone& /*measured*/) {
    return {Overlay::Theta, true};
}

void drawOverlaysOf(const MeasuredCone& measured, const MarkContext& context, const Shape& owner) {
    ConeOverlays(context, owner).add(measured);
}

} // namespace steradian::app
