#pragma once

#include "document/workspace.h"
#include "plot/plot_data.h"

#include <QElapsedTimer>
#include <QTimer>

class QAction;
class QDockWidget;

namespace steradian::app {

class ExportCommands;
class PlotPanel;

/// Shows the plot in its dock, plays its quantity, and exports both. The panel is made when it is first wanted, to
/// keep the start quick.
class PlotCommands : public QObject {
    Q_OBJECT

public:
    PlotCommands(Workspace& workspace, ExportCommands& exports, QDockWidget* dock);

    [[nodiscard]] QAction* toggleAction() const { return m_toggle; }
    [[nodiscard]] QAction* playAction() const { return m_play; }
    [[nodiscard]] QAction* exportAnimationAction() const { return m_exportAnimation; }
    [[nodiscard]] bool isPlaying() const { return m_frames.isActive(); }

    /// Magnifies the plot for presenting. Above 1 it has no controls, and its text and lines grow by this factor.
    void setMagnification(double factor);

    /// They are marked on the plot now if it is shown, and otherwise when it is.
    void setSolutions(const std::optional<SolutionMarks>& solutions);

    /// Playing counts as such. False if there was none.
    bool stopLongWork();

signals:
    void playingBegan(const steradian::app::Sweep& sweep);

private:
    PlotPanel& panel();
    void showPlotOfView();
    void noteInView();
    /// Shows the plot, and gives what it is of.
    [[nodiscard]] std::optional<PlotSpec> shownSpec();
    void togglePlaying();
    /// The scene stays as it is shown. False if it was not playing.
    bool stopPlaying();
    void playFrame();
    [[nodiscard]] QWidget* makeExportButton();
    void exportNumbers();
    void exportPicture();

    Workspace& m_workspace;
    ExportCommands& m_exports;
    QDockWidget* m_dock;
    QAction* m_toggle;
    QAction* m_play;
    QAction* m_exportAnimation;
    PlotPanel* m_panel = nullptr;
    std::optional<SolutionMarks> m_solutions;
    double m_magnification = 1;
    /// True from when a scene is closed until the next one's plot is shown. Meanwhile the panel's plot belongs to
    /// neither.
    bool m_isBetweenScenes = false;
    QTimer m_frames;
    QElapsedTimer m_clock;
    /// Where playing began, as a share of the way there and back.
    double m_startPhase = 0;
};

} // namespace steradian::app
