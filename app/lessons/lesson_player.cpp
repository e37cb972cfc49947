#include "lessons/lesson_player.h"

namespace steradian::app {

LessonPlayer::LessonPlayer(Workspace& workspace, QObject* parent) : QObject(parent), m_workspace(workspace) {
    connect(&workspace, &Workspace::lentChanged, this, [this] {
        if (!m_workspace.isLent()) {
            m_lesson = {};
            m_works.clear();
            emit stepChanged();
        }
    });
}

void LessonPlayer::start(const Lesson& lesson, const QByteArray& source, Neighbours neighbours, qsizetype index) {
    keepWork();
    m_workspace.lend();
    m_lesson = lesson;
    m_source = source;
    m_neighbours = neighbours;
    show(index);
}

void LessonPlayer::leave() {
    m_workspace.takeBack();
}

void LessonPlayer::goTo(qsizetype index) {
    if (index >= 0 && index < m_lesson.steps.size()) {
        keepWork();
        show(index);
    }
}

void LessonPlayer::keepWork() {
    if (step() != nullptr) {
        m_works[{m_source, m_index}] = m_workspace.work();
    }
}

void LessonPlayer::show(qsizetype index) {
    m_index = index;
    const SceneFile& file = step()->scene;
    m_workspace.resume(
        m_works.value({m_source, index}, {Snapshot::of(file.measured, file.view, {.angleUnit = file.angleUnit})}));
    emit stepChanged();
}

bool LessonPlayer::isStepChanged() const {
    return step() != nullptr && m_workspace.scene() != step()->scene.measured.scene();
}

bool LessonPlayer::hasAnyWork() const {
    return isStepChanged() ||
           std::any_of(m_works.begin(), m_works.end(), [](const Work& work) { return work.history->canUndo(); });
}

void LessonPlayer::resetStep() {
    if (const LessonStep* current = step()) {
        const SceneFile& file = current->scene;
        m_workspace.document().edit(tr("Reset the Step"), [&](Scene& scene, Selection& selection) {
            scene = file.measured.scene();
            selection = initialSelection(scene, file.view.selected);
        });
        m_workspace.display().setViewpoint(file.view.viewpoint);
        m_workspace.display().setOverlays(file.view.overlays);
    }
}

void LessonPlayer::showSolution() {
    const LessonStep* current = step();
    if (current != nullptr && current->task) {
        // From the step's own scene, whatever has become of it.
        m_workspace.document().edit(tr("Show the Solution"),
                                    [&, task = *current->task](Scene& scene, Selection& selection) {
                                        scene = current->scene.measured.scene();
                                        selection.vertex.reset();
                                        task.solve(scene, current->scene.angleUnit);
                                    });
    }
}

} // namespace steradian::app
