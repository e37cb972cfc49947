#include "working/working_writer.h"

#include "figure/glyph.h"
#include "figure/theme.h"
#include "model/descriptions.h"

#include <steradian/as_printed.h>

namespace steradian::app {
namespace {

class ConeWorking : public WorkingWriter {
public:
    using WorkingWriter::WorkingWriter;

    void write(const auto& /*ofAnotherKind*/) const {}

    void write(const MeasuredCone& cone) const {
        add(Heading{Text::tr("The cap of a cone: §2.2")});
        addEquation("eq9", shape());
        add(angleTerm(shape(), "theta", "θ", Text::tr("half-angle"), typedEstimate(cone.shape.halfAngle)));
        noteIfPrintedDiffers(
            9, printed::eq9(cone.shape.halfAngle),
            Text::tr("1 − cos θ loses its digits in double precision. The value is 4π sin²(θ/2)."));
    }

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

    void write(const MeasuredPair& pair) const {
        add(Term{"∪", Text::tr("union"), solidAngleText(pair.unionSolidAngle, notation()), theme().ink});
        addBoth([&](std::size_t index) {
            return valueTerm(operand(index), "Ω" + subscript(index + 1),
                             Text::tr("cap %1").arg(operand(index).name));
        });
        const PaperCase paperCase = paperCaseOf(pair.angles);
        add(Heading{paperCaseName(paperCase)});
        writeCase(pair, paperCase);
        if (pair.construction) {
            writeConstruction(pair, *pair.construction, paperCase);
        } else {
            add(Note{overlapSentence(snapshot().scene(), shape(), pair.angles)});
            add(alphaTerm("α", {pair.angles.alpha.inRadians(), resolution}));
            addBoth([&](std::size_t index) {
                return thetaTerm(index, {}, typedEstimate(index == 0 ? pair.angles.theta1 : pair.angles.theta2));
            });
        }
    }

private:
    [[nodiscard]] static QString lostDigits() {
        return Text::tr(
            "its arccosines lose their digits in double precision. The value comes from half-angle formulas.");
    }
    [[nodiscard]] const Shape& operand(std::size_t index) const {
        return snapshot().scene().shape(shape().operands[static_cast<qsizetype>(index)]);
    }

    [[nodiscard]] Term alphaTerm(const QString& text, const Estimate& radians) const {
        return {text,
                text == u'α' ? Text::tr("between the axes") : Text::tr("its supplement"),
                angleText(radians, notation()),
                theme().ink,
                {"alpha", shape().id}};
    }
    [[nodiscard]] Term thetaTerm(std::size_t index, const QString& prime, const Estimate& radians) const {
        return angleTerm(operand(index), "theta", "θ" + prime + subscript(index + 1), Text::tr("half-angle"),
                         radians);
    }
    [[nodiscard]] Term phiTerm(const Shape& cone, const CutValues& values, const QString& suffix) const {
        return angleTerm(cone, "phi", "φ" + suffix, Text::tr("half the rim's arc"), values.phi);
    }
    [[nodiscard]] Term betaTerm(const Shape& cone, const CutValues& values, const QString& suffix) const {
        return angleTerm(cone, "beta", "β" + suffix, Text::tr("rim to great circle"), values.beta);
    }

    void writeCase(const MeasuredPair& pair, PaperCase paperCase) const {
        const PairAngles& angles = pair.angles;
        const QString wider = angles.theta1 > angles.theta2 ? "first" : "second";
        const auto equation = [&](const QString& key) { addEquation(key, shape()); };
        switch (paperCase) {
        case PaperCase::General:
            equation("eq45");
            break;
        case PaperCase::RimsDoNotCross:
            equation("eq51");
            equation(overlapOf(angles) == Overlap::Apart || overlapOf(angles) == Overlap::Ring ? "eq54" : "eq53");
            break;
        case PaperCase::Inverted:
            equation("eq52" + (std::min(angles.theta1, angles.theta2) > quarterTurn ? "both" : wider));
            add(Note{Text::tr("A prime marks the complement of a wide cone. Its angles go into Eq 44 and 45, and "
                              "its segment is drawn.")});
            break;
        case PaperCase::CoDirected:
            equation("eq53");
            break;
        case PaperCase::CounterDirected:
            equation("eq54");
            break;
        case PaperCase::NarrowCone:
            equation(angles.theta1 < angles.theta2 ? "eq55first" : "eq55second");
            noteIfPrintedDiffers(
                55, printed::eq55(angles),
                Text::tr("its slope has the wrong sign. The line meant is shown; the value is exact, by Eq 45."));
            equation("eq45");
            break;
        case PaperCase::TwoHemispheres:
            equation("eq56");
            break;
        case PaperCase::OneHemisphere:
            equation("eq57" + wider);
            break;
        }
    }

    void writeConstruction(const MeasuredPair& pair, const Construction& construction, PaperCase paperCase) const {
        const auto prime = [&](std::size_t index) { return QString(construction.inverted.at(index) ? "′" : ""); };
        const auto suffix = [&](std::size_t index) { return prime(index) + subscript(index + 1); };
        const auto valuesOf = [&](std::size_t index) -> const CutValues& {
            return construction.cuts.at(index).values;
        };
        if (paperCase == PaperCase::Inverted || paperCase == PaperCase::OneHemisphere) {
            addEquation("eq45segment", shape());
        }
        addBoth([&](std::size_t index) {
            const Shape& cone = operand(index);
            return Term{"S" + subscript(index + 1),
                        Text::tr("segment of %1").arg(cone.name + prime(index)),
                        solidAngleText(valuesOf(index).solidAngle, notation()),
                        inkFor(cone.colour),
                        {"S", cone.id}};
        });
        if (paperCase != PaperCase::TwoHemispheres) {
            addEquation("eq45angles", shape());
        }
        addBoth([&](std::size_t index) { return phiTerm(operand(index), valuesOf(index), suffix(index)); });
        addBoth([&](std::size_t index) { return betaTerm(operand(index), valuesOf(index), suffix(index)); });
        if (paperCase != PaperCase::TwoHemispheres && paperCase != PaperCase::OneHemisphere) {
            addEquation("eq44", shape());
        }
        addBoth([&](std::size_t index) {
            return angleTerm(operand(index), "gamma", "γ" + suffix(index), Text::tr("axis to plane"),
                             valuesOf(index).gamma);
        });
        addBoth([&](std::size_t index) {
            Estimate theta = typedEstimate(construction.cuts.at(index).segment.cone.halfAngle);
            theta.error += construction.inverted.at(index) ? resolution : 0;
            return thetaTerm(index, prime(index), theta);
        });
        add(alphaTerm("α", {pair.angles.alpha.inRadians(), resolution}));
        if (construction.inverted[0] != construction.inverted[1]) {
            add(alphaTerm("α′", construction.alpha));
        }
        if (paperCase != PaperCase::TwoHemispheres && paperCase != PaperCase::OneHemisphere) {
            noteIfPrintedDiffers(45, printed::eq45(pair.angles), lostDigits());
        }
    }
};

} // namespace

void writeConeWorking(const Snapshot& snapshot, const Shape& shape, QList<WorkingLine>& lines) {
    const ConeWorking working(snapshot, shape, lines);
    std::visit([&](const auto& detail) { working.write(detail); }, snapshot.measured.of(shape.id).detail);
}

} // namespace steradian::app
