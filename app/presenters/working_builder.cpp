#include "presenters/working_builder.h"

#include "presenters/presenter.h"
#include "text/uncertain_text.h"
#include "working/mean_working.h"
#include "working/uncertainty_working.h"

namespace steradian::app {

QList<WorkingLine> workingOf(const Snapshot& snapshot, const Shape& shape) {
    QList<WorkingLine> lines = uncertaintyWorking(snapshot, shape);
    const auto write = [&](const Shape& each) {
        for (const Warning& warning : snapshot.measured.of(each.id).warnings) {
            lines.append(Note{warning.sentence, warning.isNote() ? Note::Tone::Plain : Note::Tone::Warning});
        }
        presenterOf(each.kind()).writeWorking(snapshot.measured.of(each.id), {snapshot, each, lines});
    };
    if (snapshot.measured.source() != nullptr) {
        writeMeanWorking({snapshot, shape, lines});
    }
    if (isProjected(snapshot.view.measure)) {
        WorkingWriter(snapshot, shape, lines).writeProjected();
    }
    write(shape);
    const Shape* explained = explainedShape(snapshot.scene(), {{shape.id}});
    if (explained != nullptr && explained != &shape) {
        lines.append(Heading{explained->kind().traits().name + u' ' + labelText(explained->name)});
        const QString sign = snapshot.measured.of(explained->id).unionSolidAngle ? "∩" : "Ω";
        lines.append(TermRow{
            {WorkingWriter(snapshot, shape, lines).valueTerm(*explained, sign, explained->kind().traits().noun)}});
        write(*explained);
    }
    return lines;
}

Snapshot withSlowParts(Snapshot snapshot, const Shape& shape) {
    snapshot.measured.of(shape.id).detail->finishWorking();
    snapshot.uncertainty = uncertaintiesOf(snapshot.measured, {shape.id}, snapshot.view.measure).value(0);
    return snapshot;
}

QString workingAsLatex(const Snapshot& snapshot, const Shape& shape) {
    const Snapshot finished = withSlowParts(snapshot, shape);
    const std::optional<Estimate> value = snapshot.measured.valueOf(shape.id, Measure::SolidAngle);
    const Uncertainty ofTitle = isProjected(snapshot.view.measure)
                                    ? uncertaintiesOf(snapshot.measured, {shape.id}, Measure::SolidAngle).value(0)
                                    : finished.uncertainty.value_or(Uncertainty());
    const QString text = uncertainText(value, ofTitle.total.value_or(0), Measure::SolidAngle, snapshot.notation);
    return linesAsLatex(shape.name + (value ? ": Ω = " + text : QString()), workingOf(finished, shape));
}

} // namespace steradian::app
