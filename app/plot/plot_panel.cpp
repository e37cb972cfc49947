#include "plot/plot_panel.h"

#include "measure/background.h"
#include "plot/chart_view.h"
#include "text/limits.h"
#include "text/problem.h"
#include "text/text.h"
#include "widgets/expression_field.h"
#include "widgets/style.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QtConcurrentRun>

namespace steradian::app {
namespace {

Sweep wholeSweep(const Scene& scene, const Quantity& quantity, AngleUnit unit) {
    const Range range = rangeOf(scene, quantity, unit);
    return {quantity, range.low,
            range.high > range.low ? range.high : range.low + std::max(1.0, std::abs(range.low)), 2, unit};
}

} // namespace

PlotPanel::PlotPanel(Workspace& workspace, QWidget* parent)
    : QWidget(parent), m_workspace(workspace), m_lengthUnit(workspace.scene().lengthUnit),
      m_charts{new ChartView(ChartView::Kind::Values), new ChartView(ChartView::Kind::Differences)},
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
    layout->addLayout(makeControls());
    layout->addLayout(right, 1);

    m_progressTicks.setInterval(std::chrono::milliseconds(500));
    connect(&m_progressTicks, &QTimer::timeout, this, &PlotPanel::showProgress);
    m_staleTimer.setSingleShot(true);
    m_staleTimer.setInterval(120);
    connect(&m_staleTimer, &QTimer::timeout, this, [this] {
        for (ChartView* chart : m_charts) {
            chart->setStale(true);
        }
    });
    connect(&m_job, &QFutureWatcherBase::finished, this, [this] {
        m_progressTicks.stop();
        if (!m_job.isCanceled()) {
            m_staleTimer.stop();
            m_data = m_job.result();
            showData();
        }
        if (std::exchange(m_jobIsOutOfDate, false)) {
            recompute();
        }
    });
    connect(&workspace, &Workspace::changed, this, &PlotPanel::followDocument);
    connect(&workspace.document(), &Document::previewEnded, this, [this] { m_isMovingMarker = false; });
}

PlotPanel::~PlotPanel() {
    stopComputing();
}

QLayout* PlotPanel::makeControls() {
    auto* form = new QFormLayout;
    form->setContentsMargins(12, 10, 12, 8);
    form->setVerticalSpacing(5);
    form->setHorizontalSpacing(6);
    const auto addChooser = [&](const char* name, const QString& label, const std::function<void(int)>& choose) {
        QComboBox* box = makeComboBox(name);
        box->setAccessibleName(label);
        box->setFixedWidth(164);
        form->addRow(label, box);
        connect(box, &QComboBox::activated, this, [this, choose](int index) {
            choose(index);
            followDocument();
        });
        return box;
    };
    const auto addSwitch = [&](const char* name, const QString& text, bool PlotSpec::* flag) {
        auto* box = new QCheckBox(text);
        box->setObjectName(name);
        form->addRow(box);
        connect(box, &QCheckBox::clicked, this, [this, flag](bool checked) {
            m_spec.*flag = checked;
            followDocument();
        });
        return box;
    };
    m_shapeBox = addChooser("plotShape", tr("Plot"), [this](int index) { m_spec.shape = m_shapes[index]; });
    m_quantityBox = addChooser("plotQuantity", tr("against"), [this](int index) {
        m_spec.sweep = wholeSweep(m_workspace.scene(), m_quantities[index], m_spec.sweep.unit);
    });
    m_ends = {makeEndField("plotFrom", &Sweep::from), makeEndField("plotTo", &Sweep::to)};
    m_ends[0]->setAccessibleName(tr("From"));
    m_ends[1]->setAccessibleName(tr("To"));
    auto* ends = new QHBoxLayout;
    ends->setSpacing(5);
    ends->addWidget(m_ends[0]);
    ends->addWidget(makeLabel(LabelRole::Plain, tr("to")));
    ends->addWidget(m_ends[1]);
    form->addRow(tr("from"), ends);
    m_pointsBox = addChooser("plotPoints", tr("Check"), [this](int index) {
        m_spec.monteCarloPoints = m_pointsBox->itemData(index).toLongLong();
    });
    m_pointsBox->addItem(tr("No Monte Carlo"), qint64{0});
    for (qint64 count = 100; count <= 1'000'000; count *= 10) {
        m_pointsBox->addItem(tr("%1 points each").arg(countText(count)), count);
    }
    m_differences = addSwitch("plotDifferences", tr("Differences from the line"), &PlotSpec::showsDifferences);
    m_differences->setToolTip(tr("For the intersection of two cones against α"));
    m_normalised = addSwitch("plotNormalised", tr("Divide by 4π"), &PlotSpec::isNormalised);
    m_buttons = new QHBoxLayout;
    m_buttons->setSpacing(5);
    form->addRow(m_buttons);
    return form;
}

