#include "lessons/lesson_progress.h"

#include <QCryptographicHash>
#include <QSettings>

namespace steradian::app {
namespace {

constexpr QLatin1StringView progressGroup("lessonProgress");

} // namespace

LessonProgress::LessonProgress(const QByteArray& source)
    : m_group(progressGroup + u'/' +
              QString::fromLatin1(QCryptographicHash::hash(source, QCryptographicHash::Sha256).left(10).toHex())) {
    const QSettings settings;
    m_reached = settings.value(m_group + "/reached").toInt();
    m_steps = settings.value(m_group + "/steps").toString();
}

bool LessonProgress::isAnyKept() {
    return QSettings().childGroups().contains(progressGroup);
}

void LessonProgress::forgetAll() {
    QSettings().remove(progressGroup);
}

qsizetype LessonProgress::stepToResume() const {
    return m_reached > 0 && m_reached + 1 < stepCount() ? m_reached : 0;
}

void LessonProgress::note(qsizetype step, qsizetype stepCount, bool isDone) {
    QString steps = m_steps.leftJustified(stepCount, u'-', true);
    steps[step] = isDone ? doneMark : steps[step];
    if (steps != m_steps || step != m_reached) {
        m_steps = steps;
        m_reached = step;
        QSettings settings;
        settings.setValue(m_group + "/reached", static_cast<int>(m_reached));
        settings.setValue(m_group + "/steps", m_steps);
    }
}

} // namespace steradian::app
