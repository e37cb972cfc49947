#include "kinds/segment/presenter/segment_presenter.h"

#include "figure/theme.h"
#include "kinds/cone/presenter/cut_marks.h"

namespace steradian::app {
namespace {

class SegmentOverlays : public CutAnnotator {
public:
    using CutAnnotator::CutAnnotator;

    void add(const MeasuredSegment& measured) {
        if (measured.cut) {
            addPlane(*measured.cut);
            addAngles(*measured.cut, {operand(0).id, inkFor(operand(0).colour), QString(), 1});
        }
    }
};

} // namespace

void drawShape(const MeasuredSegment& measured, ShapeMarks& marks) {
    const Segment& segment = measured.shape;

    marks.addPatch(ShapeMarks::Layering::Over);
    const Pose axis = poseOf(segment);
    if (!marks.measurement().boundary.empty()) {
        const Angle near = std::max(segment.gamma, -segment.cone.halfAngle);
        marks.addName(NamePlace::on(axis.ahead((near + segment.cone.halfAngle) / 2)));
    }
    // The roll handle stands off the rim, where the tilt handle may be.
    const Angle stalk = std::max(segment.cone.halfAngle, segment.gamma);
    const Pose foot = axis.advanced(std::min(stalk, segment.gamma + quarterTurn));
    if (marks.isSelected()) {
        marks.figure().strokes.push_back({{Arc::ahead(foot, marks.pixels(26))}, {marks.ink(), 1.4}});
        marks.addHandle(foot.ahead(marks.pixels(26)), Glyph::Form::Handle,
                        marks.grip(Grip::Part::Handle, rollHandle));
        marks.addHandle(axis.ahead(segment.gamma), Glyph::Form::Diamond,
                        marks.grip(Grip::Part::Handle, tiltHandle));
    } else {
        marks.addKeyStop(marks.grip(Grip::Part::Handle, rollHandle), foot.ahead(marks.pixels(26)));
        marks.addKeyStop(marks.grip(Grip::Part::Handle, tiltHandle), axis.ahead(segment.gamma));
    }
}

OverlayChoice overlayChoiceOf(const MeasuredSegment& measured) {
    return {CutAnnotator::overlaysOfCut, measured.cut.has_value()};
}

void drawOverlaysOf(const MeasuredSegment& measured, const MarkContext& context, const Shape& owner) {
    SegmentOverlays(context, owner).add(measured);
}

} // namespace steradian::app
