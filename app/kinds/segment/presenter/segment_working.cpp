#include "kinds/segment/presenter/segment_presenter.h"

#include "kinds/cone/presenter/cut_working.h"

#include <steradian/as_printed.h>

namespace steradian::app {
namespace {

class SegmentWorking : public CutWriter {
public:
    explicit SegmentWorking(const WorkingWriter& writer) : CutWriter(writer) {}

    void write(const MeasuredSegment& measured) const {
        const Segment& segment = measured.shape;
        const Shape& cone = operand(0);
        add(valueTerm(cone, "Ω₁", Text::tr("cap %1").arg(cone.name)));
        add(Heading{Text::tr("The segment of a cap: §4.1")});
        add(angleTerm(cone, "theta", "θ", Text::tr("half-angle"), typedEstimate(segment.cone.halfAngle)));
        add(angleTerm(cone, "gamma", "γ", Text::tr("axis to plane"), typedEstimate(segment.gamma)));
        if (measured.cut) {
            addEquation("eq35", cone);
            add(phiTerm(cone, measured.cut->values, {}));
            addEquation("eq39", cone);
            add(betaTerm(cone, measured.cut->values, {}));
        }
        addEquation("eq41", cone);
        if (!measured.cut) {
            add(Note{Text::tr("The plane does not cut the rim.")});
        }
        noteIfPrintedDiffers(41, printed::eq41(segment.cone.halfAngle, segment.gamma),
                             measured.cut ? lostDigits() : Text::tr("its cosines reach or pass ±1."));
    }
};

} // namespace

void writeWorkingOf(const MeasuredSegment& measured, const WorkingWriter& writer) {
    SegmentWorking(writer).write(measured);
}

} // namespace steradian::app