ExpressionField* PlotPanel::makeEndField(const char* name, double Sweep::* end) {
    const auto read = [this, end] {
        const Sweep& sweep = m_spec.sweep;
        return sweep.quantity.isAngle()
                   ? editableText(typedValue({sweep.*end, sweep.unit}, sweep.unit), sweep.unit)
                   : editableText(sweep.*end) + unitSuffix(m_workspace.scene(), sweep.quantity, sweep.unit);
    };
    const auto write = [this, end](const QString& text) -> Refusal {
        try {
            Sweep sweep = m_spec.sweep;
            sweep.*end = parseValue(m_workspace.scene(), sweep.quantity, text, sweep.unit);
            sweep.requireFitEnds();
            m_spec.sweep = sweep;
            followDocument();
            return std::nullopt;
        } catch (const Problem& problem) {
            return problem.sentence();
        }
    };
    auto* field = new ExpressionField(read, write);
    field->setObjectName(name);
    field->setFixedWidth(70);
    connect(field, &ExpressionField::refusalChanged, this,
            [this](const QString& reason) { showOrHide(*m_message, reason); });
    return field;
}

void PlotPanel::addButton(QWidget* button) {
    m_buttons->addWidget(button);
}

void PlotPanel::setSpec(const PlotSpec& spec) {
    m_spec = spec;
    m_earlierSweeps.clear();
    m_lengthUnit = m_workspace.scene().lengthUnit;
    m_variables = m_workspace.scene().variables;
    m_lastSelected = m_workspace.selection().current();
    followDocument();
}

std::optional<PlotSpec> PlotPanel::spec() const {
    return m_spec.fits(m_workspace.scene()) ? std::optional(m_spec) : std::nullopt;
}

void PlotPanel::hideEvent(QHideEvent* /*event*/) {
    if (m_job.isRunning()) {
        stopComputing();
        m_jobIsOutOfDate = false;
        m_source.reset();
    }
}

void PlotPanel::showEvent(QShowEvent* /*event*/) {
    followDocument();
}

double PlotPanel::marker() const {
    return valueOf(m_workspace.scene(), m_spec.sweep.quantity, m_spec.sweep.unit).value;
}

void PlotPanel::followVariables() {
    const Scene& scene = m_workspace.scene();
    const QList<Variable> earlier = std::exchange(m_variables, scene.variables);
    const auto follow = [&](Sweep& sweep) {
        const auto before = std::find_if(earlier.begin(), earlier.end(), [&](const Variable& variable) {
            return sweep.quantity == Quantity::ofVariable(variable.name);
        });
        if (before == earlier.end() || earlier.size() != scene.variables.size()) {
            return;
        }
        const Variable& now = scene.variables[before - earlier.begin()];
        sweep.quantity.key = now.name;
        const Range whole = rangeAround(before->value, before->range);
        if (now.range != before->range && sweep.from == whole.low && sweep.to == whole.high) {
            sweep = wholeSweep(scene, sweep.quantity, sweep.unit);
        }
    };
    const Sweep shown = m_spec.sweep;
    follow(m_spec.sweep);
    std::for_each(m_earlierSweeps.begin(), m_earlierSweeps.end(), follow);
    if (m_spec.sweep != shown) {
        emit specChanged();
    }
}

