#include "ui/working/monte_carlo_view.h"

#include "figure/theme.h"
#include "ui/working/convergence_chart.h"
#include "ui/working/symbol_view.h"
#include "widgets/style.h"
#include "working/tally_terms.h"

#include <QComboBox>
#include <QGridLayout>
#include <QProgressBar>
#include <QPushButton>
#include <QSpinBox>

namespace steradian::app {
namespace {

constexpr qsizetype mostPointsDrawn = 3000;

} // namespace

MonteCarloView::MonteCarloView(Workspace& workspace, Room room)
    : m_workspace(workspace), m_room(room), m_controls(new QWidget), m_points(new QComboBox), m_seed(new QSpinBox),
      m_button(new QPushButton), m_progress(new QProgressBar), m_chart(new ConvergenceChart),
      m_note(makeLabel(LabelRole::Note)) {
    setObjectName("monteCarloView");
    m_points->setObjectName("monteCarloPoints");
    for (qint64 count = 100; count <= 10'000'000'000; count *= 10) {
        m_points->addItem(countText(count), count);
    }
    m_points->setCurrentIndex(m_points->findData(qint64{1'000'000}));
    m_seed->setObjectName("monteCarloSeed");
    m_seed->setRange(0, 999'999);
    m_seed->setValue(1);
    m_button->setObjectName("monteCarloButton");
    m_progress->setAccessibleName(tr("Progress"));
    m_progress->setTextVisible(false);
    m_progress->setFixedHeight(6);

    auto* controls = new QGridLayout(m_controls);
    controls->setContentsMargins({});
    controls->setVerticalSpacing(2);
    for (const auto& [column, name, control] :
         {std::tuple<int, QString, QWidget*>(0, tr("Points"), m_points), {1, tr("Seed"), m_seed}}) {
        control->setAccessibleName(name);
        controls->addWidget(makeLabel(LabelRole::Heading, name), 0, column);
        controls->addWidget(control, 1, column);
    }
    controls->addWidget(m_button, 1, 2);
    auto* numbers = new QVBoxLayout;
    numbers->addWidget(m_controls);
    numbers->addWidget(m_progress);
    for (int row = 0; row < 4; ++row) {
        numbers->addWidget(m_rows.emplace_back(new TermsView(workspace)));
    }
    auto* layout = new QBoxLayout(QBoxLayout::TopToBottom, this);
    layout->setContentsMargins(12, 0, 12, 4);
    layout->setSpacing(3);
    layout->addLayout(numbers);
    layout->addWidget(m_chart, 1);
    layout->addWidget(m_note);
    layout->addStretch();
    if (room == Room::Quiet) {
        for (QWidget* part : std::initializer_list<QWidget*>{m_controls, m_progress, m_rows[2], m_note}) {
            part->hide();
        }
    }

    const auto restart = [this] { start(MonteCarloRun::Pace::Watchable); };
    connect(m_points, &QComboBox::activated, this, restart);
    connect(m_seed, &QSpinBox::valueChanged, this, restart);
    connect(m_button, &QPushButton::clicked, this, [this, restart] {
        m_run.isRunning() ? m_run.stop() : restart();
        showProgress();
    });
    connect(&m_run, &MonteCarloRun::progressed, this, &MonteCarloView::showProgress);
    connect(&workspace, &Workspace::changed, this, &MonteCarloView::followDocument);
}

std::uint64_t MonteCarloView::samplesWanted() const {
    return m_points->currentData().toULongLong();
}

/// In a strip under the views, the chart stands beside the numbers.
void MonteCarloView::resizeEvent(QResizeEvent* /*event*/) {
    if (m_room == Room::Scrolling) {
        return;
    }
    constexpr int narrowestStrip = 440;
    constexpr int narrowestQuietChart = 530;
    const bool isStrip = width() >= narrowestStrip && width() > 2 * height();
    auto* box = static_cast<QBoxLayout*>(layout());
    box->setDirection(isStrip ? QBoxLayout::LeftToRight : QBoxLayout::TopToBottom);
    box->setStretch(0, isStrip ? 1 : 0);
    box->setSpacing(isStrip ? 10 : 3);
    box->itemAt(0)->layout()->setSpacing(0);
    if (m_room == Room::Quiet) {
        box->setStretch(0, isStrip ? 3 : 0);
        box->setStretch(1, 2);
        m_chart->setVisible(isStrip && width() >= narrowestQuietChart);
        return;
    }

    int spare = height() - box->contentsMargins().bottom() - m_progress->height();
    for (const TermsView* row : std::as_const(m_rows)) {
        spare -= row->height();
    }
    const auto fits = [&](int needed) {
        spare -= needed + (isStrip ? 0 : box->spacing());
        return spare >= 0;
    };
    m_chart->setVisible(isStrip || fits(m_chart->minimumHeight()));
    m_controls->setVisible(fits(m_controls->sizeHint().height()));
    m_note->setVisible(!isStrip && fits(m_note->heightForWidth(box->contentsRect().width())));
}

void MonteCarloView::showEvent(QShowEvent* /*event*/) {
    start(MonteCarloRun::Pace::Watchable);
}

void MonteCarloView::hideEvent(QHideEvent* /*event*/) {
    m_run.stop();
    m_workspace.display().setSamples({});
}

void MonteCarloView::followDocument() {
    if (!isVisible()) {
        return;
    }
    if (!m_sampling || m_sampling != samplingWanted()) {
        start(MonteCarloRun::Pace::Full);
    } else {
        showProgress();
    }
}

std::optional<Sampling> MonteCarloView::samplingWanted() const {
    const app::Shape* shape = m_workspace.reportedShape();
    if (shape == nullptr) {
        return std::nullopt;
    }
    return Sampling::of(m_workspace.measured(), shape->id, m_workspace.view().measure, Sampling::Aim::AtTheSolid);
}

void MonteCarloView::start(MonteCarloRun::Pace pace) {
    m_run.stop();
    m_sampling = samplingWanted();
    if (m_sampling) {
        m_run.start(*m_sampling, Seed{static_cast<std::uint64_t>(m_seed->value())}, samplesWanted(), pace);
    }
    m_note->setText(methodText());
    m_workspace.display().setSamples({});
    // Under a drag the points stay where they are, and change colour.
    showSamples(pace == MonteCarloRun::Pace::Full ? samplesWanted() : 0);
    showProgress();
}

QString MonteCarloView::methodText() const {
    if (m_workspace.measured().source() != nullptr) {
        return m_sampling
                   ? tr("Each ray starts at a random point of the source, and is aimed near the shape. The rays "
                        "share no formula with the mean.")
                   : tr("This cannot be checked. Rays check the mean of a solid, of the sky or of a union of "
                        "opaque solids, where some of the source counts.");
    }
    QStringList notes;
    if (m_sampling && m_sampling->isAimed()) {
        notes << tr(
            "The rays are aimed near the solid, and each is weighted by the solid angle that it stands for.");
    } else {
        notes << (m_workspace.measured().hasSight()
                      ? tr("Each point is only tested for being inside (§4.5). For a solid, a ray is cast.")
                      : tr("Each point is only tested for being inside (§4.5)."));
        if (isProjected(m_workspace.view().measure)) {
            notes << tr("Their density is the cosine from the observer's normal.");
        }
    }
    notes << tr("The first %1 are drawn: hits dark, misses grey.").arg(countText(mostPointsDrawn));
    return notes.join(u' ');
}

void MonteCarloView::showSamples(std::uint64_t count) {
    const auto drawn = static_cast<qsizetype>(std::min<std::uint64_t>(count, mostPointsDrawn));
    if (!m_sampling || m_workspace.display().samples().size() >= drawn) {
        return;
    }
    QList<Sample> samples = m_workspace.display().samples();
    while (samples.size() < drawn) {
        const std::optional<Sample> sample = m_sampling->sample(Seed{static_cast<std::uint64_t>(m_seed->value())},
                                                                static_cast<std::uint64_t>(samples.size()));
        if (!sample) {
            return;
        }
        samples << *sample;
    }
    m_workspace.display().setSamples(std::move(samples));
}

void MonteCarloView::showProgress() {
    const app::Shape* shape = m_workspace.reportedShape();
    const QList<SampleTally> history = m_sampling ? m_run.history() : QList<SampleTally>();
    const SampleTally tally = history.value(history.size() - 1);
    const QColor colour = shape != nullptr ? inkFor(shape->colour) : theme().ink;
    showSamples(tally.samples);
    m_button->setText(m_run.isRunning() ? tr("Stop") : tr("Run"));
    m_button->setEnabled(m_sampling.has_value());
    m_progress->setValue(static_cast<int>(100 * tally.samples / samplesWanted()));

    const std::optional<Estimate> exact =
        m_sampling && shape != nullptr ? m_workspace.valueOf(shape->id) : std::nullopt;
    const QList<Term> terms = tallyTerms(m_workspace.snapshot(), tally, exact, colour);
    for (qsizetype row = 0; row < m_rows.size(); ++row) {
        m_rows[row]->show({{terms[row]}});
    }
    m_chart->show(history, samplesWanted(), exact.value_or(Estimate()).value, m_workspace.view().measure, colour);
}

} // namespace steradian::app
