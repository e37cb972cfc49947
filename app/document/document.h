#pragma once

#include "background/background_task.h"
#include "document/confinement.h"
#include "document/mean_sharpener.h"
#include "document/preview_job.h"

#include <QUndoGroup>
#include <QUndoStack>

namespace steradian::app {

/// The open scene, always valid and measured, with its selection and its undo history.
class Document : public QObject {
    Q_OBJECT

public:
    explicit Document(QObject* parent = nullptr);
    ~Document() override;

    /// Its means are coarse at first, and sharpen.
    [[nodiscard]] const MeasuredScene& measured() const { return m_measured; }
    [[nodiscard]] const Scene& scene() const { return m_measured.scene(); }
    [[nodiscard]] const Selection& selection() const { return m_selection; }
    [[nodiscard]] const std::shared_ptr<QUndoStack>& sharedStack() const { return m_stack; }
    [[nodiscard]] QUndoStack& undoStack() { return *m_stack; }
    /// It signals the changes of whichever stack is in use.
    [[nodiscard]] QUndoGroup& history() { return m_history; }

    /// Whether an edit is still being measured, so that the values are of the scene before it.
    [[nodiscard]] bool isStale() const { return m_isStale; }
    [[nodiscard]] bool isMeasuring() const { return m_job.isRunning(); }
    /// The preview has fallen behind what is being typed. It holds until the next preview, or the end of this one.
    void markStale() { setStale(true); }

    /// Takes another scene, with a new history or the one that it had here.
    void load(const MeasuredScene& measured, const Selection& selection,
              const std::shared_ptr<QUndoStack>& stack = std::make_shared<QUndoStack>());

    /// Makes the change as one undo step, unless nothing changed. A preview is committed first.
    Refusal edit(const QString& description, const Edit& change);

    /// Shows `change` applied, as a drag, to the scene as it was before the first preview. Previews end with
    /// `commitPreview`, as one undo step with that description, or with `cancelPreview`.
    Refusal preview(const QString& description, const Edit& change);
    /// Works like `preview`, for a stream of changes. While measuring is slow it returns at once, drops the changes
    /// that newer ones overtake, and reports a refusal through `refused`.
    Refusal previewSoon(const QString& description, const Edit& change);
    void commitPreview();
    /// Commits what is shown, without waiting for changes that are still being measured.
    void keepPreview();
    void cancelPreview();
    [[nodiscard]] bool isPreviewing() const { return m_beforePreview.has_value(); }

    /// Until the next `load`, edits can change only these numbers, and the selection stays as it is.
    void confine(const std::optional<Confinement>& confinement);
    [[nodiscard]] const std::optional<Confinement>& confinement() const { return m_confinement; }

    /// It is given each edit's description, and the scene and the selection as they were before it.
    using Recorder = std::function<void(const QString&, const MeasuredScene&, const Selection&)>;
    /// While there is one, it makes the undo steps. That is for a history in which other scenes come and go.
    void setRecorder(const Recorder& recorder) { m_recorder = recorder; }

    void select(const Selection& selection);
    /// The means of this measure are found first.
    void setShownMeasure(Measure measure);

signals:
    /// The scene or the selection has changed, or the means have sharpened.
    void changed();
    /// An edit, an undo or another scene has replaced what a gesture was working on.
    void replaced();
    void previewEnded();
    void refused(const QString& reason);
    /// A preview has moved a number that has an expression, and the remark says what became of it.
    void remarked(const QString& remark);
    void stalenessChanged();
    /// More of the reported shape's working has been found.
    void workingAdvanced();

private:
    class Step;

    [[nodiscard]] Edit confined(const Edit& change, Confinement::Values values) const;
    /// Works like `preview`, for a change that has been confined already.
    Refusal previewAsGiven(const QString& description, const Edit& change);
    /// Measures here, or in the background if the scene may be slow.
    Refusal show(EditState next, const Edit& change = {});
    Refusal adopt(const EditOutcome& outcome);
    void setMeasured(const MeasuredScene& measured);
    Edit dropJob();
    void setStale(bool stale);
    void beginPreview(const QString& description);
    void endPreview();
    /// Finds what the reported shape's working lacks: here, or in the background if the scene may be slow.
    void prepareWorking();

    MeasuredScene m_measured;
    Selection m_selection;
    std::optional<Confinement> m_confinement;
    Recorder m_recorder;
    QUndoGroup m_history;
    std::shared_ptr<QUndoStack> m_stack;

    std::optional<EditState> m_beforePreview;
    /// The scene as it was before the preview, or else before the last change. Going back there takes no measuring.
    MeasuredScene m_previous;
    /// An undo or a redo was stopped, and the stack is being put back.
    bool m_isRewinding = false;
    QString m_previewDescription;
    PreviewJob m_job;
    Measure m_shownMeasure = Measure::SolidAngle;
    MeanSharpener m_sharpener;
    BackgroundTask m_working;
    /// The detail whose working is being found.
    std::weak_ptr<const Detail> m_prepared;
    bool m_isSlow = false;
    bool m_isStale = false;
};

} // namespace steradian::app
