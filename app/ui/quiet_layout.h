#pragma once

#include "lessons/lesson_player.h"

class QBoxLayout;
class QLabel;
class QMainWindow;
class QWidget;

namespace steradian::app {

class ControlSlider;
class Magnifier;
class PlotPanel;
class QuietPanel;
class WorkingView;

/// Clears the window for a quiet step, and puts the step's own parts round the views. The same serves while
/// presenting.
class QuietLayout : public QObject {
    Q_OBJECT

public:
    struct Places {
        QBoxLayout* underViews;
        QBoxLayout* besideViews;
        /// It is hidden in a quiet step, and comes back as it was.
        QList<QWidget*> clutter;
    };

    QuietLayout(QMainWindow& window, LessonPlayer& player, Places places);

    /// Follows the player. While presenting, the clutter stays hidden.
    void arrange(bool isPresenting);
    /// Shows the clutter, so that the window can note where it was.
    void restoreClutter();

signals:
    void previousRequested();
    void nextRequested();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void makeParts();
    [[nodiscard]] QWidget* makeControls();
    [[nodiscard]] QWidget* makeExploringBar();
    /// Fills the strip under the views with the step's plot, and its working or its Monte Carlo check.
    void fillStrip();
    void fitSizes();
    void fitStrip(double magnification);

    QMainWindow& m_window;
    LessonPlayer& m_player;
    Places m_places;
    QList<QWidget*> m_hidden;
    bool m_isPresenting = false;
    // These are made for the first quiet step.
    QuietPanel* m_panel = nullptr;
    QWidget* m_strip = nullptr;
    QWidget* m_controls = nullptr;
    QList<ControlSlider*> m_sliders;
    QLabel* m_refusal = nullptr;
    QWidget* m_exploringBar = nullptr;
    // These are made for each step that shows them.
    PlotPanel* m_plot = nullptr;
    Magnifier* m_working = nullptr;
    WorkingView* m_equations = nullptr;
};

} // namespace steradian::app
