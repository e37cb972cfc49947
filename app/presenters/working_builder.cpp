#include "presenters/working_builder.h"

#include "presenters/presenter.h"
#include "working/mean_working.h"

namespace steradian::app {

QList<WorkingLine> workingOf(const Snapshot& snapshot, const Shape& shape) {
    QList<WorkingLine> lines;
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
    const QString title = shape.name + (value ? ": Ω = " + solidAngleText(*value, snapshot.notation) : QString());
    return linesAsLatex(title, workingOf(snapshot, shape));
}

} // namespace steradian::app
