#pragma once

#include "document/workspace.h"
#include "ui/working/monte_carlo_run.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QProgressBar;
class QPushButton;
class QSpinBox;

namespace steradian::app {

class ConvergenceChart;
class TermsView;

/// Checks the shape whose values are shown by random points, for as long as it is in sight.
class MonteCarloView : public QWidget {
    Q_OBJECT

public:
    /// In fixed room it leaves out what does not fit. A quiet step's is fixed too, and has only the results.
    enum class Room { Scrolling, Fixed, Quiet };

    MonteCarloView(Workspace& workspace, Room room);

protected:
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void followDocument();
    void start(MonteCarloRun::Pace pace);
    [[nodiscard]] std::optional<Sampling> samplingWanted() const;
    [[nodiscard]] QString methodText() const;
    void showProgress();
    void showSamples(std::uint64_t count);
    [[nodiscard]] std::uint64_t samplesWanted() const;

    Workspace& m_workspace;
    Room m_room;
    MonteCarloRun m_run;
    /// What is being checked, if anything.
    std::optional<Sampling> m_sampling;
    QWidget* m_controls;
    QComboBox* m_points;
    QSpinBox* m_seed;
    QPushButton* m_button;
    QProgressBar* m_progress;
    QList<TermsView*> m_rows;
    ConvergenceChart* m_chart;
    QLabel* m_note;
};

} // namespace steradian::app
