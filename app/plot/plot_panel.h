#pragma once

#include "document/workspace.h"
#include "plot/plot_data.h"
#include "text/progress.h"

#include <QFutureWatcher>
#include <QTimer>
#include <QWidget>

class QCheckBox;
class QComboBox;
class QHBoxLayout;
class QLabel;

namespace steradian::app {

class ChartView;
class ExpressionField;

/// A shape's value against one quantity, with a marker that is tied to the scene.
class PlotPanel : public QWidget {
    Q_OBJECT

public:
    explicit PlotPanel(Workspace& workspace, QWidget* parent = nullptr);
    ~PlotPanel() override;

    /// What does not fit the scene is replaced by what does.
    void setSpec(const PlotSpec& spec);
    /// Nothing if the scene has no shape.
    [[nodiscard]] std::optional<PlotSpec> spec() const;
    /// What is drawn, which is behind the scene while `isComputing`.
    [[nodiscard]] const PlotData& data() const { return m_data; }

    /// The quantity's value in the scene, and a preview of another. There must be a `spec`.
    [[nodiscard]] double marker() const;
    void moveMarker(double x, const QString& description);

    [[nodiscard]] bool isComputing() const { return m_job.isRunning() || m_staleTimer.isActive(); }

    /// Under the controls.
    void addButton(QWidget* button);
    [[nodiscard]] QSize sizeHint() const override { return {800, 258}; }

    /// False unless it was showing its progress. It starts again at the next change.
    bool stopLongWork();

signals:
    /// `spec` may be another.
    void specChanged();

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    [[nodiscard]] QLayout* makeControls();
    [[nodiscard]] ExpressionField* makeEndField(const char* name, double Sweep::* end);
    /// Through a new name, and to a slider's new range.
    void followVariables();
    void followLengthUnit();
    void followDocument();
    void fitSpecToScene();
    void showControls();
    void showMarker();
    void recompute();
    void stopComputing();
    void showProgress();
    void showData();

    Workspace& m_workspace;
    PlotSpec m_spec;
    QList<Variable> m_variables;
    LengthUnit m_lengthUnit;
    ShapeId m_lastSelected;
    /// What each shape was last plotted against, which comes back when it is selected again.
    QHash<ShapeId, Sweep> m_earlierSweeps;
    QList<ShapeId> m_shapes;
    QList<Quantity> m_quantities;
    /// What the data is, or is being, computed from. The varied quantity has no part in it.
    std::optional<std::pair<Scene, PlotSpec>> m_source;
    PlotData m_data;
    QFutureWatcher<PlotData> m_job;
    std::shared_ptr<Job> m_computing = std::make_shared<Job>();
    QTimer m_staleTimer;
    QTimer m_progressTicks;
    bool m_jobIsOutOfDate = false;
    bool m_isMovingMarker = false;

    std::array<ChartView*, 2> m_charts{};
    QComboBox* m_shapeBox = nullptr;
    QComboBox* m_quantityBox = nullptr;
    QComboBox* m_pointsBox = nullptr;
    std::array<ExpressionField*, 2> m_ends{};
    QCheckBox* m_differences = nullptr;
    QCheckBox* m_normalised = nullptr;
    QHBoxLayout* m_buttons = nullptr;
    QLabel* m_message;
};

} // namespace steradian::app
