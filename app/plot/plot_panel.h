#pragma once

#include "background/background_task.h"
#include "plot/plot_data.h"
#include "plot/plot_subject.h"

#include <QTimer>
#include <QWidget>

class QLabel;

namespace steradian::app {

class ChartView;
class PlotControls;

/// The values of shapes against one quantity, with a marker that is tied to the scene.
class PlotPanel : public QWidget {
    Q_OBJECT

public:
    explicit PlotPanel(Workspace& workspace, QWidget* parent = nullptr);

    /// Any part of the spec that does not fit the scene is replaced by one that does.
    void setSpec(const PlotSpec& spec);
    /// Returns nothing if the scene has no shape.
    [[nodiscard]] std::optional<PlotSpec> spec() const;
    /// The data that is drawn. It is out of date while `isComputing`.
    [[nodiscard]] const PlotData& data() const { return m_data; }

    /// Marks the solutions, and turns the plot to them if it shows something else.
    void setSolutions(const std::optional<SolutionMarks>& solutions);

    /// These give the quantity's value in the scene, and preview another value. There must be a `spec`.
    [[nodiscard]] double marker() const;
    void moveMarker(double x, const QString& description);

    [[nodiscard]] bool isComputing() const { return m_job.isRunning(); }

    /// Above 1 the controls are hidden, and text and lines grow by this factor.
    void setMagnification(double factor);

    /// Adds a button under the controls.
    void addButton(QWidget* button);
    [[nodiscard]] QSize sizeHint() const override { return {800, 258}; }

    /// Stops the computing if its progress is shown, and returns whether it did. The next change starts it again.
    bool stopLongWork();

signals:
    /// The result of `spec` may have changed.
    void specChanged();

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void followDocument();
    void showMarker();
    void recompute();
    void takeData(const PlotData& computed);
    void stopComputing();
    void startJob(PlotQuality quality);
    void showAsStale();
    void showProgress();
    /// The reason why a field was refused stays in sight instead, until that is mended.
    void showRemark(const QString& text);
    void showData();
    /// What the plot leaves out, if anything.
    [[nodiscard]] QString remark() const;

    Workspace& m_workspace;
    PlotSubject m_subject;
    /// The scene and the spec of the newest computing. The varied quantity's own value is left out.
    std::optional<std::pair<Scene, PlotSpec>> m_source;
    PlotData m_data;
    BackgroundTask m_job;
    QTimer m_staleTimer;
    QTimer m_progressTicks;
    bool m_jobIsOutOfDate = false;
    bool m_isMovingMarker = false;

    std::array<ChartView*, 2> m_charts{};
    PlotControls* m_controls;
    QWidget* m_controlArea;
    QLabel* m_message;
    QString m_refusal;
};

} // namespace steradian::app
