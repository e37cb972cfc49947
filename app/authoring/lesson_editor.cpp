#include "authoring/lesson_editor.h"

#include "authoring/task_maker.h"
#include "authoring/task_words.h"
#include "authoring/tolerances.h"
#include "authoring/typed_numbers.h"
#include "background/background.h"

namespace steradian::app {

/// It holds both states whole, which share nearly all their data. So it can be undone from any step.
class LessonEditor::Change : public QUndoCommand {
public:
    Change(LessonEditor& editor, const QString& description, State before, State after, Camera camera,
           QString field)
        : QUndoCommand(description), m_editor(editor), m_before(std::move(before)), m_after(std::move(after)),
          m_camera(camera), m_field(std::move(field)) {}

    void undo() override { m_editor.apply(m_before, m_camera); }
    void redo() override { m_editor.apply(m_after, m_camera); }

    [[nodiscard]] int id() const override { return m_field.isEmpty() ? -1 : 1; }
    bool mergeWith(const QUndoCommand* other) override {
        const auto& next = dynamic_cast<const Change&>(*other);
        if (next.m_field != m_field || next.m_before.index != m_after.index ||
            next.m_time - m_time > std::chrono::seconds(1)) {
            return false;
        }
        m_after = next.m_after;
        m_time = next.m_time;
        return true;
    }

private:
    LessonEditor& m_editor;
    State m_before;
    State m_after;
    Camera m_camera;
    QString m_field;
    std::chrono::steady_clock::time_point m_time = std::chrono::steady_clock::now();
};

LessonEditor::LessonEditor(Workspace& workspace, QObject* parent) : QObject(parent), m_workspace(workspace) {
    m_shownTimer.setSingleShot(true);
    const auto noteSoon = [this] {
        if (isActive()) {
            m_shownTimer.start(0);
        }
    };
    connect(&workspace, &Workspace::changed, this, noteSoon);
    for (const auto signal : {&Display::viewChanged, &Display::spaceViewpointChanged, &Display::plotNoted}) {
        connect(&workspace.display(), signal, this, noteSoon);
    }
    connect(&m_shownTimer, &QTimer::timeout, this, [this] {
        if (isActive()) {
            emit shownChanged();
        }
    });
    connect(&workspace, &Workspace::lentChanged, this, [this] {
        if (isOpen() && !m_workspace.isLent()) {
            close();
        }
    });
}

void LessonEditor::open(const Draft& draft, qsizetype index) {
    m_workspace.takeBack();
    m_workspace.lend();
    m_history = std::make_shared<QUndoStack>();
    m_suspended = Work{draft.steps[index].scene->snapshot(), m_history};
    m_draft = draft;
    m_saved = draft;
    m_index = index;
    resume();
}

void LessonEditor::close() {
    m_workspace.document().setRecorder({});
    m_draft = {};
    m_saved = {};
    m_index = 0;
    m_suspended.reset();
    m_history.reset();
    m_checker.follow(m_draft, 0);
    emit stateChanged();
}

void LessonEditor::suspend() {
    m_suspended = m_workspace.work();
    m_workspace.document().setRecorder({});
    emit stateChanged();
}

void LessonEditor::resume() {
    if (!m_suspended) {
        return;
    }
    m_workspace.resume(Work(*m_suspended));
    m_suspended.reset();
    recordSceneEdits();
    m_checker.follow(m_draft, m_index);
    emit stateChanged();
    emit changed();
}

void LessonEditor::recordSceneEdits() {
    m_workspace.document().setRecorder(
        [this](const QString& description, const MeasuredScene& measured, const Selection& selection) {
            const State after{m_draft, m_index, m_workspace.snapshot()};
            State before = after;
            before.shown.measured = measured;
            before.shown.selection = selection;
            m_history->push(new Change(*this, description, before, after, Camera::Stays, {}));
        });
}

PictureChange LessonEditor::pictureChange() const {
    return isOpen() ? changeBetween(*step().scene, shown()) : PictureChange::None;
}

bool LessonEditor::isModified() const {
    return isOpen() && (m_draft != m_saved || shown().scene() != step().scene->scene());
}

void LessonEditor::setSaved(const Draft& saved) {
    m_saved = saved;
}

LessonEditor::State LessonEditor::state() {
    const Snapshot snapshot = m_workspace.work().snapshot;
    return {m_draft, m_index, snapshot};
}

void LessonEditor::commit(const QString& description, const State& after, Camera camera, const QString& field) {
    if (isActive() && (after.draft != m_draft || camera == Camera::Follows)) {
        m_history->push(new Change(*this, description, state(), after, camera, field));
    }
}

void LessonEditor::apply(const State& state, Camera camera) {
    const bool isOtherPicture = state.draft.steps[state.index].scene != step().scene;
    m_draft = state.draft;
    m_index = state.index;
    if (camera == Camera::Follows || isOtherPicture) {
        m_workspace.resume({state.shown, m_history});
    } else if (state.shown.scene() != m_workspace.scene()) {
        m_workspace.document().load(state.shown.measured, state.shown.selection, m_history);
    }
    m_checker.follow(m_draft, m_index);
    emit changed();
}

void LessonEditor::select(qsizetype index) {
    if (index == m_index || index < 0 || index >= m_draft.steps.size()) {
        return;
    }
    m_workspace.document().commitPreview();
    restorePicture();
    apply({m_draft, index, m_draft.steps[index].scene->snapshot()}, Camera::Follows);
}

void LessonEditor::setValue(const KeyPath& path, const QJsonValue& value, const QString& description, Input input) {
    State after = state();
    DraftStep& edited = after.draft.steps[m_index];
    setValueAt(edited.keys, path, value);
    if (path.endsWith(u"/within")) {
        setValueAt(edited.keys, path.section(u'/', 0, -2) + u'/' + shareKey, QJsonValue::Undefined);
    }
    if (path == u"question/answer") {
        splitUnitOffAnswer(edited);
    }
    followRightValues(edited);
    followGoal(edited, step());
    commit(description, after, Camera::Stays, input == Input::Typed ? path : QString());
}

void LessonEditor::setTitle(const QString& title) {
    State after = state();
    after.draft.keys["title"] = title;
    commit(tr("Typing"), after, Camera::Stays, "/title");
}

void LessonEditor::editStep(const QString& description, const std::function<void(QJsonObject&)>& change) {
    State after = state();
    change(after.draft.steps[m_index].keys);
    followRightValues(after.draft.steps[m_index]);
    followGoal(after.draft.steps[m_index], step());
    commit(description, after);
}

QString LessonEditor::addPicture(const QString& entry) {
    const QJsonObject pictures = m_draft.keys.value("pictures").toObject();
    int number = 1;
    const auto name = [&] { return "picture" + QString::number(number); };
    while (pictures.contains(name()) && pictures[name()] != entry) {
        ++number;
    }
    // It is no undo step of its own: the text that names it is one.
    setValueAt(m_draft.keys, "pictures/" + name(), entry);
    return name();
}

void LessonEditor::requireRoom() const {
    if (m_draft.steps.size() >= Draft::mostSteps) {
        throw Problem(ProblemCode::OverLimit, tr("A lesson has at most %1 steps.").arg(Draft::mostSteps));
    }
}

void LessonEditor::addStep(const Snapshot& picture) {
    requireRoom();
    const DraftStep added = Background::await([picture, before = step()] {
        return newDraftStep(stepSceneOf(picture, picture.notation.angleUnit), before);
    });
    State after = state();
    after.draft.steps.insert(++after.index, added);
    after.shown = added.scene->snapshot();
    commit(tr("Add a Step"), after, Camera::Follows);
}

void LessonEditor::duplicateStep() {
    requireRoom();
    State after = state();
    after.draft.steps.insert(++after.index, step());
    commit(tr("Duplicate the Step"), after);
}

void LessonEditor::deleteStep() {
    if (m_draft.steps.size() > 1) {
        State after = state();
        after.draft.steps.removeAt(m_index);
        after.index = std::min(m_index, after.draft.steps.size() - 1);
        after.shown = after.draft.steps[after.index].scene->snapshot();
        commit(tr("Delete the Step"), after, Camera::Follows);
    }
}

void LessonEditor::moveStep(qsizetype to) {
    if (to >= 0 && to < m_draft.steps.size()) {
        State after = state();
        after.draft.steps.move(m_index, to);
        after.index = to;
        if (after.draft == m_draft) { // It has passed a copy of itself.
            apply(after, Camera::Stays);
        }
        commit(tr("Move the Step"), after, Camera::Stays, "/order");
    }
}

void LessonEditor::keepPicture() {
    State after = state();
    after.draft.steps[m_index] = Background::await([own = step(), picture = after.shown] {
        return withScene(own, stepSceneOf(picture, picture.notation.angleUnit));
    });
    commit(tr("Keep the Picture"), after);
}

void LessonEditor::restorePicture() {
    if (pictureChange() != PictureChange::None) {
        showPicture(tr("Put the Picture Back"), step().scene->snapshot());
    }
}

void LessonEditor::showPicture(const QString& description, const Snapshot& picture) {
    commit(description, {m_draft, m_index, picture}, Camera::Follows);
}

void LessonEditor::forgetPicking() {
    if (pictureChange() == PictureChange::Selection) {
        m_workspace.document().select(step().scene->snapshot().selection);
    }
}

void LessonEditor::changeView(const QString& description, const std::function<void(ViewState&)>& change) {
    State after = state();
    Snapshot own = step().scene->snapshot();
    change(own.view);
    change(after.shown.view);
    after.draft.steps[m_index].scene =
        Background::await([own] { return stepSceneOf(own, own.notation.angleUnit); });
    commit(description, after, Camera::Follows);
}

void LessonEditor::makeTask(const QString& expression) {
    State after = state();
    after.draft.steps[m_index] =
        Background::await([own = step(), expression, solved = after.shown.measured.full()] {
            return withTask(own, expression, solved);
        });
    after.shown = step().scene->snapshot();
    commit(tr("Make the Task"), after, Camera::Follows);
}

void LessonEditor::solveTask() {
    State after = state();
    after.draft.steps[m_index] = Background::await([own = step()] { return withFoundSolution(own); });
    commit(tr("Find a Solution"), after);
}

} // namespace steradian::app
