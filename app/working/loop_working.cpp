#include "working/working_writer.h"

#include "figure/glyph.h"
#include "figure/theme.h"

#include <steradian/as_printed.h>
#include <steradian/corners.h>

namespace steradian::app {
namespace {

/// What fits a table's column.
QString cellText(const Estimate& estimate) {
    constexpr int cellDigits = 4;
    return std::abs(estimate.value) < 1e-3 && std::abs(estimate.value) > estimate.error
               ? QString::number(estimate.value, 'e', estimate.error < std::abs(estimate.value) / 1000 ? 1 : 0)
                     .replace(u'-', u'−')
               : estimateText(estimate, std::abs(estimate.value) < 0.1 ? cellDigits - 1 : cellDigits);
}

QString turnCellText(const Estimate& radians, AngleUnit unit) {
    return cellText({Angle::radians(radians.value).in(unit), Angle::radians(radians.error).in(unit)}) +
           (unit == AngleUnit::Degrees ? "°" : "");
}

class LoopWorking : public WorkingWriter {
public:
    using WorkingWriter::WorkingWriter;

    void write(const auto& /*ofAnotherKind*/) const {}

    void write(const MeasuredPolygon& measured) const {
        if (!measured.crossings.empty()) {
            return;
        }
        const Polygon& polygon = measured.shape;
        const PolygonTerms terms = termsOf(polygon, mostWindingSteps);
        add(Heading{Text::tr("Turn angles: §3.1")});
        addEquation("eq21", shape());
        add(radianTerm("delta", "Σδ",
                       Text::tr("%1 turns").arg(countText(static_cast<qint64>(polygon.vertices().size()))),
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

    void write(const MeasuredCurve& measured) const {
        const Curve& curve = measured.shape;
        if (measured.crossings.empty()) {
            const CurveTerms terms = curve.terms();
            add(Heading{Text::tr("A conical surface: §2.1")});
            addEquation("eq3", shape());
            addEq3Terms(terms.totalTurn, static_cast<qsizetype>(terms.corners.size()), terms.curvatureIntegral);
            for (std::size_t index = 0; index < std::min(terms.corners.size(), mostCornersListed); ++index) {
                Term term = angleTerm(shape(), "delta", "δ" + subscript(index + 1),
                                      std::abs(terms.corners[index].turn.value) == pi ? Text::tr("cusp")
                                                                                      : Text::tr("corner"),
                                      terms.corners[index].turn);
                term.symbol.index = static_cast<qsizetype>(index);
                add(term);
            }
            if (const double printed = printed::eq3(terms);
                std::abs(printed - value().value) > 1e-5 + 2 * terms.curvatureIntegral.error) {
                noteIfPrintedDiffers(
                    3, printed,
                    Text::tr(
                        "it has no signs, and δ and κ are negative where the curve turns away from its inside."));
            }
            addEquation("eq15", shape());
        }
        writePoint(curve.pointAt(std::get<CurveShape>(shape().geometry).marker));
    }

    void write(const MeasuredRegion& measured) const {
        if (!snapshot().measured.of(shape().id).solidAngle) {
            return;
        }
        std::vector<const Stretch*> stretches;
        qsizetype corners = 0;
        for (const std::vector<Stretch>& loop : measured.stretches) {
            for (const Stretch& stretch : loop) {
                stretches.push_back(&stretch);
                corners += stretch.startsAtCorner() ? 1 : 0;
            }
        }
        add(Heading{Text::tr("Any boundary of arcs: §2.1")});
        addEquation("eq3region", shape());
        add(Term{"χ", Text::tr("parts less holes"),
                 QString::number(measured.eulerCharacteristic).replace(u'-', u'−'), theme().ink});
        addEq3Terms(measured.totalTurn, corners, measured.totalBending);
        checkEq3(measured);
        if (stretches.empty()) {
            add(Note{value().value > 1 ? Text::tr("It is the whole sphere, and has no boundary.")
                                       : Text::tr("It is empty.")});
        } else {
            add(Heading{Text::tr("Arcs, and the corner at the start of each")});
            add(stretchTable(stretches));
            add(Note{Text::tr("Lengths and ∫κ are in radians. An arc of a great circle has no curvature.")});
        }
    }

private:
    static constexpr std::size_t mostCornersListed = 24;
    static constexpr std::size_t mostWindingSteps = 60;
    static constexpr std::size_t mostComparedAsPrinted = 2000;

    [[nodiscard]] static QString cancels() {
        return Text::tr("2π − Σδ cancels in double precision. The value is a sum of triangles by Eq 27.");
    }

    void addEq3Terms(const Estimate& totalTurn, qsizetype corners, const Estimate& integral) const {
        add(radianTerm("delta", "Σδ",
                       corners == 1 ? Text::tr("1 corner") : Text::tr("%1 corners").arg(countText(corners)),
                       totalTurn));
        add(radianTerm("kappa", "∮κ", Text::tr("curvature"), integral));
    }

    void checkEq3(const MeasuredRegion& measured) const {
        const Estimate sum{2 * pi * measured.eulerCharacteristic - measured.totalTurn.value -
                               measured.totalBending.value,
                           measured.totalTurn.error + measured.totalBending.error + 32 * resolution};
        if (std::abs(sum.value - value().value) <= 1e-6 + sum.error + value().error) {
            add(Term{"Ω",
                     Text::tr("by these terms"),
                     solidAngleText(sum, notation()),
                     inkFor(shape().colour),
                     {"Omega", shape().id}});
        } else {
            add(Note{Text::tr("These terms do not add up to the value, which is found without them. Where "
                              "boundaries almost coincide, their corners are uncertain."),
                     Note::Tone::Warning});
        }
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
        add(radianTerm("delta", "arg", Text::tr("with its windings"), terms.totalTurn));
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

    void writePoint(const CurvePoint& point) const {
        add(Heading{Text::tr("The sliding point: piece %1, t = %2").arg(point.piece + 1).arg(point.t, 0, 'g', 4)});
        addEquation("eq1", shape());
        const auto addVector = [&](const char* name, const QString& text, const Vec3& vector, double error) {
            QStringList parts;
            for (const double part : {vector.x, vector.y, vector.z}) {
                parts << (std::abs(part) <= error ? "0" : cellText({part, error}));
            }
            add(Term{text, {}, u'(' + parts.join(", ") + u')', theme().ink, {name, shape().id}});
        };
        addVector("s", "s", point.s.vector(), 1e-10);
        if (point.tau == Vec3{}) {
            add(Note{Text::tr("The curve rests here, so τ and u are not defined.")});
            return;
        }
        addVector("tau", "τ", point.tau, point.tauError);
        addVector("u", "u", point.u, point.uError);
        addEquation("eq3kappa", shape());
        add(Term{"κ",
                 Text::tr("curvature here"),
                 estimateText({point.curvature, point.uError}, notation().digits),
                 point.curvature < 0 ? theme().dent : theme().convex,
                 {"kappa", shape().id}});
        add(Note{Text::tr("The outline is blue where κ is positive, grey where it is 0, and orange in a dent.")});
    }

    [[nodiscard]] Table stretchTable(const std::vector<const Stretch*>& stretches) const {
        const auto cell = [stretches, scene = snapshot().scene(), id = shape().id,
                           unit = notation().angleUnit](qsizetype row, qsizetype column) {
            const Stretch& stretch = *stretches[static_cast<std::size_t>(row)];
            const QStringList texts{
                QString::number(row + 1), labelText(scene.shape(QString::fromStdString(stretch.label)).name),
                cellText(stretch.length), cellText(stretch.bending), turnCellText(stretch.turn, unit)};
            return Table::Cell{texts[column], {column == 4 ? "delta" : "kappa", id, row}};
        };
        return {
            {"i", Text::tr("of"), Text::tr("length"), "∫κ", "δ"}, static_cast<qsizetype>(stretches.size()), cell};
    }
};

} // namespace

void writeLoopWorking(const Snapshot& snapshot, const Shape& shape, QList<WorkingLine>& lines) {
    const LoopWorking working(snapshot, shape, lines);
    std::visit([&](const auto& detail) { working.write(detail); }, snapshot.measured.of(shape.id).detail);
}

} // namespace steradian::app
