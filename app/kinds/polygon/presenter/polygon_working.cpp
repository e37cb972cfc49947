#include "kinds/polygon/presenter/polygon_presenter.h"

#include "figure/theme.h"
#include "kinds/loops/presenter/loop_working.h"

#include <steradian/as_printed.h>
#include <steradian/corners.h>

namespace steradian::app {
namespace {

class PolygonWorking : public LoopWriter {
public:
    explicit PolygonWorking(const WorkingWriter& writer) : LoopWriter(writer) {}

    void write(const MeasuredPolygon& measured) const {
        if (!measured.crossings.empty()) {
            return;
        }
        const Polygon& polygon = measured.shape;
        const PolygonTerms terms = termsOf(polygon, mostWindingSteps);
        add(Heading{Text::tr("Turn angles: §3.1")});
        addEquation("eq21", shape());
        add(radianTerm("delta", "Σδ",
                       Text::tr("%1 corners").arg(countText(static_cast<qint64>(polygon.vertices().size()))),
                       terms.totalTurn));
        add(cornerTable(polygon));
        addEquation("eq18", shape());
        if (polygon.vertices().size() <= mostComparedAsPrinted) {
            noteIfPrintedDiffers(
                21, printed::eq21(polygon),
                terms.hasSharpTurn ? Text::tr("arctan cannot give a turn beyond 90°. It takes atan2.") : cancels());
        }
        add(Heading{Text::tr("One product, in the complex plane")});
        addEquation("eq25", shape());
        writeProduct(polygon, terms);
        if (polygon.vertices().size() == 3) {
            add(Heading{Text::tr("A triangle: §3.2")});
            addEquation("eq27", shape());
            const Corner corner = cornerAt(polygon, 0);
            add(Term{"d",
                     Text::tr("volume of the three rays"),
                     estimateText({corner.d, corner.turn.error * std::abs(corner.z)}, notation().digits),
                     inkFor(shape().colour),
                     {"d", shape().id}});
            add(Term{"1+a+b+c",
                     {},
                     estimateText({1 + corner.a + corner.b + corner.c, 4 * resolution}, notation().digits),
                     inkFor(shape().colour)});
            noteIfPrintedDiffers(27, printed::eq27(polygon),
                                 Text::tr("arctan cannot give more than π sr. It takes atan2."));
        }
    }

private:
    static constexpr std::size_t mostWindingSteps = 60;
    static constexpr std::size_t mostComparedAsPrinted = 2000;

    [[nodiscard]] static QString cancels() {
        return Text::tr("2π − Σδ cancels in double precision. The value is a sum of triangles by Eq 27.");
    }

    [[nodiscard]] Table cornerTable(const Polygon& polygon) const {
        const auto cell = [&polygon, id = shape().id, unit = notation().angleUnit](qsizetype row,
                                                                                   qsizetype column) {
            const auto vertex = static_cast<std::size_t>(row);
            const Corner corner = cornerAt(polygon, vertex);
            const auto index = static_cast<qsizetype>(polygon.givenIndex(vertex));
            const auto cosine = [](double number) { return cellText({number, resolution}); };
            const QStringList texts{QString::number(index + 1),
                                    cosine(corner.a),
                                    cosine(corner.b),
                                    cosine(corner.c),
                                    cellText({corner.d, corner.turn.error * std::abs(corner.z)}),
                                    turnCellText(corner.turn, unit)};
            return Table::Cell{texts[column], {QStringList{{}, "a", "b", "c", "d", "delta"}[column], id, index}};
        };
        const auto count = static_cast<qsizetype>(polygon.vertices().size());
        const auto rowOf = [&polygon, count](qsizetype index) {
            qsizetype row = std::min(index, count - 1);
            while (row > 0 && static_cast<qsizetype>(polygon.givenIndex(static_cast<std::size_t>(row))) > index) {
                --row;
            }
            return row;
        };
        return {{"j", "a", "b", "c", "d", "δ"}, count, cell, rowOf, {6, 6, 6, 8, 7}};
    }

    void writeProduct(const Polygon& polygon, const PolygonTerms& terms) const {
        Winding winding{{}, inkFor(shape().colour)};
        for (const auto& [vertex, argument] : terms.partialArguments) {
            winding.steps.append(
                {argument, {"delta", shape().id, static_cast<qsizetype>(polygon.givenIndex(vertex))}});
        }
        add(winding);
        add(radianTerm("delta", "arg", Text::tr("with whole turns"), terms.totalTurn));
        if (const std::optional<double> printed = printed::eq25(polygon)) {
            const bool winds = std::abs(terms.totalTurn.value) >= pi - 1e-9;
            noteIfPrintedDiffers(25, *printed,
                                 winds ? Text::tr("arg forgets the product's whole turns. They must be counted.")
                                       : cancels());
        } else {
            noteIfPrintedDiffers(25, std::nan(""),
                                 Text::tr("the product underflows to 0. It must be rescaled as it grows."));
        }
    }
};

} // namespace

void writeWorkingOf(const MeasuredPolygon& measured, const WorkingWriter& writer) {
    PolygonWorking(writer).write(measured);
}

} // namespace steradian::app
