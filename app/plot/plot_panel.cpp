#include "plot/plot_panel.h"

#include "plot/chart_view.h"
#include "plot/plot_controls.h"
#include "scene/observer.h"
#include "widgets/style.h"

#include <QBoxLayout>
#include <QScrollArea>
#include <QScrollBar>

namespace steradian::app {
namespace {

/// As large as the controls where there is room. In a low window they scroll.
class ControlArea : public QScrollArea {
public:
    explicit ControlArea(QWidget* controls) {
        setUpScroller(*this);
        setWidget(controls);
        setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Preferred);
        connect(verticalScrollBar(), &QScrollBar::rangeChanged, this, &QWidget::updateGeometry);
    }

    [[nodiscard]] QSize sizeHint() const override {
        const QScrollBar& bar = *verticalScrollBar();
        return widget()->sizeHint() + QSize(bar.maximum() > 0 ? bar.sizeHint().width() : 0, 0);
    }

    [[nodiscard]] QSize minimumSizeHint() const override {
        constexpr int leastHeight = 190;
        return sizeHint().boundedTo({QWIDGETSIZE_MAX, leastHeight});
    }
};

} // namespace

PlotPanel::PlotPanel(Workspace& workspace, QWidget* parent)
    : QWidget(parent), m_workspace(workspace), m_subject(workspace),
      m_charts{new ChartView(ChartView::Kind::Values), new ChartView(ChartView::Kind::Differences)},
      m_controls(new PlotControls(workspace, m_subject)), m_controlArea(new ControlArea(m_controls)),
      m_message(makeLabel(LabelRole::Aside)) {
    setObjectName("plotPanel");
    m_message->setObjectName("plotMessage");
    auto* charts = new QHBoxLayout;
    for (ChartView* chart : m_charts) {
        charts->addWidget(chart, 1);
        connect(&workspace, &Workspace::interrupted, chart, &ChartView::letGo);
        connect(chart, &ChartView::markerDragged, this,
                [this](double x) { moveMarker(x, tr("Set %1").arg(m_data.quantityName)); });
        connect(chart, &ChartView::markerCancelled, &workspace.document(), &Document::cancelPreview);
        connect(chart, &ChartView::markerReleased, &workspace.document(), &Document::commitPreview);
    }
    auto* right = new QVBoxLayout;
    right->addLayout(charts, 1);
    right->addWidget(m_message);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_controlArea);
    layout->addLayout(right, 1);
    connect(m_controls, &PlotControls::subjectChosen, this, &PlotPanel::followDocument);
    connect(m_controls, &PlotControls::refusalChanged, this, [this](const QString& reason) {
        m_refusal = reason;
        showOrHide(*m_message, reason);
    });

    m_progressTicks.setInterval(std::chrono::milliseconds(500));
    connect(&m_progressTicks, &QTimer::timeout, this, &PlotPanel::showProgress);
    m_staleTimer.setSingleShot(true);
    m_staleTimer.setInterval(120);
    connect(&m_staleTimer, &QTimer::timeout, this, &PlotPanel::showAsStale);
    connect(&workspace, &Workspace::changed, this, &PlotPanel::followDocument);
    connect(&workspace.document(), &Document::previewEnded, this, [this] { m_isMovingMarker = false; });
}

void PlotPanel::addButton(QWidget* button) {
    m_controls->addButton(button);
}

void PlotPanel::setMagnification(double factor) {
    m_controlArea->setVisible(factor <= 1);
    m_message->setStyleSheet(QString("font-size: %1px").arg(qRound(ChartView::labelSize * factor)));
    for (ChartView* chart : m_charts) {
        chart->setMagnification(factor);
    }
}

void PlotPanel::setSpec(const PlotSpec& spec) {
    m_subject.reset(spec);
    followDocument();
}

void PlotPanel::setSolutions(const std::optional<SolutionMarks>& solutions) {
    m_charts[0]->setSolutions(solutions);
    if (solutions) {
        m_subject.turnTo(*solutions);
        followDocument();
    }
}

std::optional<PlotSpec> PlotPanel::spec() const {
    return m_subject.spec().fits(m_workspace.scene()) ? std::optional(m_subject.spec()) : std::nullopt;
}

void PlotPanel::hideEvent(QHideEvent* /*event*/) {
    if (m_job.isRunning()) {
        stopComputing();
        m_source.reset();
    }
}

void PlotPanel::showEvent(QShowEvent* /*event*/) {
    followDocument();
}

double PlotPanel::marker() const {
    const Sweep& sweep = m_subject.spec().sweep;
    return valueOf(m_workspace.scene(), sweep.quantity, sweep.unit).value;
}

