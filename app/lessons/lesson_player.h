#pragma once

#include "document/workspace.h"
#include "lessons/lesson.h"
#include "lessons/lesson_progress.h"

namespace steradian::app {

/// Steps through a lesson in a borrowed Document.
class LessonPlayer : public QObject {
    Q_OBJECT

public:
    explicit LessonPlayer(Workspace& workspace, QObject* parent = nullptr);

    /// Whether lessons of the same course come before and after one.
    struct Neighbours {
        bool before = false;
        bool after = false;
    };

    /// What was said to a question. It is empty if the answer was shown instead.
    struct Reply {
        QString text;
        bool isRight = false;
    };

    /// What is built in each step is kept, with its history, until `leave`. That holds for lessons that are started
    /// meanwhile too, which `source` tells apart. A quiet lesson that is started at its first step resumes where it
    /// was left, unless it follows the last step of another.
    void start(const Lesson& lesson, const QByteArray& source, Neighbours neighbours, qsizetype index = 0);
    /// Plays a draft for its author, from that very step. No progress is resumed or noted.
    void startTrial(const Lesson& lesson, qsizetype index);
    [[nodiscard]] bool isTrial() const { return step() != nullptr && !m_progress; }
    /// Gives the user's own scene back, or ends a trial.
    void leave();
    /// An index past either end does nothing.
    void goTo(qsizetype index);
    /// Both can be undone. While a question is open, the solution is its answer.
    void resetStep();
    void showSolution();

    /// Any choice closes the question. The index counts from 0.
    void choose(qsizetype index);
    /// Only the right number closes it. Returns whether it was right.
    bool tryNumber(double number);
    [[nodiscard]] std::optional<Reply> reply() const;
    [[nodiscard]] bool hasOpenQuestion() const;

    /// Opens a copy of a quiet step's scene in which all can be changed, or goes back to the step as it was left.
    void setExploring(bool exploring);
    [[nodiscard]] bool canExplore() const { return step() != nullptr && step()->isQuiet && !hasOpenQuestion(); }
    [[nodiscard]] bool isExploring() const { return m_isExploring; }
    [[nodiscard]] bool isQuiet() const { return step() != nullptr && step()->isQuiet && !m_isExploring; }
    /// The number of digits that the user has chosen, which a quiet step sets aside.
    [[nodiscard]] int ownDigits() const { return m_ownDigits.value_or(m_workspace.notation().digits); }

    void forgetProgress();

    [[nodiscard]] bool isStepChanged() const;
    [[nodiscard]] bool hasAnyWork() const;

    /// Null when no lesson is running.
    [[nodiscard]] const LessonStep* step() const {
        return m_lesson.steps.isEmpty() ? nullptr : &m_lesson.steps[m_index];
    }
    [[nodiscard]] const Lesson& lesson() const { return m_lesson; }
    [[nodiscard]] const QByteArray& source() const { return m_source; }
    [[nodiscard]] Neighbours neighbours() const { return m_neighbours; }
    [[nodiscard]] qsizetype index() const { return m_index; }
    [[nodiscard]] Workspace& workspace() const { return m_workspace; }

signals:
    /// Exploring, and the answer to a question, count as changes of the step too.
    void stepChanged();
    /// A quiet step's scene has changed. Unlike the workspace's signal, it never comes between two steps.
    void quietSceneChanged();
    /// The workspace is still lent, and the editor must show its own work in it.
    void trialEnded();

private:
    /// A lesson and a step.
    using Place = std::pair<QByteArray, qsizetype>;

    [[nodiscard]] Place place() const { return {m_source, m_index}; }
    [[nodiscard]] Work startingWork() const;
    void clear();
    void close(const Reply& reply);
    /// Makes an edit that the step's controls could not.
    void editFreely(const QString& description, const Edit& change);
    void confine();
    /// Without `digits`, the user's own come back.
    void setDigits(std::optional<int> digits);
    void noteProgress();
    void keepWork();
    void show(qsizetype index);

    Workspace& m_workspace;
    Lesson m_lesson;
    qsizetype m_index = 0;
    QByteArray m_source;
    Neighbours m_neighbours;
    QMap<Place, Work> m_works;
    /// These hold only the places of sliders, which nobody will miss.
    QMap<Place, Work> m_quietWorks;
    QMap<Place, Reply> m_replies;
    bool m_isExploring = false;
    /// What was made while exploring, with the step's scene that it began as.
    QMap<Place, std::pair<Scene, Work>> m_explorations;
    std::optional<int> m_ownDigits;
    std::optional<LessonProgress> m_progress;
};

} // namespace steradian::app
