#include "document/document.h"

#include "background/background.h"
#include "document/undo_step.h"
#include "measure/snapshot.h"
#include "scene/resolve.h"
#include "text/problem.h"

#include <QElapsedTimer>

namespace steradian::app {
namespace {

constexpr qint64 frameMilliseconds = 20;
/// With more, not even the first step of a drag is waited for to see how long it takes.
constexpr std::size_t mostSolidsInAFrame = 500;

} // namespace

class Document::Step : public QUndoCommand {
public:
    Step(Document& document, const QString& description, EditState before, EditState after)
        : QUndoCommand(description), m_document(document), m_step(std::move(before), std::move(after)) {}

    void undo() override { restore(UndoStep::Side::Before); }
    void redo() override {
        // Pushing redoes at once, when the document is showing the result already.
        if (std::exchange(m_pushed, true)) {
            restore(UndoStep::Side::After);
        }
    }

private:
    void restore(UndoStep::Side side) {
        if (m_document.m_isRewinding) {
            return;
        }
        m_document.cancelPreview();
        emit m_document.replaced();
        const MeasuredScene present = m_document.m_measured;
        const EditState state = m_step.stateOf(side, present.scene());
        const bool isKnown = state.scene == m_document.m_previous.scene();
        if (isKnown ? m_document.adopt({m_document.m_previous, state.selection}) : m_document.show(state)) {
            rewindSoon();
        } else {
            m_document.m_previous = present;
        }
    }

    /// The stack moves on regardless, once this step returns.
    void rewindSoon() {
        m_document.m_isRewinding = true;
        const auto rewind = [&document = m_document, stack = m_document.m_stack,
                             index = m_document.undoStack().index()] {
            stack->setIndex(index);
            document.m_isRewinding = false;
        };
        QMetaObject::invokeMethod(&m_document, rewind, Qt::QueuedConnection);
    }

