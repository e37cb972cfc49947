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

QString workingAsLatex(const Snapshot& snapshot, const Shape& shape) {
    snapshot.measured.of(shape.id).detail->finishWorking();
    const std::optional<Estimate> value = snapshot.measured.valueOf(shape.id, Measure::SolidAngle);
    const auto uncertaintyIn = [&](Measure measure) {
        return uncertaintiesOf(snapshot.measured, {shape.id}, measure).value(0);
    };
    Snapshot finished = snapshot;
    finished.uncertainty = uncertaintyIn(snapshot.view.measure);
    const Uncertainty ofTitle =
        isProjected(snapshot.view.measure) ? uncertaintyIn(Measure::SolidAngle) : *finished.uncertainty;
    const QString text = uncertainText(value, ofTitle.total.value_or(0), Measure::SolidAngle, snapshot.notation);
    return linesAsLatex(shape.name + (value ? ": Ω = " + text : QString()), workingOf(finished, shape));
}

} // namespace steradian::app
