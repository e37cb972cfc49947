#pragma once

#include <QByteArray>
#include <QString>

namespace steradian::app {

/// How far the user has come in one lesson. It is kept in the settings, under the lesson's content, so a lesson
/// keeps it when it is moved or renamed, and loses it when it is edited.
class LessonProgress {
public:
    explicit LessonProgress(const QByteArray& source);

    [[nodiscard]] static bool isAnyKept();
    static void forgetAll();

    /// The step that was last shown, or the first if that was the last.
    [[nodiscard]] qsizetype stepToResume() const;
    /// Both are 0 for a lesson that has not been begun.
    [[nodiscard]] qsizetype stepCount() const { return m_steps.size(); }
    [[nodiscard]] qsizetype doneCount() const { return m_steps.count(doneMark); }

    /// Notes the step that is shown. One that has been done once stays done.
    void note(qsizetype step, qsizetype stepCount, bool isDone);

private:
    static constexpr QChar doneMark{u'x'};

    QString m_group;
    qsizetype m_reached = 0;
    /// A character for each step.
    QString m_steps;
};

} // namespace steradian::app
