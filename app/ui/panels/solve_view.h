#pragma once

#include "document/workspace.h"
#include "plot/plot_data.h"
#include "study/solve_for.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QLineEdit;
class QScrollArea;

namespace steradian::app {

class ExpressionField;

/// Takes a wanted value that is typed over the headline, and offers the values of a quantity that give it. It is
/// hidden while nothing is asked, and follows the scene while something is.
class SolveView : public QWidget {
    Q_OBJECT

public:
    SolveView(Workspace& workspace, QWidget& headline);

    /// Opens a field over the headline.
    void askForValue();
    /// Stops the solving, and returns whether there was any.
    bool stopLongWork();

signals:
    /// There are none while nothing is asked, or while the answer is being found.
    void solutionsChanged(const std::optional<steradian::app::SolutionMarks>& solutions);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    [[nodiscard]] QLayout* makeHeading();
    [[nodiscard]] QLayout* makeChoices();
    [[nodiscard]] ExpressionField* makeEndField(const char* name, const QString& title, double Sweep::* end);
    void takeWanted();
    void chooseQuantity(const Quantity& quantity);
    void followDocument();
    void dismiss();
    void showQuestion();
    void startSolving();
    void clearAnswer(const QString& message);
    void showAnswer(const Answer& answer);
    [[nodiscard]] QString textOf(const SolvedValue& value) const;
    /// Says whether the scene has one of the solutions, or else how to use one.
    void showRemarks();
    void apply(double value);

    Workspace& m_workspace;
    QWidget& m_headline;
    /// Its shape is empty while nothing is asked.
    Question m_question;
    QList<Quantity> m_quantities;
    /// The user has typed an end, so the range is not widened.
    bool m_isRangeGiven = false;
    /// The scene that the answer is for. Taking one of its solutions changes no answer.
    Scene m_scene;
    SolidAngleUnit m_unit = SolidAngleUnit::Steradians;
    bool m_isApplying = false;
    QList<SolvedValue> m_values;
    /// What there is to say about the answer, apart from how to use it.
    QStringList m_remarks;
    QTimer m_rest;
    QTimer m_progressTicks;
    BackgroundTask m_task;

    QLineEdit* m_wanted;
    QLabel* m_title;
    QComboBox* m_quantityBox;
    std::array<ExpressionField*, 2> m_ends{};
    QScrollArea* m_solutions;
    QLabel* m_message;
};

} // namespace steradian::app
