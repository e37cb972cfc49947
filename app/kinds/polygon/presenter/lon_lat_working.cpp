#include "kinds/polygon/presenter/polygon_presenter.h"

#include "figure/theme.h"
#include "kinds/loops/presenter/loop_working.h"
#include "scene/sky_frames.h"

namespace steradian::app {
namespace {

class LonLatWorking : public LoopWriter {
public:
    explicit LonLatWorking(const WorkingWriter& writer) : LoopWriter(writer) {}

    void write(const LonLatPolygon& polygon) const {
        if (!polygon.selfCrossings().empty()) {
            return;
        }
        // The equation is for a walk with the inside on the left.
        const double sense = polygon.insideIsLeft() ? 1 : -1;
        const Estimate sum{sense * polygon.edgeSum().value + 0.0, polygon.edgeSum().error};
        add(Heading{Text::tr("Edges that are straight in longitude and latitude")});
        addEquation("lonLatPolygon", shape());
        add(Term{"n",
                 Text::tr("poles inside"),
                 QString::number(std::lround((value().value + sum.value) / (2 * pi))),
                 inkFor(shape().colour),
                 {"poles", shape().id}});
        add(Term{"Σ",
                 Text::tr("over %1 edges").arg(countText(static_cast<qint64>(polygon.vertices().size()))),
                 estimateText(sum, notation().digits),
                 inkFor(shape().colour),
                 {"edge", shape().id}});
        add(edgeTable(polygon));
        add(Note{Text::tr("Each edge goes the short way round, and φ̄ is the latitude of its middle. The sum is for "
                          "a walk with the inside on the left.")});
        if (polygon.frameChange().turns()) {
            add(Note{Text::tr("The longitudes, latitudes and poles are those of the %1 frame, in which its edges "
                              "are straight.")
                         .arg(nameOf(polygon.frameChange().from))});
        }
    }

private:
    [[nodiscard]] Table edgeTable(const LonLatPolygon& polygon) const {
        const auto cell = [&polygon, id = shape().id, unit = notation().angleUnit](qsizetype row,
                                                                                   qsizetype column) {
            const LonLatEdge edge = polygon.edge(static_cast<std::size_t>(row));
            const auto text = [&](Angle angle) { return turnCellText({angle.inRadians(), resolution}, unit); };
            const QStringList texts{QString::number(row + 1), text(edge.eastwards()), text(edge.northwards()),
                                    text(edge.at(0.5).lat)};
            return Table::Cell{texts[column], {"edge", id, row}};
        };
        const auto count = static_cast<qsizetype>(polygon.vertices().size());
        return {{"j", "Δλ", "Δφ", "φ̄"}, count, cell, [](qsizetype index) { return index; }, {8, 8, 8}};
    }
};

} // namespace

void writeWorkingOf(const MeasuredLonLatPolygon& measured, const WorkingWriter& writer) {
    LonLatWorking(writer).write(measured.shape);
}

} // namespace steradian::app
