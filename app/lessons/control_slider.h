#pragma once

#include "lessons/lesson_player.h"

#include <QWidget>

class QLabel;
class QLineEdit;
class QSlider;

namespace steradian::app {

/// One control of a quiet step: its label, a slider, and its number, which can be typed.
class ControlSlider : public QWidget {
    Q_OBJECT

public:
    /// It shows the step's control of that index, and is hidden while there is none.
    ControlSlider(LessonPlayer& player, qsizetype index);

    /// Call it for each step. The number then follows the scene.
    void showControl();
    void setTextSize(int pixels);

    /// The widths that it needs, and those that it is given so that it lines up with another.
    [[nodiscard]] int labelWidth() const;
    [[nodiscard]] int fieldWidth() const;
    void setWidths(int label, int field);

signals:
    /// An empty reason withdraws the last one.
    void refused(const QString& reason);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    [[nodiscard]] double presentValue() const;
    void showValue();
    [[nodiscard]] Edit editFor(double value) const;
    [[nodiscard]] QString description() const;
    void slideTo(int stop);
    void takeTyped();

    LessonPlayer& m_player;
    qsizetype m_index;
    Control m_control;
    /// It is empty while there is no control.
    QList<double> m_stops;
    AngleUnit m_unit = AngleUnit::Degrees;
    int m_textSize = 13;
    QLabel* m_label;
    QSlider* m_slider;
    QLineEdit* m_field;
};

} // namespace steradian::app
