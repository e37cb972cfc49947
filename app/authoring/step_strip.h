#pragma once

#include "authoring/lesson_editor.h"

#include <QWidget>

class QTabBar;

namespace steradian::app {

class DraftLine;

/// The lesson's title and its steps, as tabs that can be dragged into another order.
class StepStrip : public QWidget {
    Q_OBJECT

public:
    /// Each action gets a button. The first shows its words too.
    StepStrip(LessonEditor& editor, const QList<QAction*>& actions);

signals:
    /// The tabs go on showing the editor's step, unless this makes it another.
    void stepRequested(qsizetype index);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void followTabs();
    [[nodiscard]] QString tabText(int index) const;
    void refresh();

    LessonEditor& m_editor;
    DraftLine* m_title;
    QTabBar* m_tabs;
    /// While a tab is held, the draft waits. A question about the picture would otherwise come in mid-drag.
    bool m_isHeld = false;
};

} // namespace steradian::app
