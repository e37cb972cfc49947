#pragma once

#include "lessons/lesson_player.h"

#include <QWidget>

class QLabel;
class QPushButton;
class QScrollArea;

namespace steradian::app {

class LessonLabel;
class StepCard;
class StepValues;

/// The column beside a quiet step's picture: its text, question, task and values, and the buttons that lead on.
class QuietPanel : public QWidget {
    Q_OBJECT

public:
    explicit QuietPanel(LessonPlayer& player);

    /// Call it for each quiet step. The numbers then follow the scene.
    void showStep();
    /// The column's width follows from it. The text shrinks a little if it must, and only then scrolls.
    void setTextSize(int pixels);

signals:
    /// Past either end, what follows is for the window to say.
    void previousRequested();
    void nextRequested();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    [[nodiscard]] QLayout* makeTopRow();
    [[nodiscard]] QWidget* makePage();
    [[nodiscard]] QLayout* makeBottomRow();
    void showNumbers();
    void fitText();

    LessonPlayer& m_player;
    int m_textSize = 13;
    QLabel* m_place;
    QLabel* m_title;
    LessonLabel* m_text;
    std::array<StepCard*, 2> m_cards;
    QScrollArea* m_scroller;
    StepValues* m_values;
    QPushButton* m_reset;
    QPushButton* m_explore;
    QPushButton* m_back;
    QPushButton* m_next;
};

} // namespace steradian::app
