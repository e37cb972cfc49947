#pragma once

#include "lessons/lesson_player.h"
#include "lessons/step_words.h"

#include <QWidget>

class QBoxLayout;
class QKeyEvent;
class QLabel;
class QMainWindow;
class QStackedWidget;

namespace steradian::app {

class BlankScreen;
class LargeValues;
class LessonView;
class Magnifier;
class ShapeFormArea;
class ViewArea;
class WorkingView;

/// Gives the views the whole screen, and makes all else large enough for a room. This widget is the column beside
/// them: the lesson's step, the sliders, the values and the working.
class Presentation : public QWidget {
    Q_OBJECT

public:
    /// In a lesson the column is full, so the working goes into `underViews`.
    Presentation(QMainWindow& window, ViewArea& view, QBoxLayout& underViews, LessonPlayer& player);

    [[nodiscard]] QAction* toggleAction() const { return m_toggle; }
    /// They show and hide its parts.
    [[nodiscard]] QList<QAction*> partActions() const { return {m_showWorking, m_showMonteCarlo, m_showSliders}; }
    /// `clutter` is hidden while presenting, and comes back as it was.
    void setClutter(const QList<QWidget*>& clutter) { m_clutter = clutter; }
    void setPresenting(bool presenting);
    [[nodiscard]] bool isPresenting() const { return m_isPresenting; }
    /// While a step lays out the window itself, presenting shows neither this column nor the working.
    void setStandingAside(bool isAside);

signals:
    void presentingChanged();
    /// It is 1 when not presenting.
    void magnificationChanged(double magnification);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void makeParts();
    /// True if it is one that a presenter's remote sends for a blank screen.
    bool takeBlankingKey(QKeyEvent& key);
    [[nodiscard]] QString keysText() const;
    /// Switches on the parts that the lesson's step asks for, or those for one's own scene.
    void followStep();
    [[nodiscard]] double fittingMagnification() const;
    void arrange();
    void arrangeWorking(double magnification);
    void showColumn();
    void showForm();
    void showPart(QWidget& part, bool isShown);

    QMainWindow& m_window;
    ViewArea& m_view;
    QBoxLayout& m_underViews;
    LessonPlayer& m_player;
    QAction* m_toggle;
    QAction* m_showWorking;
    QAction* m_showMonteCarlo;
    QAction* m_showSliders;
    // These are made when it first presents.
    QBoxLayout* m_column = nullptr;
    LessonView* m_lesson = nullptr;
    LargeValues* m_values = nullptr;
    Magnifier* m_sliders = nullptr;
    ShapeFormArea* m_form = nullptr;
    Magnifier* m_explanation = nullptr;
    QStackedWidget* m_pages = nullptr;
    WorkingView* m_working = nullptr;
    QLabel* m_keys = nullptr;
    BlankScreen* m_blank = nullptr;
    QList<QWidget*> m_clutter;
    QList<QWidget*> m_hidden;
    Qt::WindowStates m_earlierState;
    /// Since presenting began. The keys then give their room to the lesson.
    bool m_hasStepped = false;
    bool m_isPresenting = false;
    bool m_isAside = false;
};

} // namespace steradian::app
