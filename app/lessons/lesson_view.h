#pragma once

#include "lessons/lesson_player.h"

#include <QWidget>

class QLabel;
class QPushButton;
class QScrollArea;

namespace steradian::app {

class LessonLabel;

/// The current step's text and task, with live numbers, and the buttons that lead on.
class LessonView : public QWidget {
    Q_OBJECT

public:
    /// On a projector the keys do what the buttons would.
    enum class Setting { Panel, Projector };

    LessonView(LessonPlayer& player, Setting setting);

    void setTextSize(int pixels);

signals:
    /// Past either end, what follows is for the window to say.
    void previousRequested();
    void nextRequested();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    /// Nobody scrolls on a projector, so there the text shrinks a little if it must.
    void fitText();
    void applyTextSize(int pixels);
    [[nodiscard]] QLayout* makeButtons();
    void showStep();
    void showNumbers();

    LessonPlayer& m_player;
    Setting m_setting;
    int m_textSize = 0;
    QLabel* m_place;
    QLabel* m_title;
    LessonLabel* m_text;
    QWidget* m_task;
    LessonLabel* m_taskText;
    QScrollArea* m_scroller;
    QPushButton* m_solution;
    QPushButton* m_reset;
    QPushButton* m_back = nullptr;
    QPushButton* m_next = nullptr;
};

} // namespace steradian::app
