#pragma once

#include "lessons/lesson_player.h"

#include <QFrame>

class QLabel;
class QLineEdit;
class QPushButton;
class QVBoxLayout;

namespace steradian::app {

class LessonLabel;

/// What a quiet step asks of the student, with a hint and a way to be shown. It turns green when that is done.
class StepCard : public QFrame {
    Q_OBJECT

public:
    /// Each widget's object name begins with `name`.
    StepCard(LessonPlayer& player, const QByteArray& name);

    virtual void showStep();
    virtual void showNumbers() = 0;

signals:
    /// It may need more room or less.
    void reshaped();

protected:
    struct Content {
        QString heading;
        QString text;
        QString hint;
        bool offersSolution = false;
        bool isSolved = false;
        /// What was asked, which stays above the verdict.
        QString asked;
    };

    void showContent(const Content& content);
    /// Puts a part between the text and the hint.
    void addPart(QWidget* part);
    [[nodiscard]] LessonPlayer& player() const { return m_player; }

private:
    LessonPlayer& m_player;
    QVBoxLayout* m_layout;
    LessonLabel* m_asked;
    QLabel* m_heading;
    LessonLabel* m_text;
    LessonLabel* m_hint;
    QPushButton* m_hintButton;
    QPushButton* m_solution;
    bool m_showsHint = false;
};

class TaskCard final : public StepCard {
    Q_OBJECT

public:
    explicit TaskCard(LessonPlayer& player) : StepCard(player, "quietTask") {}

    void showNumbers() override;
};

class QuestionCard final : public StepCard {
    Q_OBJECT

public:
    explicit QuestionCard(LessonPlayer& player);

    void showStep() override;
    void showNumbers() override;

private:
    [[nodiscard]] QWidget* makeChoice(qsizetype index);
    void check();

    QList<QWidget*> m_choices;
    QWidget* m_entry;
    QLineEdit* m_number;
    QLabel* m_unit;
    QLabel* m_remark;
};

} // namespace steradian::app
