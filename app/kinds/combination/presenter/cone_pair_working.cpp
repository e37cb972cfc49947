#include "kinds/combination/presenter/combination_presenter.h"

#include "figure/glyph.h"
#include "figure/theme.h"
#include "kinds/cone/presenter/cut_working.h"

#include <steradian/as_printed.h>

namespace steradian::app {
namespace {

/// How the two cones lie, as a sentence.
QString overlapSentence(const Scene& scene, const Shape& intersection, const PairAngles& angles) {
    const QString first = scene.shape(intersection.operands[0]).name;
    const QString second = scene.shape(intersection.operands[1]).name;
    const QString touching = rimsTouch(angles) ? Text::tr(" Their rims touch.") : QString();
    switch (overlapOf(angles)) {
    case Overlap::Apart:
        return Text::tr("The cones are apart.") + touching;
    case Overlap::FirstInside:
        return Text::tr("%1 lies inside %2.").arg(first, second) + touching;
    case Overlap::SecondInside:
        return Text::tr("%1 lies inside %2.").arg(second, first) + touching;
    case Overlap::Identical:
        return Text::tr("The cones are the same.");
    case Overlap::Ring:
        return Text::tr("Together the cones cover the sphere, and they share a ring.") + touching;
    case Overlap::Crossing:
        break;
    }
    return Text::tr("The rims cross.");
}

/// The paper's name for the case, with its section and equation.
QString paperCaseName(PaperCase paperCase) {
    switch (paperCase) {
    case PaperCase::RimsDoNotCross:
        return Text::tr("The rims do not cross: §4.4.1, Eq 51");
    case PaperCase::Inverted:
        return Text::tr("Inverted cone: §4.4.2, Eq 52");
    case PaperCase::CoDirected:
        return Text::tr("Co-directed cones: §4.4.3, Eq 53");
    case PaperCase::CounterDirected:
        return Text::tr("Counter-directed cones: §4.4.4, Eq 54");
    case PaperCase::NarrowCone:
        return Text::tr("Narrow cone: §4.4.5, exactly by Eq 45");
    case PaperCase::TwoHemispheres:
        return Text::tr("Two hemispheres: §4.4.6, Eq 56");
    case PaperCase::OneHemisphere:
        return Text::tr("One hemisphere: §4.4.7, Eq 57");
    case PaperCase::General:
        break;
    }
    return Text::tr("Two segments: §4.3, Eq 45");
}

class PairWorking : public CutWriter {
public:
    explicit PairWorking(const WorkingWriter& writer) : CutWriter(writer) {}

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
    void equation(const QString& key) const {
        add(EquationUse{key, ownerOf(shape()), {{{{}, theme().ink}, ownerOf(operand(0)), ownerOf(operand(1))}}});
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

    void writeCase(const MeasuredPair& pair, PaperCase paperCase) const {
        const PairAngles& angles = pair.angles;
        const QString wider = angles.theta1 > angles.theta2 ? "first" : "second";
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
            equation("eq45segment");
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
            equation("eq45angles");
        }
        addBoth([&](std::size_t index) { return phiTerm(operand(index), valuesOf(index), suffix(index)); });
        addBoth([&](std::size_t index) { return betaTerm(operand(index), valuesOf(index), suffix(index)); });
        if (paperCase != PaperCase::TwoHemispheres && paperCase != PaperCase::OneHemisphere) {
            equation("eq44");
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

void writeWorkingOf(const MeasuredPair& measured, const WorkingWriter& writer) {
    PairWorking(writer).write(measured);
}

} // namespace steradian::app
