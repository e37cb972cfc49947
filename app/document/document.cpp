#include "document/document.h"

#include "measure/background.h"
#include "text/problem.h"

#include <QElapsedTimer>
#include <QtConcurrentRun>

#include <algorithm>

namespace steradian::app {
namespace {

constexpr qint64 frameMilliseconds = 20;

} // namespace

class Document::Step : public QUndoCommand {
public:
    Step(Document& document, const QString& description, State before, State after)
        : QUndoCommand(description), m_document(document), m_before(std::move(before)), m_after(std::move(after)) {}

    void undo() override { restore(m_before); }
    void redo() override {
        // Pushing redoes at once, when the document is showing the result already.
        if (std::exchange(m_pushed, true)) {
            restore(m_after);
        }
    }

private:
    void restore(const State& state) {
        m_document.endPreview();
        emit m_document.replaced();
        m_document.show(state);
    }

    Document& m_document;
    State m_before;
    State m_after;
    bool m_pushed = false;
};

Document::Document(QObject* parent) : QObject(parent) {
    m_history.addStack(m_stack.get());
    m_stack->setActive();
    connect(&m_job, &QFutureWatcherBase::finished, this, &Document::endJob);
}

Document::~Document() {
    m_history.blockSignals(true);
}

void Document::reset(MeasuredScene measured, const ViewState& view) {
    endPreview();
    m_isSlow = false;
    emit replaced();
    m_now.selection = initialSelection(measured.scene(), view.selected);
    m_now.measured = std::move(measured);
    m_now.view = view;
    m_now.highlight = {};
    undoStack().clear();
    announce();
}

void Document::announce() {
    emit closing();
    emit changed();
    emit viewChanged();
    emit opened();
}

Document::Work Document::work() {
    commitPreview();
    return {m_now, m_stack};
}

void Document::resume(const Work& work) {
    endPreview();
    emit replaced();
    const Notation notation{m_now.notation.solidAngleUnit, work.snapshot.notation.angleUnit, m_now.notation.digits};
    m_now = {work.snapshot.measured, work.snapshot.selection, work.snapshot.view, notation, {}, m_now.samples};
    m_history.addStack(work.history.get());
    work.history->setActive();
    m_stack = work.history;
    announce();
}

void Document::lend() {
    if (!isLent()) {
        m_setAside = work();
        emit lentChanged();
    }
}

void Document::takeBack() {
    if (const std::optional<Work> own = m_setAside) {
        resume(*own);
        m_setAside.reset();
        emit lentChanged();
    }
}

Document::Refusal Document::edit(const QString& description, const Edit& change) {
    commitPreview();
    emit replaced();
    Refusal refusal = preview(description, change);
    commitPreview();
    return refusal;
}

void Document::beginPreview(const QString& description) {
    if (description != m_previewDescription) {
        commitPreview(); // The hand takes over from an animation, or the reverse.
    }
    m_previewDescription = description;
    m_beforePreview = m_beforePreview.value_or(State{scene(), m_now.selection});
}

Document::Refusal Document::preview(const QString& description, const Edit& change) {
    beginPreview(description);
    dropJob();
    return show(m_beforePreview.value_or(State()), change);
}

Document::Refusal Document::previewSoon(const QString& description, const Edit& change) {
    if (Background::instance().isWaiting()) {
        return std::nullopt; // From a timer, in the middle of another change.
    }
    if (!m_isSlow) {
        return preview(description, change);
    }
    beginPreview(description);
    m_waiting = change;
    if (!m_running) {
        startJob();
    }
    return std::nullopt;
}

void Document::startJob() {
    m_running = std::exchange(m_waiting, {});
    m_job.setFuture(QtConcurrent::run(&Background::pool(), outcomeOf, m_beforePreview.value_or(State()), m_running,
                                      m_now.measured));
    setStale(true);
}

void Document::endJob() {
    if (!std::exchange(m_running, {})) {
        return; // It was dropped.
    }
    if (const Refusal refusal = adopt(m_job.result())) {
        emit refused(*refusal);
    }
    m_waiting ? startJob() : setStale(false);
}

Document::Edit Document::dropJob() {
    const Edit running = std::exchange(m_running, {});
    const Edit waiting = std::exchange(m_waiting, {});
    m_job.setFuture({});
    setStale(false);
    return waiting ? waiting : running;
}

void Document::setStale(bool stale) {
    if (std::exchange(m_isStale, stale) != stale) {
        emit stalenessChanged();
    }
}

void Document::endPreview() {
    dropJob();
    if (std::exchange(m_beforePreview, std::nullopt)) {
        emit previewEnded();
    }
}

void Document::commitPreview() {
    if (const Edit last = dropJob()) {
        if (const Refusal refusal = preview(m_previewDescription, last)) {
            emit refused(*refusal);
        }
    }
    const std::optional<State> before = m_beforePreview;
    endPreview();
    if (before && before->scene != scene()) {
        undoStack().push(new Step(*this, m_previewDescription, *before, {scene(), m_now.selection}));
    }
}

void Document::cancelPreview() {
    if (const std::optional<State> before = m_beforePreview) {
        endPreview();
        show(*before);
    }
}

Document::Outcome Document::outcomeOf(State state, const Edit& change, const MeasuredScene& earlier) {
    try {
        if (change) {
            change(state.scene, state.selection);
        }
        return {MeasuredScene(state.scene, earlier), state.selection};
    } catch (const Problem& problem) {
        return {std::nullopt, {}, problem.sentence()};
    }
}

Document::Refusal Document::show(const State& state, const Edit& change) {
    State next = state;
    try {
        // Only a stream of changes has them made on another thread: any other may use the window.
        if (change) {
            change(next.scene, next.selection);
        }
    } catch (const Problem& problem) {
        return problem.sentence();
    }
    QElapsedTimer timer;
    timer.start();
    const auto measure = [next, earlier = m_now.measured] { return outcomeOf(next, {}, earlier); };
    const Outcome outcome = mayBeSlow(next.scene) ? Background::await(measure) : measure();
    m_isSlow = timer.elapsed() > frameMilliseconds;
    return adopt(outcome);
}

Document::Refusal Document::adopt(const Outcome& outcome) {
    if (!outcome.measured) {
        return outcome.refusal;
    }
    m_now.measured = *outcome.measured;
    m_now.selection = outcome.selection;
    m_now.selection.shapes.removeIf([&](const ShapeId& id) { return !scene().has(id); });
    emit changed();
    return std::nullopt;
}

void Document::select(const Selection& selection) {
    if (m_beforePreview && !selection.vertex) {
        m_beforePreview->selection = selection;
    }
    if (selection != m_now.selection) {
        m_now.selection = selection;
        emit changed();
    }
}

void Document::setViewpoint(const Viewpoint& viewpoint) {
    m_now.view.viewpoint = viewpoint;
    emit viewChanged();
}

void Document::setOverlays(Overlays overlays) {
    m_now.view.overlays = overlays;
    emit viewChanged();
}

void Document::notePlot(const std::optional<PlotSpec>& plot, bool isShown) {
    m_now.view.plot = plot;
    m_now.view.showsPlot = isShown;
}

void Document::setNotation(const Notation& notation) {
    m_now.notation = notation;
    emit changed();
}

void Document::setHighlight(const Symbol& symbol) {
    if (std::exchange(m_now.highlight, symbol) != symbol) {
        emit marksChanged();
    }
}

void Document::setSamples(QList<Sample> samples) {
    m_now.samples = std::move(samples);
    emit marksChanged();
}

} // namespace steradian::app
