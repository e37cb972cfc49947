#include "kinds/combination/presenter/combination_presenter.h"

#include "figure/theme.h"
#include "kinds/loops/presenter/loop_working.h"

namespace steradian::app {
namespace {

class RegionWorking : public LoopWriter {
public:
    explicit RegionWorking(const WorkingWriter& writer) : LoopWriter(writer) {}

    void write(const RegionMeasure& measured) const {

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

    void writeOfSolids() const {
        if (snapshot().measured.of(shape().id).solidAngle) {
            add(Heading{Text::tr("Round the exact outline of what is seen")});
            addEquation("seenOutline", shape());
            add(valueTerm(shape(), "Ω", Text::tr("by this integral")));
        }
    }

private:
    void checkEq3(const RegionMeasure& measured) const {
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

void writeWorkingOf(const MeasuredRegion& measured, const WorkingWriter& writer) {
    measured.terms ? RegionWorking(writer).write(*measured.terms) : RegionWorking(writer).writeOfSolids();
}

} // namespace steradian::app