    Document& m_document;
    UndoStep m_step;
    bool m_pushed = false;
};

Document::Document(QObject* parent) : QObject(parent) {
    load({}, {});
    connect(&m_sharpener, &MeanSharpener::sharpened, this, &Document::changed);
    connect(&m_job, &PreviewJob::finished, this, [this](const EditOutcome& outcome) {
        if (const Refusal refusal = adopt(outcome)) {
            emit refused(*refusal);
        }
        setStale(m_job.isRunning());
    });
}

Document::~Document() {
    m_history.blockSignals(true);
}

void Document::load(const MeasuredScene& measured, const Selection& selection,
                    const std::shared_ptr<QUndoStack>& stack) {
    m_confinement.reset();
    endPreview();
    m_isSlow = measured.space().solids().size() > mostSolidsInAFrame;
    emit replaced();
    setMeasured(measured);
    m_previous = {};
    m_selection = selection;
    const std::shared_ptr<QUndoStack> earlier = std::exchange(m_stack, stack); // It must outlive being active.
    m_history.addStack(stack.get());
    stack->setActive();
    prepareWorking();
    emit changed();
}

Refusal Document::edit(const QString& description, const Edit& change) {
    commitPreview();
    emit replaced();
    const Edit whole = [&](Scene& scene, Selection& selection) {
        change(scene, selection);
        if (!scene.variables.isEmpty()) {
            resolve(scene); // It is no drag, so no variable may follow it.
        }
    };
    Refusal refusal = previewAsGiven(description, confined(whole, Confinement::Values::Exact));
    commitPreview();
    return refusal;
}

void Document::confine(const std::optional<Confinement>& confinement) {
    commitPreview();
    m_confinement = confinement;
    emit replaced();
    emit changed();
}

Edit Document::confined(const Edit& change, Confinement::Values values) const {
    return m_confinement && change ? m_confinement->confine(change, values) : change;
}

void Document::beginPreview(const QString& description) {
    if (description != m_previewDescription) {
        commitPreview(); // The hand takes over from an animation, or the reverse.
    }
    m_previewDescription = description;
    if (!m_beforePreview) {
        m_beforePreview = EditState{scene(), m_selection};
        m_previous = m_measured;
    }
}

Refusal Document::preview(const QString& description, const Edit& change) {
    return previewAsGiven(description, confined(change, Confinement::Values::AtStops));
}

Refusal Document::previewAsGiven(const QString& description, const Edit& change) {
    beginPreview(description);
    dropJob();
    return show(m_beforePreview.value_or(EditState()), change);
}

Refusal Document::previewSoon(const QString& description, const Edit& change) {
    if (Background::instance().isWaiting()) {
        return std::nullopt; // From a timer, in the middle of another change.
    }
    if (!m_isSlow) {
        return preview(description, change);
    }
    beginPreview(description);
    m_job.submit(m_beforePreview.value_or(EditState()), confined(change, Confinement::Values::AtStops), m_measured);
    setStale(true);
    return std::nullopt;
}

Edit Document::dropJob() {
    Edit last = m_job.drop();
    setStale(false);
    return last;
}

void Document::setStale(bool stale) {
    if (std::exchange(m_isStale, stale) != stale) {
        emit stalenessChanged();
    }
}

void Document::endPreview() {
    dropJob();
    if (std::exchange(m_beforePreview, std::nullopt)) {
        prepareWorking();
        emit previewEnded();
    }
}

void Document::commitPreview() {
    if (const Edit last = dropJob()) {
        if (const Refusal refusal = previewAsGiven(m_previewDescription, last)) {
            emit refused(*refusal);
        }
    }
    const std::optional<EditState> before = m_beforePreview;
    endPreview();
    if (!before || before->scene == scene()) {
        return;
    }
    if (m_recorder) {
        m_recorder(m_previewDescription, m_previous, before->selection);
    } else {
        undoStack().push(new Step(*this, m_previewDescription, *before, {scene(), m_selection}));
    }
}

void Document::keepPreview() {
    dropJob();
    commitPreview();
}

void Document::cancelPreview() {
    if (const std::optional<EditState> before = m_beforePreview) {
        endPreview();
        adopt({m_previous, before->selection});
    }
}

Refusal Document::show(EditState next, const Edit& change) {
    QElapsedTimer timer;
    timer.start();
    QString remark;
    try {
        // Only a stream of changes has them made on another thread: any other may use the window.
        remark = applyDrag(change, next);
    } catch (const Problem& problem) {
        return problem.sentence();
    }

    const auto measure = [next, earlier = m_measured] { return outcomeOf(next, {}, earlier); };
    EditOutcome outcome;
    try {
        outcome = mayBeSlow(next.scene) ? Background::await(measure) : measure();
    } catch (const Stopped&) {
        outcome.refusal = tr("The measuring was stopped, and the scene is as it was.");
    }
    outcome.remark = remark;
    m_isSlow = timer.elapsed() > frameMilliseconds;
    return adopt(outcome);
}

Refusal Document::adopt(const EditOutcome& outcome) {
    if (!outcome.measured) {
        return outcome.refusal;
    }
    setMeasured(*outcome.measured);
    m_selection = outcome.selection;
    m_selection.shapes.removeIf([&](const ShapeId& id) { return !m_measured.has(id); });
    prepareWorking();
    emit changed();
    if (!outcome.remark.isEmpty()) {
        emit remarked(outcome.remark);
    }
    return std::nullopt;
}

void Document::setMeasured(const MeasuredScene& measured) {
    m_measured = measured.coarse(m_shownMeasure);
    m_sharpener.follow(m_measured);
}

void Document::setShownMeasure(Measure measure) {
    if (std::exchange(m_shownMeasure, measure) != measure) {
        setMeasured(m_measured);
    }
}

void Document::select(const Selection& selection) {
    if (m_confinement) {
        return;
    }
    if (m_beforePreview && !selection.vertex) {
        m_beforePreview->selection = selection;
    }
    if (selection != m_selection) {
        m_selection = selection;
        prepareWorking();
        emit changed();
    }
}

void Document::prepareWorking() {
    const Shape* shape = reportedShape(scene(), m_selection);
    const std::shared_ptr<const Detail> detail = shape != nullptr ? m_measured.of(shape->id).detail : nullptr;
    if (detail && !mayBeSlow(scene())) {
        detail->finishWorking();
    }
    if (!detail || detail->isWorkingReady() || isPreviewing()) {
        m_working.stop();
    } else if (std::exchange(m_prepared, detail).lock() != detail || !m_working.isRunning()) {
        m_working.start(
            [detail] {
                detail->advanceWorking();
                return detail->isWorkingReady();
            },
            [this](bool /*isReady*/) {
                prepareWorking();
                emit workingAdvanced();
            });
    }
}

} // namespace steradian::app
