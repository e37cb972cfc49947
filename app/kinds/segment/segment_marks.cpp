#include "kinds/segment/segment.h"

#include "figure/theme.h"
#include "kinds/cone/cut_marks.h"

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

void MeasuredSegment::draw(ShapeMarks& marks) const {

    marks.addPatch(ShapeMarks::Layering::Over);
    const Pose axis = poseOf(shape);
    if (!marks.measurement().boundary.empty()) {
        const Angle near = std::max(shape.gamma, -shape.cone.halfAngle);
        marks.addName(NamePlace::on(axis.ahead((near + shape.cone.halfAngle) / 2)));
    }
    // The roll handle stands off the rim, where the tilt handle may be.
    const Angle stalk = std::max(shape.cone.halfAngle, shape.gamma);
    const Pose foot = axis.advanced(std::min(stalk, shape.gamma + quarterTurn));
    if (marks.isSelected()) {
        marks.figure().strokes.push_back({{Arc::ahead(foot, marks.pixels(26))}, {marks.ink(), 1.4}});
        marks.addHandle(foot.ahead(marks.pixels(26)), Glyph::Form::Handle,
                        marks.grip(Grip::Part::Handle, rollHandle));
        marks.addHandle(axis.ahead(shape.gamma), Glyph::Form::Diamond, marks.grip(Grip::Part::Handle, tiltHandle));
    } else {
        marks.addKeyStop(marks.grip(Grip::Part::Handle, rollHandle), foot.ahead(marks.pixels(26)));
        marks.addKeyStop(marks.grip(Grip::Part::Handle, tiltHandle), axis.ahead(shape.gamma));
    }
}

OverlayChoice MeasuredSegment::overlayChoice() const {
    return {CutAnnotator::overlaysOfCut, cut.has_value()};
}

void MeasuredSegment::drawOverlays(const MarkContext& context, const Shape& owner) const {
    SegmentOverlays(context, owner).add(*this);
}

} // namespace steradian::app