void PlotPanel::followDocument() {
    if (m_subject.followEdit()) {
        emit specChanged();
    }
    if (!isVisible()) {
        return;
    }
    setEnabled(!m_workspace.scene().shapes.isEmpty());
    if (!isEnabled()) {
        stopComputing();
        m_source.reset();
        m_data = {.gap = tr("add a shape to plot its value")};
        showData();
        return;
    }
    m_subject.fitToScene();
    emit specChanged();
    m_controls->refresh();
    showMarker();
    const PlotSpec& plotted = m_subject.spec();
    Scene scene = m_workspace.scene();
    if (m_isMovingMarker && m_workspace.document().isPreviewing() && m_source && m_source->second == plotted) {
        return; // Moving along the curve does not change it.
    }
    if (const Quantity& varied = plotted.sweep.quantity;
        varied.dimension == Dimension::Plain && !varied.isVariable()) {
        // The curve is the same whatever this number is now.
        try {
            dragValue(scene, varied, 1, plotted.sweep.unit);
        } catch (const Problem&) {
            scene = m_workspace.scene(); // The curve is then only found again needlessly.
        }
    }
    if (const std::optional<SceneSource> averaged = scene.observer.source) { // Its probe changes no mean.
        placeObserver(scene, {});
        if (averaged->kind == SourceKind::Surface) {
            aimObserver(scene, {0, 0, 1});
        }
    }
    if (const std::pair source(scene, plotted); m_source != source) {
        m_source = source;
        recompute();
    } else if (!m_workspace.document().isPreviewing() && !m_job.isRunning()) {
        showData(); // The unit may have changed.
    }
}

void PlotPanel::showMarker() {
    const PlotPoint point = plotPointOf(m_workspace.measured(), m_subject.spec(), marker());
    for (ChartView* chart : m_charts) {
        chart->setMarker(point);
    }
}

void PlotPanel::stopComputing() {
    m_job.stop();
    m_jobIsOutOfDate = false;
    m_progressTicks.stop();
    m_staleTimer.stop();
}

bool PlotPanel::stopLongWork() {
    if (!isComputing() || !m_charts[0]->isVisible() || m_staleTimer.isActive()) {
        return false;
    }
    stopComputing();
    m_data = blankPlot(m_workspace.scene(), m_subject.spec());
    showData();
    showOrHide(*m_message, tr("The plot was stopped."));
    return true;
}

void PlotPanel::showProgress() {
    showRemark(tr("Working out the plot: %1 %.  Esc stops it.").arg(qRound(100 * m_job.report().share)));
}

void PlotPanel::recompute() {
    if (!spec()) {
        return;
    }
    // A quick job is left to finish, so that the curve follows a drag. One that has gone stale is dropped.
    m_jobIsOutOfDate = m_job.isRunning() && m_staleTimer.isActive();
    if (m_jobIsOutOfDate) {
        return;
    }
    if (m_data.points.isEmpty()) {
        m_data = blankPlot(m_workspace.scene(), m_subject.spec());
        showData(); // Its axes, meanwhile.
    }
    m_staleTimer.start();
    startJob(m_workspace.measured().source() != nullptr ? PlotQuality::Draft : PlotQuality::Full);
}

void PlotPanel::startJob(PlotQuality quality) {
    m_progressTicks.start();
    m_job.start([measured = m_workspace.measured(), spec = m_subject.spec(),
                 quality] { return computePlot(measured, spec, quality); },
                [this, quality](const PlotData& computed) {
                    const bool isNewest = !m_jobIsOutOfDate;
                    takeData(computed);
                    if (quality == PlotQuality::Draft) {
                        showAsStale();
                    }
                    if (quality == PlotQuality::Draft && isNewest) {
                        startJob(PlotQuality::Full);
                    }
                });
}

void PlotPanel::showAsStale() {
    for (ChartView* chart : m_charts) {
        chart->setStale(true);
    }
}

void PlotPanel::takeData(const PlotData& computed) {
    m_progressTicks.stop();
    m_staleTimer.stop();
    m_data = computed;
    showData();
    if (std::exchange(m_jobIsOutOfDate, false)) {
        recompute();
    }
}

void PlotPanel::showData() {
    m_charts[1]->setVisible(m_data.hasDifferences());
    for (ChartView* chart : m_charts) {
        if (!chart->isHidden()) {
            chart->setData(m_data, m_workspace.notation().solidAngleUnit);
        }
    }
    showRemark(remark());
}

void PlotPanel::showRemark(const QString& text) {
    showOrHide(*m_message, m_refusal.isEmpty() ? text : m_refusal);
}

QString PlotPanel::remark() const {
    if (QString omitted = m_data.omissions(); !omitted.isEmpty()) {
        return omitted;
    }
    const qsizetype selected = m_workspace.selection().shapes.size();
    return m_data.shapes.size() == PlotSpec::mostShapes && selected > PlotSpec::mostShapes
               ? tr("The plot shows %1 of the %2 selected shapes.")
                     .arg(PlotSpec::mostShapes)
                     .arg(countText(selected))
               : QString();
}

void PlotPanel::moveMarker(double x, const QString& description) {
    m_isMovingMarker = true;
    const Refusal refusal = m_workspace.document().previewSoon(
        description, [sweep = m_subject.spec().sweep, x](Scene& scene, Selection&) {
            dragValue(scene, sweep.quantity, plottedStationNear(scene, sweep, x), sweep.unit);
        });
    if (refusal) {
        showOrHide(*m_message, *refusal);
    }
}

} // namespace steradian::app
