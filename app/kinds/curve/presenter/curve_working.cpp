#include "kinds/curve/presenter/curve_presenter.h"

#include "figure/glyph.h"
#include "figure/theme.h"
#include "kinds/loops/presenter/loop_working.h"

#include <steradian/as_printed.h>

namespace steradian::app {
namespace {

class CurveWorking : public LoopWriter {
public:
    explicit CurveWorking(const WorkingWriter& writer) : LoopWriter(writer) {}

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
        writePoint(curve.pointAt(shape().geometry.get<CurveShape>().marker));
    }

private:
    static constexpr std::size_t mostCornersListed = 24;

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
};

} // namespace

void writeWorkingOf(const MeasuredCurve& measured, const WorkingWriter& writer) {
    CurveWorking(writer).write(measured);
}

} // namespace steradian::app
