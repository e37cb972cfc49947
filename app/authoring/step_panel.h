#pragma once

#include "authoring/lesson_editor.h"

#include <QWidget>

class QScrollArea;
class QStackedWidget;
class QTabBar;

namespace steradian::app {

class FormatBar;
class StepPage;

/// The editor's panel: the pages of the present step, over the buttons for the whole lesson.
class StepPanel : public QWidget {
    Q_OBJECT

public:
    /// Each action gets a button, and the first leads.
    StepPanel(LessonEditor& editor, const QList<QAction*>& actions);

    /// Turns to the page with this key of the step, and gives its field the focus.
    void goTo(const KeyPath& path);

signals:
    void turned(bool isToTask);

private:
    void addPage(StepPage* page, const QString& title);
    [[nodiscard]] static QLayout* makeButtons(const QList<QAction*>& actions);
    [[nodiscard]] int indexOfPageFor(const KeyPath& path) const;
    [[nodiscard]] StepPage& page() const;
    void refresh();

    LessonEditor& m_editor;
    QTabBar* m_tabs;
    FormatBar* m_format;
    QStackedWidget* m_stack;
    QList<StepPage*> m_pages;
    QStringList m_titles;
};

} // namespace steradian::app
