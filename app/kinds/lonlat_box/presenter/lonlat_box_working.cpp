#include "kinds/lonlat_box/presenter/lonlat_box_presenter.h"

#include "scene/sky_frames.h"
#include "working/working_writer.h"

namespace steradian::app {
namespace {

class BoxWorking : public WorkingWriter {
public:
    explicit BoxWorking(const WorkingWriter& writer) : WorkingWriter(writer) {}

    void write(const MeasuredBox& measured) const {
        const LonLatBox& box = measured.shape;
        const Estimate width{widthOf(box).inRadians(),
                             typedEstimate(box.west).error + typedEstimate(box.east).error};
        add(Heading{Text::tr("Between two meridians and two parallels")});
        addEquation("lonLatBox", shape());
        const QString inDegrees =
            notation().angleUnit == AngleUnit::Degrees ? ", " + angleText(width, {.digits = 4}) : QString();
        add(radianTerm("width", "Δλ", Text::tr("width") + inDegrees, width));
        add(angleTerm(shape(), "north", "φ₂", Text::tr("north edge"), typedEstimate(box.north)));
        add(angleTerm(shape(), "south", "φ₁", Text::tr("south edge"), typedEstimate(box.south)));
        add(Note{widthOf(box) == fullTurn ? Text::tr("Its longitudes are a whole turn apart, so it goes all round.")
                                          : Text::tr("It runs east from its first longitude to its second.")});
        if (measured.change.turns()) {
            add(Note{Text::tr("Its meridians, parallels and angles are those of the %1 frame, so it lies aslant on "
                              "the graticule.")
                         .arg(nameOf(measured.change.from))});
        }
    }
};

} // namespace

void writeWorkingOf(const MeasuredBox& measured, const WorkingWriter& writer) {
    BoxWorking(writer).write(measured);
}

} // namespace steradian::app