void PlotPanel::followLengthUnit() {
    const LengthUnit before = std::exchange(m_lengthUnit, m_workspace.scene().lengthUnit);
    const auto follow = [&](Sweep& sweep) {
        if (before != m_lengthUnit && sweep.quantity.dimension == Dimension::Length) {
            sweep.from = convertedLength(sweep.from, before, m_lengthUnit);
            sweep.to = convertedLength(sweep.to, before, m_lengthUnit);
        }
    };
    follow(m_spec.sweep);
    std::for_each(m_earlierSweeps.begin(), m_earlierSweeps.end(), follow);
    if (before != m_lengthUnit) {
        emit specChanged();
    }
}

void PlotPanel::followDocument() {
    followVariables();
    followLengthUnit();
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
    fitSpecToScene();
    emit specChanged();
    showControls();
    showMarker();
    Scene scene = m_workspace.scene();
    if (m_isMovingMarker && m_workspace.document().isPreviewing() && m_source && m_source->second == m_spec) {
        return; // Moving along the curve does not change it.
    }
    if (const Quantity& varied = m_spec.sweep.quantity;
        varied.dimension == Dimension::Plain && !varied.isVariable()) {
        dragValue(scene, m_spec.sweep.quantity, 0, m_spec.sweep.unit);
    }
    if (const std::pair source(scene, m_spec); m_source != source) {
        m_source = source;
        recompute();
    } else if (!m_workspace.document().isPreviewing() && !m_job.isRunning()) {
        showData(); // The unit may have changed.
    }
}

void PlotPanel::fitSpecToScene() {
    const Scene& scene = m_workspace.scene();
    const ShapeId selected = m_workspace.selection().current();
    // Selecting what the plotted shape is made from is part of exploring it.
    const bool isNewSubject = std::exchange(m_lastSelected, selected) != selected && !selected.isEmpty() &&
                              !scene.withIngredients({m_spec.shape}).contains(selected);
    m_earlierSweeps[m_spec.shape] = m_spec.sweep;
    if (!scene.has(m_spec.shape)) {
        m_spec = {}; // The switches were for what has gone.
    }
    if (isNewSubject || !scene.has(m_spec.shape)) {
        m_spec.shape = selected.isEmpty() ? scene.shapes.last().id : selected;
    }
    const AngleUnit unit = m_workspace.notation().angleUnit;
    m_spec.measure = m_workspace.view().measure;
    m_quantities = quantitiesBehind(scene, m_spec.shape, m_spec.measure);
    Sweep& sweep = m_spec.sweep;
    sweep = m_earlierSweeps.value(m_spec.shape, isNewSubject ? Sweep() : sweep);
    if (!m_quantities.contains(sweep.quantity)) {
        sweep = wholeSweep(scene, m_quantities.constFirst(), unit);
    } else if (sweep.quantity.isAngle()) {
        sweep.from = tidied({sweep.from, sweep.unit}, unit).in(unit);
        sweep.to = tidied({sweep.to, sweep.unit}, unit).in(unit);
    }
    sweep.unit = unit;
}

void PlotPanel::showControls() {
    const Scene& scene = m_workspace.scene();
    QStringList shapes;
    QStringList quantities;
    m_shapes.clear();
    for (const app::Shape& shape : scene.shapes) {
        // Of very many, the others are plotted by selecting them.
        if (m_shapes.size() < limits::shapesOffered || shape.id == m_spec.shape) {
            m_shapes << shape.id;
            shapes << labelText(shape.name);
        }
    }
    for (const Quantity& quantity : std::as_const(m_quantities)) {
        quantities << quantityName(scene, quantity);
    }
    setItems(*m_shapeBox, shapes, m_shapes.indexOf(m_spec.shape));
    setItems(*m_quantityBox, quantities, m_quantities.indexOf(m_spec.sweep.quantity));
    if (m_pointsBox->findData(m_spec.monteCarloPoints) < 0) { // From a file.
        m_pointsBox->addItem(tr("%1 points each").arg(countText(m_spec.monteCarloPoints)), m_spec.monteCarloPoints);
    }
    m_pointsBox->setCurrentIndex(m_pointsBox->findData(m_spec.monteCarloPoints));
    m_differences->setEnabled(PlotData{m_spec}.hasLine());
    m_differences->setChecked(m_spec.showsDifferences);
    m_normalised->setChecked(m_spec.isNormalised);
    m_normalised->setEnabled(hasUnit(m_spec.measure));
    m_normalised->setText(tr("Divide by %1").arg(isProjected(m_spec.measure) ? "π" : "4π"));
    for (ExpressionField* field : m_ends) {
        field->refresh();
    }
}

