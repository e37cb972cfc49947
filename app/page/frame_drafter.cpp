#include "page/frame_drafter.h"

#include "lessons/lesson_text.h"
#include "lessons/step_words.h"
#include "measure/source_report.h"
#include "page/html.h"
#include "page/working_html.h"
#include "paint/drawing_painter.h"
#include "paint/picture.h"
#include "paint/steady_view.h"
#include "paint/svg_recorder.h"
#include "presenters/working_builder.h"
#include "text/text.h"
#include "text/uncertain_text.h"
#include "working/tally_terms.h"

#include <QPainter>

namespace steradian::app {
namespace {

constexpr std::uint64_t pointsCounted = 1'000'000;
constexpr std::uint64_t pointsDrawn = 1000;
constexpr Seed pageSeed{1};
constexpr qsizetype mostOtherValues = 12;
/// As in the texts of version 1.
constexpr int olderLessonDigits = 4;

QString valueRow(const QString& label, const QString& number, const Shape* shape) {
    const QString colour = shape != nullptr ? inColour(inkFor(shape->colour)) : QString();
    return element("p", {}, textElement("span", colour, label) + u' ' + textElement("b", {}, number));
}

QString shapeValueRow(const Snapshot& snapshot, const Shape& shape, const Uncertainty& uncertainty) {
    const Measure measure = snapshot.view.measure;
    const QString form = snapshot.measured.source() != nullptr ? Text::tr("Mean %1 of %2") : Text::tr("%1 of %2");
    return valueRow(form.arg(traitsOf(measure).symbol, labelText(shape.displayName())),
                    uncertainText(snapshot.measured.valueOf(shape.id, measure), uncertainty.total.value_or(0),
                                  measure, snapshot.notation),
                    &shape);
}

QStringList warningRows(const Snapshot& snapshot, const Shape& shape, const Uncertainty& uncertainty) {
    QStringList rows;
    for (const Warning& warning : snapshot.measured.of(shape.id).warnings +
                                      warningsOfMean(snapshot.measured, shape.id, {snapshot.view.measure}) +
                                      uncertainty.warnings) {
        rows << textElement("div", ofClass(warning.isNote() ? "note" : "note warning"), warning.sentence);
    }
    return rows;
}

/// The reported shape's value is large, and those of the others are listed under the sliders.
void addShapeValues(Regions& regions, const Snapshot& snapshot, bool hasWorking) {
    const Shape* reported = reportedShape(snapshot.scene(), snapshot.selection);
    QList<ShapeId> ids;
    qsizetype unlisted = 0;
    for (const Shape& shape : snapshot.scene().shapes) {
        if (&shape == reported || (snapshot.measured.isShown(shape.id) && ids.size() < mostOtherValues)) {
            ids << shape.id;
        } else if (snapshot.measured.isShown(shape.id)) {
            ++unlisted;
        }
    }
    const QList<Uncertainty> uncertainties = uncertaintiesOf(snapshot.measured, ids, snapshot.view.measure);
    for (qsizetype index = 0; index < ids.size(); ++index) {
        const Shape& shape = snapshot.scene().shape(ids[index]);
        const Uncertainty uncertainty = uncertainties.value(index);
        regions[&shape == reported ? "values" : "others"] << shapeValueRow(snapshot, shape, uncertainty);
        // The working gives those of its own shape.
        regions["others"] << (&shape == reported && hasWorking ? QStringList()
                                                               : warningRows(snapshot, shape, uncertainty));
    }
    if (const QString leftOut = leftOutSentence(snapshot.measured, snapshot.view.measure); !leftOut.isEmpty()) {
        regions["values"] << textElement("div", ofClass("note"), leftOut);
    }
    if (unlisted > 0) {
        regions["others"] << textElement("p", ofClass("note"),
                                         Text::tr("Shapes not listed: %1").arg(countText(unlisted)));
    }
}

/// Puts the first points into the snapshot, and returns the rows of the check.
QList<WorkingLine> throwPoints(Snapshot& snapshot, const Shape& shape) {
    const Measure measure = snapshot.view.measure;
    const std::optional<Sampling> sampling =
        Sampling::of(snapshot.measured, shape.id, measure, Sampling::Aim::AtTheSolid);
    if (!sampling) {
        return {Note{Text::tr("Random points cannot check this value.")}};
    }
    for (std::uint64_t index = 0; index < pointsDrawn; ++index) {
        if (const std::optional<Sample> sample = sampling->sample(pageSeed, index)) {
            snapshot.samples << *sample;
        }
    }
    QList<WorkingLine> lines;
    for (const Term& term : tallyTerms(snapshot, sampling->tallyOf(pageSeed, 0, pointsCounted),
                                       snapshot.measured.valueOf(shape.id, measure), inkFor(shape.colour))) {
        lines.append(TermRow{{term}});
    }
    if (!snapshot.samples.isEmpty()) {
        lines.append(Note{Text::tr("The first %1 are drawn: hits dark, misses grey.").arg(countText(pointsDrawn))});
    }
    return lines;
}

} // namespace

FrameDrafter::FrameDrafter(const PageContent& content, qsizetype index, const StopGrid& grid)
    : m_content(content), m_index(index), m_view(step().scene.view) {
    const Snapshot start = snapshotOf(step().scene.measured);
    m_views = step().views.isEmpty() ? start.shownProjections() : step().views;
    // The camera of a quiet step was chosen for its controls, and holds still in the window too.
    const bool hasOwnCamera =
        step().isQuiet && m_view.spaceViewpoint.value_or(SpaceViewpoint()).chosen == SpaceViewpoint::Chosen::All;
    const auto snapshotAt = [&](qsizetype frame) -> std::optional<Snapshot> {
        try {
            return snapshotOf(measuredWith(step(), grid.valuesOf(frame)));
        } catch (const Problem&) {
            return std::nullopt; // Its frame will say why.
        }
    };
    std::vector<MeasuredScene> stages;
    if (m_views.contains(Projection::Space) && !hasOwnCamera) {
        for (const qsizetype frame : grid.startAndCorners()) {
            stages.push_back(snapshotAt(frame).value_or(start).measured);
        }
    }
    m_view = steadyView(start, m_views, stages, pageSizeOf(Projection::Space));
    m_handles = dragHandlesOf(grid, m_views, snapshotAt);
}

std::optional<PlotSpec> FrameDrafter::plot() const {
    std::optional<PlotSpec> spec = m_view.showsPlot ? m_view.plot : std::nullopt;
    if (!spec || !spec->fits(step().scene.measured.scene())) {
        return std::nullopt;
    }
    spec->measure = m_view.measure;
    return spec;
}

Snapshot FrameDrafter::snapshotOf(const MeasuredScene& measured) const {
    const Notation ofLesson{.angleUnit = step().scene.angleUnit,
                            .digits = step().isQuiet ? step().digits : olderLessonDigits};
    return Snapshot::of(measured, m_view, m_content.notation.value_or(ofLesson));
}

void FrameDrafter::addTexts(Regions& regions, const MeasuredScene& measured) const {
    const Task task = step().task.value_or(Task());
    const StepQuestion question = step().question.value_or(StepQuestion());
    const QMap<QString, QString> texts{{"text", step().text},
                                       {"task", task.text},
                                       {"taskHint", task.hint},
                                       {"success", task.success},
                                       {"question", question.text},
                                       {"questionHint", question.hint},
                                       {"explanation", question.explanation}};
    for (const auto& [name, text] : texts.asKeyValueRange()) {
        // A question stays in sight, with the values that it was asked with.
        const MeasuredScene& source = name == u"question" ? step().scene.measured : measured;
        // Each paragraph is a region, so that a picture beside a live value is not stored as changing.
        const QStringList paragraphs = text.isEmpty() ? QStringList() : lessonParagraphs(text, source, step());
        for (qsizetype index = 0; index < paragraphs.size(); ++index) {
            regions[name + QString::number(index)] = QStringList{paragraphs[index]};
        }
    }
}

void FrameDrafter::addValues(Regions& regions, const Snapshot& snapshot) const {
    if (!step().isQuiet) {
        addShapeValues(regions, snapshot, step().showsWorking && !step().showsMonteCarlo);
    }
    for (const ShownValue& value : step().values) {
        regions["values"] << valueRow(
            value.label, withUnit(shownNumber(value.expression, snapshot.measured, step()), value.unit),
            shapeBehind(value.expression, snapshot.scene()));
    }
}

void FrameDrafter::addPictures(PageFrame& frame, const Snapshot& snapshot) const {
    for (qsizetype view = 0; view < m_views.size(); ++view) {
        const QSize size = pageSizeOf(m_views[view]);
        const QMap<qsizetype, QPointF> knobs = placesOf(m_handles, snapshot, m_views, view);
        for (const auto& [handle, place] : knobs.asKeyValueRange()) {
            frame.handlePlaces[handle] = place;
        }
        const Drawing drawing = drawingOf(snapshot, m_views[view], size, knobs.values());
        SvgRecorder recorder(size, QString("shade-%1-%2").arg(m_index).arg(view));
        {
            QPainter painter(&recorder);
            paintDrawing(painter, drawing);
        }
        frame.regions["picture" + QString::number(view)] = recorder.elements();
    }
}

PageFrame FrameDrafter::frameWith(const QList<QuantityValue>& values) const {
    const ThemeOverride colours(m_content.theme);
    PageFrame frame{.handlePlaces = QList<std::optional<QPointF>>(m_handles.size())};
    Snapshot snapshot;
    try {
        snapshot = snapshotOf(measuredWith(step(), values));
    } catch (const Problem& problem) {
        frame.regions["refusal"] << textElement("p", {}, problem.sentence());
        addTexts(frame.regions, MeasuredScene(Scene()));
        frame.refusal = problem;
        return frame;
    }
    const Shape* shape = reportedShape(snapshot.scene(), snapshot.selection);
    if (shape != nullptr && step().showsMonteCarlo) {
        frame.regions["working"] = workingAsHtml(throwPoints(snapshot, *shape));
    } else if (shape != nullptr && step().showsWorking) {
        frame.regions["working"] =
            workingAsHtml(workingOf(withSlowParts(snapshot, *shape), *shape), equationsCitedBy(step()));
    }
    addTexts(frame.regions, snapshot.measured);
    addValues(frame.regions, snapshot);
    addPictures(frame, snapshot);
    const std::optional<Task>& task = step().task;
    frame.isDone = task && task->isDoneIn(snapshot.measured, step().scene.angleUnit);
    if (const std::optional<PlotSpec> spec = plot()) {
        frame.marker = plotPointOf(snapshot.measured, *spec,
                                   valueOf(snapshot.scene(), spec->sweep.quantity, spec->sweep.unit).value);
    }
    return frame;
}

} // namespace steradian::app
