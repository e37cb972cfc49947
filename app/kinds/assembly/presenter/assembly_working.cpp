#include "kinds/assembly/presenter/assembly_presenter.h"

#include "figure/theme.h"
#include "text/spaces.h"

namespace steradian::app {
namespace {

/// The values of an assembly's solids in the chosen measure, from the point observer or the probe.
class PartValues {
public:
    PartValues(const Snapshot& snapshot, const Shape& shape)
        : m_measured(snapshot.measured), m_solids(m_measured.solidsOf({shape.id})),
          m_measure(snapshot.view.measure), m_notation(snapshot.notation) {}

    [[nodiscard]] const std::vector<std::size_t>& solids() const { return m_solids; }
    [[nodiscard]] QString nameOf(std::size_t solid) const { return m_measured.nameOfSolid(solid); }
    [[nodiscard]] QString textOf(const Estimate& value) const { return measureText(value, m_measure, m_notation); }

    [[nodiscard]] Estimate of(std::size_t solid) const {
        const SeenValues& seen = m_measured.sight().seen(solid);
        return inMeasure(isProjected(m_measure) ? seen.projectedSolidAngle : seen.solidAngle, m_measure);
    }

    /// The solids with the least and the greatest value.
    [[nodiscard]] std::pair<std::size_t, std::size_t> extremes() const {
        const auto [least, most] = std::ranges::minmax(m_solids, {}, [this](auto each) { return of(each).value; });
        return {least, most};
    }

    [[nodiscard]] Estimate sum() const {
        long double total = 0;
        double error = 0;
        for (const std::size_t solid : m_solids) {
            total += of(solid).value;
            error += of(solid).error;
        }
        return {static_cast<double>(total), error};
    }

    /// Whether no two are seen in the same direction.
    [[nodiscard]] bool areOpaque() const {
        return std::ranges::all_of(m_solids, [this](std::size_t index) {
            const Solid& solid = m_measured.space().solids()[index];
            return solid.isOpaque && !solid.isOpening;
        });
    }

private:
    MeasuredScene m_measured;
    std::vector<std::size_t> m_solids;
    Measure m_measure;
    Notation m_notation;
};

class AssemblyWorking : public WorkingWriter {
public:
    explicit AssemblyWorking(const WorkingWriter& writer) : WorkingWriter(writer) {}

    void write() const {
        constexpr std::size_t mostListed = 100;
        const PartValues parts(snapshot(), shape());
        add(Heading{Text::tr("What is seen of each of its solids")});
        parts.solids().size() <= mostListed ? add(tableOf(parts)) : addExtremes(parts);
        if (parts.areOpaque()) {
            add(measureTerm(snapshot().view.measure, Text::tr("their sum")));
            return;
        }
        add(Term{"Σ", Text::tr("their sum"), parts.textOf(parts.sum()), theme().ink});
        add(measureTerm(snapshot().view.measure, Text::tr("all together")));
        add(Note{Text::tr("Some of them hide nothing. A direction in which several are seen counts only once.")});
    }

private:
    [[nodiscard]] Table tableOf(const PartValues& parts) const {
        const auto cell = [parts](qsizetype row, qsizetype column) {
            const std::size_t solid = parts.solids()[static_cast<std::size_t>(row)];
            const QStringList texts{QString::number(row + 1), parts.nameOf(solid), parts.textOf(parts.of(solid))};
            return Table::Cell{texts[column]};
        };
        return {.headings = {"i", Text::tr("solid"), traitsOf(snapshot().view.measure).symbol},
                .rows = std::ssize(parts.solids()),
                .cell = cell,
                .shares = {3, 2}};
    }

    void addExtremes(const PartValues& parts) const {
        const auto [least, most] = parts.extremes();
        add(Term{"N", Text::tr("solids"), countText(std::ssize(parts.solids())), theme().ink});
        add(Term{Text::tr("max"), labelText(parts.nameOf(most)), parts.textOf(parts.of(most)), theme().ink});
        add(Term{Text::tr("min"), labelText(parts.nameOf(least)), parts.textOf(parts.of(least)), theme().ink});
    }
};

} // namespace

QString summaryOfAssembly(const Snapshot& snapshot, const Shape& shape) {
    const PartValues parts(snapshot, shape);
    const QString count = countText(std::ssize(parts.solids()));
    if (parts.solids().size() == 1) {
        return Text::tr("It is one solid.");
    }
    if (snapshot.measured.source() != nullptr) { // The values of its solids are only the probe's.
        return Text::tr("The total of %1 solids.").arg(count);
    }
    const auto text = [&](std::size_t solid) { return unbroken(parts.textOf(parts.of(solid))); };
    const auto [least, most] = parts.extremes();
    return text(least) == text(most)
               ? Text::tr("The total of %1 solids, each with %2.").arg(count, text(most))
               : Text::tr("The total of %1 solids, with %2 to %3 each.").arg(count, text(least), text(most));
}

void writeWorkingOf(const MeasuredAssembly& /*measured*/, const WorkingWriter& writer) {
    AssemblyWorking(writer).write();
}

} // namespace steradian::app
