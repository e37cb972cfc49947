#include "lessons/lesson_player.h"

#include "lessons/step_viewpoints.h"

namespace steradian::app {

LessonPlayer::LessonPlayer(Workspace& workspace, QObject* parent) : QObject(parent), m_workspace(workspace) {
    connect(&workspace, &Workspace::lentChanged, this, [this] {
        if (!m_workspace.isLent()) {
            clear();
        }
    });
    connect(&workspace, &Workspace::changed, this, [this] {
        if (m_workspace.document().confinement()) {
            noteProgress();
            emit quietSceneChanged();
        }
    });
}

void LessonPlayer::start(const Lesson& lesson, const QByteArray& source, Neighbours neighbours, qsizetype index) {
    const bool isGoingOn = step() != nullptr && m_index + 1 == m_lesson.steps.size() && source != m_source;
    keepWork();
    m_workspace.lend();
    m_lesson = lesson;
    m_source = source;
    m_neighbours = neighbours;
    m_progress.emplace(source);
    show(index == 0 && !isGoingOn ? std::min(m_progress->stepToResume(), lesson.steps.size() - 1) : index);
}

void LessonPlayer::startTrial(const Lesson& lesson, qsizetype index) {
    m_lesson = lesson;
    m_source.clear();
    m_neighbours = {};
    m_progress.reset();
    show(index);
}

void LessonPlayer::leave() {
    if (isTrial()) {
        keepWork();
        clear();
        emit trialEnded();
    } else if (step() != nullptr) {
        m_workspace.takeBack();
    }
}

void LessonPlayer::clear() {
    m_lesson = {};
    m_works.clear();
    m_quietWorks.clear();
    m_replies.clear();
    m_explorations.clear();
    m_isExploring = false;
    setDigits(std::nullopt);
    emit stepChanged();
}

void LessonPlayer::goTo(qsizetype index) {
    if (index >= 0 && index < m_lesson.steps.size()) {
        keepWork();
        show(index);
    }
}

void LessonPlayer::keepWork() {
    if (m_isExploring) {
        m_explorations[place()].second = m_workspace.work();
    } else if (step() != nullptr) {
        (isQuiet() ? m_quietWorks : m_works)[place()] = m_workspace.work();
    }
    if (m_workspace.document().confinement()) {
        m_workspace.document().confine(std::nullopt);
    }
}

Work LessonPlayer::startingWork() const {
    const SceneFile& file = step()->scene;
    ViewState view = file.view;
    view.projections = step()->views.isEmpty() ? view.projections : step()->views;
    if (step()->isQuiet) { // It has a plot of its own, without controls.
        view.plot.reset();
        view.showsPlot = false;
    }
    return {Snapshot::of(file.measured, view, {.angleUnit = file.angleUnit})};
}

void LessonPlayer::show(qsizetype index) {
    m_index = index;
    m_isExploring = false;
    setDigits(isQuiet() ? std::optional(step()->digits) : std::nullopt);
    m_workspace.resume((isQuiet() ? m_quietWorks : m_works).value(place(), startingWork()));
    confine();
    emit stepChanged();
}

void LessonPlayer::setExploring(bool exploring) {
    if (exploring == m_isExploring || !canExplore()) {
        return;
    }
    keepWork();
    if (!exploring) {
        show(m_index);
        return;
    }
    if (!m_explorations.contains(place()) || m_explorations[place()].first != m_workspace.scene()) {
        Work copy{m_workspace.snapshot()};
        copy.snapshot.view.plot = step()->scene.view.plot;
        copy.snapshot.view.showsPlot = step()->scene.view.showsPlot;
        m_explorations[place()] = {m_workspace.scene(), copy};
    }
    m_isExploring = true;
    setDigits(std::nullopt);
    m_workspace.resume(m_explorations[place()].second);
    emit stepChanged();
}

void LessonPlayer::confine() {
    if (!isQuiet()) {
        return;
    }
    Confinement confinement{.unit = step()->scene.angleUnit};
    for (const Control& control : hasOpenQuestion() ? QList<Control>() : step()->controls) {
        confinement.numbers.append({control.quantity, {control.from, control.to, control.step}});
    }
    m_workspace.document().confine(confinement);
}

void LessonPlayer::editFreely(const QString& description, const Edit& change) {
    if (isQuiet()) {
        m_workspace.document().confine(std::nullopt);
    }
    m_workspace.document().edit(description, change);
    confine();
}

void LessonPlayer::setDigits(std::optional<int> digits) {
    Notation notation = m_workspace.notation();
    const int own = ownDigits();
    m_ownDigits = digits ? std::optional(own) : std::nullopt;
    if (std::exchange(notation.digits, digits.value_or(own)) != digits.value_or(own)) {
        m_workspace.display().setNotation(notation);
    }
}

std::optional<LessonPlayer::Reply> LessonPlayer::reply() const {
    return m_replies.contains(place()) ? std::optional(m_replies[place()]) : std::nullopt;
}

bool LessonPlayer::hasOpenQuestion() const {
    return step() != nullptr && step()->question && !m_replies.contains(place());
}

void LessonPlayer::choose(qsizetype index) {
    if (hasOpenQuestion()) {
        close({step()->question.value_or(StepQuestion()).choices.value(index),
               index + 1 == std::lround(step()->rightAnswer())});
    }
}

bool LessonPlayer::tryNumber(double number) {
    if (!hasOpenQuestion()) {
        return false;
    }
    const double right = step()->rightAnswer();
    // A number at the very edge of the tolerance must not fail by rounding.
    const bool isRight =
        std::abs(number - right) <= step()->question.value_or(StepQuestion()).within + 1e-12 * std::abs(right);
    if (isRight) {
        close({editableText(number), true});
    }
    return isRight;
}

void LessonPlayer::close(const Reply& reply) {
    m_replies[place()] = reply;
    confine();
    emit stepChanged();
}

void LessonPlayer::noteProgress() {
    if (m_progress && isQuiet()) {
        const std::optional<Task>& task = step()->task;
        m_progress->note(m_index, m_lesson.steps.size(),
                         !hasOpenQuestion() &&
                             (!task || task->isDoneIn(m_workspace.measured(), step()->scene.angleUnit)));
    }
}

void LessonPlayer::forgetProgress() {
    LessonProgress::forgetAll();
    if (m_progress) {
        m_progress.emplace(m_source);
    }
}

bool LessonPlayer::isStepChanged() const {
    return step() != nullptr && m_workspace.scene() != step()->scene.measured.scene();
}

bool LessonPlayer::hasAnyWork() const {
    return (isStepChanged() && !isQuiet()) ||
           std::any_of(m_works.begin(), m_works.end(), [](const Work& work) { return work.history->canUndo(); }) ||
           std::ranges::any_of(m_explorations, [](const auto& each) { return each.second.history->canUndo(); });
}

void LessonPlayer::resetStep() {
    if (const LessonStep* current = step()) {
        const SceneFile& file = current->scene;
        editFreely(tr("Reset the Step"), [&](Scene& scene, Selection& selection) {
            scene = file.measured.scene();
            selection = initialSelection(scene, file.view.selected);
        });
        restoreViewpoints(m_workspace.display(), file.view);
        m_workspace.display().setOverlays(file.view.overlays);
    }
}

void LessonPlayer::showSolution() {
    const LessonStep* current = step();
    if (hasOpenQuestion()) {
        close({});
    } else if (current != nullptr && current->task) {
        // From the step's own scene, whatever has become of it.
        editFreely(tr("Show the Solution"), [&, task = *current->task](Scene& scene, Selection& selection) {
            scene = current->scene.measured.scene();
            selection.vertex.reset();
            task.solve(scene, current->scene.angleUnit);
        });
    }
}

} // namespace steradian::app
