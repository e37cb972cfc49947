#include "kinds/cone/presenter/cone_presenter.h"

#include "working/working_writer.h"

#include <steradian/as_printed.h>

namespace steradian::app {
namespace {

class ConeWorking : public WorkingWriter {
public:
    explicit ConeWorking(const WorkingWriter& writer) : WorkingWriter(writer) {}

    void write(const MeasuredCone& cone) const {
        add(Heading{Text::tr("The cap of a cone: §2.2")});
        addEquation("eq9", shape());
        add(angleTerm(shape(), "theta", "θ", Text::tr("half-angle"), typedEstimate(cone.shape.halfAngle)));
        noteIfPrintedDiffers(
            9, printed::eq9(cone.shape.halfAngle),
            Text::tr("1 − cos θ loses its digits in double precision. The value is 4π sin²(θ/2)."));
    }
};

} // namespace

void writeWorkingOf(const MeasuredCone& measured, const WorkingWriter& writer) {
    ConeWorking(writer).write(measured);
}

} // namespace steradian::app
