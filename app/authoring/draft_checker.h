#pragma once

#include "authoring/draft_fault.h"
#include "background/background_task.h"

#include <QTimer>

namespace steradian::app {

/// Checks the steps of a draft in the background, each only when it has changed, so that typing never waits.
class DraftChecker : public QObject {
    Q_OBJECT

public:
    DraftChecker();

    /// The step with this index is checked first.
    void follow(const Draft& draft, qsizetype first);
    /// Takes note of a fault that a check of the whole draft has found.
    void note(const DraftFault& fault);

    /// While a step waits for its check, this is what was found before its last change.
    [[nodiscard]] std::optional<DraftFault> faultOf(qsizetype step) const { return m_verdicts.value(step).fault; }
    /// Whether the step's task is done before the student has changed anything.
    [[nodiscard]] bool startsDone(qsizetype step) const { return m_verdicts.value(step).startsDone; }
    /// Whether the stops of the sliders miss the task's solution by too much.
    [[nodiscard]] bool isTooCoarse(qsizetype step) const { return m_verdicts.value(step).isTooCoarse; }

signals:
    void checked();

private:
    struct Verdict {
        bool isKnown = false;
        std::optional<DraftFault> fault;
        bool startsDone = false;
        bool isTooCoarse = false;
    };

    [[nodiscard]] static Verdict verdictOn(const Draft& single);
    void checkNext();

    Draft m_draft;
    qsizetype m_first = 0;
    /// One for each step.
    QList<Verdict> m_verdicts;
    QTimer m_pause;
    BackgroundTask m_task;
};

} // namespace steradian::app
