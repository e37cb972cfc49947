#pragma once

#include "lessons/lesson_player.h"

#include <QWidget>

namespace steradian::app {

/// The values that a quiet step names, in large type.
class StepValues : public QWidget {
    Q_OBJECT

public:
    explicit StepValues(const LessonPlayer& player);

    void setTextSize(int pixels);
    void showNumbers();

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    struct Row {
        QString label;
        QString number;
        /// That of its shape, if it has one.
        Colour colour;
    };

    [[nodiscard]] int numberSize() const;
    [[nodiscard]] int rowHeight() const { return numberSize() * 7 / 5; }

    const LessonPlayer& m_player;
    QList<Row> m_rows;
    int m_textSize = 13;
};

} // namespace steradian::app
