#pragma once

#include "lessons/lesson_player.h"

#include <QWidget>

class QMainWindow;

namespace steradian::app {

class LessonView;
class ShapeFormArea;
class ViewArea;

/// Gives the views the whole screen. This widget is the column beside them: the lesson's step, and large values.
class Presentation : public QWidget {
    Q_OBJECT

public:
    Presentation(QMainWindow& window, ViewArea& view, LessonPlayer& player);

    [[nodiscard]] QAction* toggleAction() const { return m_toggle; }
    /// `clutter` is hidden while presenting, and comes back as it was.
    void setClutter(const QList<QWidget*>& clutter) { m_clutter = clutter; }
    void setPresenting(bool presenting);

signals:
    void presentingChanged();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    class Values;

    void fitToWindow();
    void showForm();

    QMainWindow& m_window;
    ViewArea& m_view;
    LessonPlayer& m_player;
    QAction* m_toggle;
    LessonView* m_lesson = nullptr;
    ShapeFormArea* m_form = nullptr;
    Values* m_values = nullptr;
    QList<QWidget*> m_clutter;
    QList<QWidget*> m_hidden;
    Qt::WindowStates m_earlierState;
};

} // namespace steradian::app