void PlotPanel::showMarker() {
    const Measurement& measurement = m_workspace.measured().of(m_spec.shape);
    PlotPoint point{valueOf(m_workspace.scene(), m_spec.sweep.quantity, m_spec.sweep.unit).value};
    if (const std::optional<Estimate> value = m_workspace.valueOf(m_spec.shape)) {
        point.exact = value->value;
    }
    if (const auto* pair = measurement.detailAs<MeasuredPair>()) {
        point.linear = linearApproximation(pair->angles);
    }
    for (ChartView* chart : m_charts) {
        chart->setMarker(point);
    }
}

void PlotPanel::stopComputing() {
    m_job.cancel();
    m_computing->stop();
}

bool PlotPanel::stopLongWork() {
    if (!m_progressTicks.isActive() || !m_charts[0]->isVisible() || m_staleTimer.isActive()) {
        return false;
    }
    stopComputing();
    m_progressTicks.stop();
    m_jobIsOutOfDate = false;
    m_data = blankPlot(m_workspace.scene(), m_spec);
    showData();
    showOrHide(*m_message, tr("The plot was stopped."));
    return true;
}

void PlotPanel::showProgress() {
    showOrHide(*m_message,
               tr("Working out the plot: %1 %.  Esc stops it.").arg(qRound(100 * m_computing->report().share)));
}

void PlotPanel::recompute() {
    if (!spec()) {
        return;
    }
    if (m_job.isRunning()) {
        // A quick job is left to finish, so that the curve follows a drag. One that has gone stale is dropped.
        m_jobIsOutOfDate = true;
        if (!m_staleTimer.isActive()) {
            stopComputing();
        }
        return;
    }
    if (m_data.points.isEmpty()) {
        m_data = blankPlot(m_workspace.scene(), m_spec);
        showData(); // Its axes, meanwhile.
    }
    m_progressTicks.start();
    m_staleTimer.start();
    m_computing = std::make_shared<Job>();
    m_job.setFuture(QtConcurrent::run(&Background::pool(),
                                      [measured = m_workspace.measured(), spec = m_spec, job = m_computing] {
                                          const Job::Scope scope(*job);
                                          try {
                                              return computePlot(measured, spec);
                                          } catch (const Stopped&) {
                                              return PlotData();
                                          }
                                      }));
}

void PlotPanel::showData() {
    m_charts[1]->setVisible(m_data.spec.showsDifferences && m_data.hasLine());
    for (ChartView* chart : m_charts) {
        if (!chart->isHidden()) {
            chart->setData(m_data, m_workspace.notation().solidAngleUnit);
        }
    }
    showOrHide(*m_message, m_data.gap.isEmpty() ? QString() : tr("The plot has a gap: %1").arg(m_data.gap));
}

void PlotPanel::moveMarker(double x, const QString& description) {
    m_isMovingMarker = true;
    const Refusal refusal =
        m_workspace.document().previewSoon(description, [sweep = m_spec.sweep, x](Scene& scene, Selection&) {
            dragValue(scene, sweep.quantity, sweep.stationNear(scene, x), sweep.unit);
        });
    if (refusal) {
        showOrHide(*m_message, *refusal);
    }
}

} // namespace steradian::app
