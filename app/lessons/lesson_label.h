#pragma once

#include "lessons/lesson_text.h"

#include <QWidget>

namespace steradian::app {

/// Shows a text of a step, with its links, equations and pictures. Its parts are QLabels, so a style sheet's rule
/// for those sets its size. Equations and pictures grow and shrink with the type.
class LessonLabel : public QWidget {
    Q_OBJECT

public:
    /// The first run of words gets the object name, and every run gets the style sheet's role.
    explicit LessonLabel(QString name, QString role = {});

    /// Call it whenever the scene changes: what is the same is not laid out or decoded again. The text need not
    /// have been checked. The label hides itself while there is no text.
    void showText(const QString& text, const MeasuredScene& measured, const LessonStep& step);

private:
    class Words;
    class Figure;

    /// Words and figures take turns, and each is hidden while it has nothing to show.
    void addParts();

    QString m_name;
    QString m_role;
    QList<Words*> m_words;
    QList<Figure*> m_figures;
};

} // namespace steradian::app
