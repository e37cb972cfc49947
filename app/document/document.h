#pragma once

#include "measure/snapshot.h"

#include <QFutureWatcher>
#include <QUndoGroup>
#include <QUndoStack>

#include <functional>

namespace steradian::app {

/// The open scene, always valid and measured, with its selection, view and undo history.
class Document : public QObject {
    Q_OBJECT

public:
    /// Changes a copy of the scene and selection. It may throw a Problem.
    using Edit = std::function<void(Scene&, Selection&)>;
    /// A scene with its view and history, for putting away and taking up again.
    struct Work {
        Snapshot snapshot;
        std::shared_ptr<QUndoStack> history = std::make_shared<QUndoStack>();
    };
    /// The reason, as a sentence, when an edit was not made.
    using Refusal = std::optional<QString>;

    explicit Document(QObject* parent = nullptr);
    ~Document() override;

    /// It changes with the document: work on another thread takes a copy.
    [[nodiscard]] const Snapshot& snapshot() const { return m_now; }
    [[nodiscard]] const MeasuredScene& measured() const { return m_now.measured; }
    [[nodiscard]] const Scene& scene() const { return m_now.scene(); }
    [[nodiscard]] const Selection& selection() const { return m_now.selection; }
    [[nodiscard]] const ViewState& view() const { return m_now.view; }
    [[nodiscard]] const Notation& notation() const { return m_now.notation; }
    [[nodiscard]] const Symbol& highlight() const { return m_now.highlight; }
    [[nodiscard]] const QList<Sample>& samples() const { return m_now.samples; }
    /// That of the scene which is shown. `history` signals the changes of whichever that is.
    [[nodiscard]] QUndoStack& undoStack() { return *m_stack; }
    [[nodiscard]] QUndoGroup& history() { return m_history; }
    /// Of the user's own scene, even while it is set aside.
    [[nodiscard]] bool isModified() const { return !(m_setAside ? m_setAside->history : m_stack)->isClean(); }
    /// Whether an edit is still being measured, so that the values are of the scene before it.
    [[nodiscard]] bool isStale() const { return m_isStale; }
    [[nodiscard]] bool isMeasuring() const { return static_cast<bool>(m_running); }
    /// The preview has fallen behind what is being typed. It holds until the next preview, or the end of this one.
    void markStale() { setStale(true); }
    [[nodiscard]] const Shape* currentShape() const { return m_now.currentShape(); }
    [[nodiscard]] const Shape* reportedShape() const { return m_now.reportedShape(); }

    /// Starts afresh, with no history.
    void reset(MeasuredScene measured, const ViewState& view);

    /// A preview is committed first.
    [[nodiscard]] Work work();
    /// The units of solid angles and the digits stay as they are.
    void resume(const Work& work);

    /// Sets the user's own work aside, so that a lesson can `resume` its steps.
    void lend();
    void takeBack();
    [[nodiscard]] bool isLent() const { return m_setAside.has_value(); }
    /// The user's own, even while it is set aside.
    [[nodiscard]] const Snapshot& ownWork() const { return m_setAside ? m_setAside->snapshot : m_now; }

    /// One undo step, unless nothing changed. A preview is committed first.
    Refusal edit(const QString& description, const Edit& change);

    /// Shows `change` applied to the scene as it was before the first preview. Previews end with `commitPreview`,
    /// as one undo step with that description, or with `cancelPreview`.
    Refusal preview(const QString& description, const Edit& change);
    /// As `preview`, for a stream of changes. While measuring is slow it returns at once, changes that are
    /// overtaken are dropped, and a refusal comes by `refused`.
    Refusal previewSoon(const QString& description, const Edit& change);
    void commitPreview();
    void cancelPreview();
    [[nodiscard]] bool isPreviewing() const { return m_beforePreview.has_value(); }

    void select(const Selection& selection);
    void setViewpoint(const Viewpoint& viewpoint);
    void setOverlays(Overlays overlays);
    /// Notes what the plot has come to show, so that it is saved.
    void notePlot(const std::optional<PlotSpec>& plot, bool isShown);
    void setNotation(const Notation& notation);
    void setAngleUnit(AngleUnit unit) { setNotation({notation().solidAngleUnit, unit, notation().digits}); }

    void setHighlight(const Symbol& symbol);
    void setSamples(QList<Sample> samples);

signals:
    /// The scene, the selection or the notation has changed.
    void changed();
    void viewChanged();
    /// Before and after all other signals, when another scene comes with its own view.
    void closing();
    void opened();
    /// The highlight or the samples have changed.
    void marksChanged();
    /// An edit, an undo or another scene has replaced what a gesture was working on.
    void replaced();
    void previewEnded();
    void refused(const QString& reason);
    void stalenessChanged();
    void lentChanged();

private:
    struct State {
        Scene scene;
        Selection selection;
    };
    struct Outcome {
        std::optional<MeasuredScene> measured;
        Selection selection;
        QString refusal;
    };

    class Step;

    [[nodiscard]] static Outcome outcomeOf(State state, const Edit& change, const MeasuredScene& earlier);
    /// Measures here, or in the background if the scene may be slow.
    Refusal show(const State& state, const Edit& change = {});
    Refusal adopt(const Outcome& outcome);
    void startJob();
    void endJob();
    /// Returns the last change that was asked for and not yet shown, if any.
    Edit dropJob();
    void setStale(bool stale);
    void announce();
    void beginPreview(const QString& description);
    void endPreview();

    Snapshot m_now;
    std::optional<State> m_beforePreview;
    QString m_previewDescription;
    QUndoGroup m_history;
    std::shared_ptr<QUndoStack> m_stack = std::make_shared<QUndoStack>();
    std::optional<Work> m_setAside;

    bool m_isSlow = false;
    bool m_isStale = false;
    /// The change of the job, and a later one that waits for it.
    Edit m_running;
    Edit m_waiting;
    QFutureWatcher<Outcome> m_job;
};

} // namespace steradian::app
