#pragma once

#include "authoring/draft_checker.h"
#include "document/workspace.h"

namespace steradian::app {

/// Holds a draft, and shows one of its steps in a borrowed Document. The window's picture can be changed freely,
/// and becomes the step's only with `keepPicture`. The changes of the draft and of the picture share one undo
/// history.
///
/// The functions that change a step's picture or task may throw a Problem or Stopped, and then change nothing.
class LessonEditor : public QObject {
    Q_OBJECT

public:
    explicit LessonEditor(Workspace& workspace, QObject* parent = nullptr);

    /// Sets the user's own scene aside, until the Workspace takes it back. That closes the editor.
    void open(const Draft& draft, qsizetype index);
    [[nodiscard]] bool isOpen() const { return !m_draft.steps.isEmpty(); }
    /// Lets a trial have the Document, and takes it again.
    void suspend();
    void resume();
    /// It is open, and not suspended.
    [[nodiscard]] bool isActive() const { return isOpen() && !m_suspended; }

    [[nodiscard]] Workspace& workspace() const { return m_workspace; }
    [[nodiscard]] DraftChecker& checker() { return m_checker; }
    [[nodiscard]] const Draft& draft() const { return m_draft; }
    [[nodiscard]] qsizetype index() const { return m_index; }
    /// The editor must be open.
    [[nodiscard]] const DraftStep& step() const { return m_draft.steps[m_index]; }
    [[nodiscard]] QJsonValue value(const KeyPath& path) const { return valueAt(step().keys, path); }
    /// The window's picture, even while a trial has the window.
    [[nodiscard]] Snapshot shown() const { return m_suspended ? m_suspended->snapshot : m_workspace.snapshot(); }
    [[nodiscard]] PictureChange pictureChange() const;

    /// Whether the draft differs from the saved one, or the window's scene from the step's.
    [[nodiscard]] bool isModified() const;
    void setSaved(const Draft& saved);

    /// Shows another step. A changed picture is put back first, which can be undone.
    void select(qsizetype index);

    /// Changes that are typed into one field without a pause are undone together.
    enum class Input { Typed, Chosen };
    void setValue(const KeyPath& path, const QJsonValue& value, const QString& description,
                  Input input = Input::Chosen);
    void setTitle(const QString& title);
    void editStep(const QString& description, const std::function<void(QJsonObject&)>& change);
    /// Adds an entry to the lesson's pictures, and returns its name. It is saved only if a text uses it.
    QString addPicture(const QString& entry);

    /// The new step follows the present one.
    void addStep(const Snapshot& picture);
    void duplicateStep();
    /// The last step that is left stays.
    void deleteStep();
    void moveStep(qsizetype to);

    void keepPicture();
    void restorePicture();
    void showPicture(const QString& description, const Snapshot& picture);
    /// A click that only picked a shape for one of its numbers is no change of the picture. This takes it back.
    void forgetPicking();
    /// Makes the same change to the step's view and to the window's, and leaves their other differences.
    void changeView(const QString& description, const std::function<void(ViewState&)>& change);
    /// Takes the window's picture as the solution, and goes back to the step's.
    void makeTask(const QString& expression);
    void solveTask();

signals:
    /// It has been opened, closed, suspended or resumed.
    void stateChanged();
    /// The draft or the index has changed. This and the next signal come only while the editor is active.
    void changed();
    /// The window's picture may have changed.
    void shownChanged();

private:
    struct State {
        Draft draft;
        qsizetype index = 0;
        Snapshot shown;
    };
    /// Whether an undo step changes the window's view. Otherwise the user's camera stays as it is.
    enum class Camera { Stays, Follows };
    class Change;

    [[nodiscard]] State state();
    void commit(const QString& description, const State& after, Camera camera = Camera::Stays,
                const QString& field = {});
    void apply(const State& state, Camera camera);
    void recordSceneEdits();
    void requireRoom() const;
    void close();

    Workspace& m_workspace;
    Draft m_draft;
    Draft m_saved;
    qsizetype m_index = 0;
    std::shared_ptr<QUndoStack> m_history;
    std::optional<Work> m_suspended;
    DraftChecker m_checker;
    /// It gathers the window's many signals into one.
    QTimer m_shownTimer;
};

} // namespace steradian::app
