#include "lessons/lesson_player.h"

namespace steradian::app {

LessonPlayer::LessonPlayer(Document& document, QObject* parent) : QObject(parent), m_document(document) {
    connect(&document, &Document::lentChanged, this, [this] {
        if (!m_document.isLent()) {
            m_lesson = {};
            emit stepChanged();
        }
    });
}

void LessonPlayer::start(const Lesson& lesson, bool hasSequel) {
    m_hasSequel = hasSequel;
    m_document.lend();
    m_lesson = lesson;
    goTo(0);
}

void LessonPlayer::leave() {
    m_document.takeBack();
}

void LessonPlayer::goTo(qsizetype index) {
    if (index < 0 || index >= m_lesson.steps.size()) {
        return;
    }
    m_index = index;
    const SceneFile& file = step()->scene;
    m_document.setAngleUnit(file.angleUnit);
    m_document.reset(file.measured, file.view);
    emit stepChanged();
}

void LessonPlayer::showSolution() {
    const LessonStep* current = step();
    if (current != nullptr && current->task) {
        // From the step's own scene, whatever has become of it.
        m_document.edit(tr("Show the Solution"), [&, task = *current->task](Scene& scene, Selection& selection) {
            scene = current->scene.measured.scene();
            selection.vertex.reset();
            task.solve(scene, current->scene.angleUnit);
        });
    }
}

} // namespace steradian::app
