#include "authoring/draft_checker.h"

#include "lessons/task_search.h"

namespace steradian::app {

DraftChecker::DraftChecker() {
    m_pause.setSingleShot(true);
    m_pause.setInterval(std::chrono::milliseconds(400));
    connect(&m_pause, &QTimer::timeout, this, &DraftChecker::checkNext);
}

void DraftChecker::follow(const Draft& draft, qsizetype first) {
    m_first = first;
    if (draft == m_draft) {
        return;
    }
    QList<Verdict> verdicts;
    for (qsizetype index = 0; index < draft.steps.size(); ++index) {
        const bool isAsBefore = draft.steps[index] == m_draft.steps.value(index);
        const qsizetype before = isAsBefore ? index : m_draft.steps.indexOf(draft.steps[index]);
        const bool isEdited = before < 0 && draft.steps.size() == m_draft.steps.size();
        verdicts << m_verdicts.value(isEdited ? index : before);
        verdicts.last().isKnown = verdicts.last().isKnown && !isEdited;
    }
    m_draft = draft;
    m_verdicts = verdicts;
    m_task.stop();
    m_pause.start();
}

void DraftChecker::note(const DraftFault& fault) {
    if (fault.step && *fault.step < m_verdicts.size()) {
        m_verdicts[*fault.step] = {true, fault};
        emit checked();
    }
}

DraftChecker::Verdict DraftChecker::verdictOn(const Draft& single) {
    const std::variant<Lesson, DraftFault> result = checkDraft(single);
    if (const auto* fault = std::get_if<DraftFault>(&result)) {
        return {true, *fault};
    }
    const LessonStep& step = std::get<Lesson>(result).steps.first();
    if (!step.task) {
        return {true};
    }
    const Task& task = *step.task;
    return {true, std::nullopt, task.isDoneIn(step.scene.measured, step.scene.angleUnit),
            !task.settings.isEmpty() && task.vertices.isEmpty() && !passesAtStops(step, task)};
}

void DraftChecker::checkNext() {
    for (qsizetype offset = 0; offset < m_verdicts.size(); ++offset) {
        if (const qsizetype index = (m_first + offset) % m_verdicts.size(); !m_verdicts[index].isKnown) {
            m_task.start([single = Draft{m_draft.keys, {m_draft.steps[index]}}] { return verdictOn(single); },
                         [this, index](const Verdict& verdict) {
                             m_verdicts[index] = verdict;
                             checkNext();
                             emit checked();
                         });
            return;
        }
    }
}

} // namespace steradian::app
