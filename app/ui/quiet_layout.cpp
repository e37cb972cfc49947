#include "ui/quiet_layout.h"

#include "lessons/control_slider.h"
#include "lessons/lesson_widgets.h"
#include "lessons/quiet_panel.h"
#include "plot/plot_panel.h"
#include "ui/panels/presentation.h"
#include "ui/working/monte_carlo_view.h"
#include "ui/working/working_view.h"
#include "widgets/magnifier.h"
#include "widgets/style.h"

#include <QEvent>
#include <QMainWindow>
#include <QPushButton>
#include <QVBoxLayout>
#include <QtMath>

namespace steradian::app {
namespace {

QWidget* makeBand(const char* name) {
    auto* band = new QWidget;
    band->setObjectName(name);
    band->setAttribute(Qt::WA_StyledBackground);
    band->hide();
    return band;
}

} // namespace

QuietLayout::QuietLayout(QMainWindow& window, LessonPlayer& player, Places places)
    : QObject(&window), m_window(window), m_player(player), m_places(std::move(places)) {
    window.installEventFilter(this);
}

void QuietLayout::makeParts() {
    m_exploringBar = makeExploringBar();
    m_places.underViews->insertWidget(0, m_exploringBar);
    m_controls = makeControls();
    m_places.underViews->addWidget(m_controls);
    m_strip = makeBand("quietStrip");
    (new QHBoxLayout(m_strip))->setContentsMargins(0, 1, 0, 0);
    m_places.underViews->addWidget(m_strip);
    m_panel = new QuietPanel(m_player);
    m_places.besideViews->addWidget(m_panel);
    connect(m_panel, &QuietPanel::previousRequested, this, &QuietLayout::previousRequested);
    connect(m_panel, &QuietPanel::nextRequested, this, &QuietLayout::nextRequested);
}

QWidget* QuietLayout::makeControls() {
    QWidget* band = makeBand("quietControls");
    auto* layout = new QVBoxLayout(band);
    m_refusal = makeLabel(LabelRole::Error);
    m_refusal->setObjectName("controlRefusal");
    m_refusal->setAlignment(Qt::AlignCenter);
    layout->addWidget(m_refusal);
    const auto showRefusal = [this](const QString& reason) { showOrHide(*m_refusal, reason); };
    for (const qsizetype index : {0, 1}) {
        m_sliders << new ControlSlider(m_player, index);
        layout->addWidget(m_sliders.last());
        connect(m_sliders.last(), &ControlSlider::refused, this, showRefusal);
    }
    connect(&m_player.workspace().document(), &Document::refused, this, showRefusal);
    return band;
}

QWidget* QuietLayout::makeExploringBar() {
    QWidget* band = makeBand("exploringBar");
    auto* words = new ElidedLabel;
    words->setText(tr("You are exploring. The step waits as you left it."));
    QPushButton* back = makeLessonButton(ButtonRole::Leading, "backToStep", tr("Back to the step"));
    back->setToolTip(tr("F8"));
    connect(back, &QPushButton::clicked, this, [this] { m_player.setExploring(false); });
    auto* row = new QHBoxLayout(band);
    row->setContentsMargins(12, 4, 6, 4);
    row->addWidget(words, 1);
    row->addWidget(back);
    return band;
}

void QuietLayout::arrange(bool isPresenting) {
    m_isPresenting = isPresenting;
    const bool isQuiet = m_player.isQuiet();
    for (QWidget* widget : isQuiet ? m_places.clutter : QList<QWidget*>()) {
        if (!widget->isHidden()) {
            m_hidden << widget;
            widget->hide();
        }
    }
    if (isQuiet && m_panel == nullptr) {
        makeParts();
    }
    if (m_panel != nullptr) {
        m_exploringBar->setVisible(m_player.isExploring());
        m_refusal->hide();
        for (ControlSlider* slider : std::as_const(m_sliders)) {
            slider->showControl();
        }
        if (isQuiet) {
            m_panel->showStep();
        }
        m_controls->setVisible(isQuiet && !m_sliders.first()->isHidden());
        m_panel->setVisible(isQuiet);
        fillStrip();
        fitSizes();
    }
    if (!isQuiet && !isPresenting) {
        restoreClutter();
    }
}

void QuietLayout::restoreClutter() {
    for (QWidget* widget : std::exchange(m_hidden, {})) {
        widget->show();
    }
}

void QuietLayout::fillStrip() {
    for (QWidget* part :
         std::initializer_list<QWidget*>{std::exchange(m_plot, nullptr), std::exchange(m_working, nullptr)}) {
        if (part != nullptr) {
            part->hide();
            part->deleteLater();
        }
    }
    m_equations = nullptr;
    const LessonStep* step = m_player.isQuiet() && !m_player.hasOpenQuestion() ? m_player.step() : nullptr;
    Workspace& workspace = m_player.workspace();
    if (const std::optional<PlotSpec> spec =
            step != nullptr && step->scene.view.showsPlot ? step->scene.view.plot : std::nullopt) {
        m_plot = new PlotPanel(workspace);
        m_plot->setSpec(*spec);
    }
    if (step != nullptr && step->showsMonteCarlo) {
        m_working = new Magnifier(new MonteCarloView(workspace, MonteCarloView::Room::Quiet));
    } else if (step != nullptr && step->showsWorking) {
        auto* page = new QWidget; // The magnifier gives its background to a scroll area inside its content.
        (new QVBoxLayout(page))->setContentsMargins({});
        m_working = new Magnifier(page);
        m_equations = new WorkingView(workspace, page);
        m_equations->showWholeRows(equationsCitedBy(*step));
        page->layout()->addWidget(m_equations);
    }
    for (QWidget* part : std::initializer_list<QWidget*>{m_plot, m_working}) {
        if (part != nullptr) {
            part->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
            m_strip->layout()->addWidget(part);
        }
    }
    m_strip->setVisible(m_plot != nullptr || m_working != nullptr);
}

bool QuietLayout::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Resize && m_panel != nullptr) {
        fitSizes();
    }
    return false;
}

void QuietLayout::fitSizes() {
    if (!m_player.isQuiet()) {
        return;
    }
    const double scale = std::min(m_window.width() / 1280.0, m_window.height() / 720.0);
    const int pixels = std::max(13, m_isPresenting ? qRound(22 * scale) : std::min(24, qRound(18 * scale)));
    m_panel->setTextSize(pixels);

    int labelWidth = 0;
    int fieldWidth = 0;
    for (ControlSlider* slider : std::as_const(m_sliders)) {
        slider->setTextSize(pixels);
        labelWidth = std::max(labelWidth, slider->labelWidth());
        fieldWidth = std::max(fieldWidth, slider->fieldWidth());
    }
    for (ControlSlider* slider : std::as_const(m_sliders)) {
        slider->setWidths(labelWidth, fieldWidth);
    }
    const int side = std::max(pixels, (m_window.width() - m_panel->width() - 40 * pixels) / 2);
    m_controls->layout()->setContentsMargins(side, pixels / 3, side, pixels * 2 / 3);
    m_controls->layout()->setSpacing(pixels / 4);
    m_refusal->setStyleSheet(QString("font-size: %1px").arg(pixels * 9 / 10));
    fitStrip(std::max(1.0, pixels / 15.0));
}

void QuietLayout::fitStrip(double magnification) {
    int height = 0;
    if (m_plot != nullptr) {
        m_plot->setMagnification(std::max(1.01, 0.9 * magnification)); // Above 1 it has no controls.
        // Two plots side by side have longer titles and legends than one.
        const bool isPair = m_player.step()->scene.view.plot.value_or(PlotSpec()).showsDifferences;
        height = std::min(qRound(magnification * 210), m_window.height() * (isPair ? 7 : 6) / 16);
    }
    if (m_working != nullptr) {
        const double own = m_plot != nullptr ? std::max(1.0, 0.7 * magnification) : magnification;
        m_working->setMagnification(own);
        height = std::max(height, qCeil(own * (m_equations != nullptr ? m_equations->stripHeight() : 112)));
    }
    m_strip->setFixedHeight(height + 1); // It has a line along its top.
}

} // namespace steradian::app
