#include "ui/commands/plot_commands.h"

#include "background/background.h"
#include "plot/plot_export.h"
#include "plot/plot_panel.h"
#include "text/plain_text.h"
#include "ui/commands/export_commands.h"
#include "ui/commands/file_commands.h"
#include "ui/commands/picture_settings.h"
#include "ui/dialogs/animation_dialog.h"
#include "ui/dialogs/picture_dialog.h"
#include "widgets/actions.h"

#include <QApplication>
#include <QDockWidget>
#include <QMenu>
#include <QPushButton>

namespace steradian::app {
namespace {

PlotData awaitPlot(const Snapshot& snapshot, const PlotSpec& spec) {
    return Background::await([snapshot, spec] { return computePlot(snapshot.measured, spec); });
}

} // namespace

PlotCommands::PlotCommands(Workspace& workspace, ExportCommands& exports, QDockWidget* dock)
    : QObject(dock), m_workspace(workspace), m_exports(exports), m_dock(dock),
      m_toggle(makeAction(
          this, {"plot", tr("&Plot"), {Qt::Key_G}, {}, tr("Plot a value against any one quantity")},
          [this] {
              panel();
              m_dock->setVisible(m_dock->isHidden());
              setSolutions(m_solutions);
              noteInView();
          },
          CommandScope::View)),
      m_play(makeAction(
          this, {"play", tr("Pl&ay"), {Qt::Key_A}, {}, tr("Play the plot's quantity to and fro")},
          [this] { togglePlaying(); }, CommandScope::View)),
      m_exportAnimation(makeAction(this, {"exportAnimation", tr("&Animation…")}, [this] {
          if (const std::optional<PlotSpec> spec = shownSpec()) {
              const QString path = exportAnimation(m_workspace.snapshot(), spec->sweep,
                                                   m_exports.files().suggestedPath({}), m_dock->window());
              if (!path.isEmpty()) {
                  emit m_exports.done(tr("Exported %1").arg(path));
              }
          }
      })) {
    m_play->setCheckable(true);
    m_frames.setInterval(16);
    connect(&m_frames, &QTimer::timeout, this, &PlotCommands::playFrame);
    // Any edit, and any drag, ends the preview that playing is.
    connect(&workspace.document(), &Document::previewEnded, this, [this] {
        m_frames.stop();
        m_play->setChecked(false);
    });
    connect(&Background::instance(), &Background::stopped, this, &PlotCommands::stopLongWork);
    m_toggle->setCheckable(true);
    connect(dock->toggleViewAction(), &QAction::toggled, m_toggle, &QAction::setChecked);
    connect(&workspace, &Workspace::closing, this, [this] { m_isBetweenScenes = true; });
    connect(&workspace, &Workspace::opened, this, &PlotCommands::showPlotOfView);
}

void PlotCommands::showPlotOfView() {
    const ViewState& view = m_workspace.view();

    if (view.plot || m_panel != nullptr) {
        panel().setSpec(view.plot.value_or(PlotSpec()));
    }
    m_dock->setVisible(view.showsPlot);
    m_isBetweenScenes = false;
}

void PlotCommands::setMagnification(double factor) {
    m_magnification = factor;
    if (m_panel != nullptr) {
        m_panel->setMagnification(factor);
    }
}

void PlotCommands::setSolutions(const std::optional<SolutionMarks>& solutions) {
    m_solutions = solutions;
    if (m_panel != nullptr) {
        m_panel->setSolutions(m_dock->isHidden() ? std::nullopt : m_solutions);
    }
}

bool PlotCommands::stopLongWork() {
    const bool wasPlaying = stopPlaying();
    return (m_panel != nullptr && m_panel->stopLongWork()) || wasPlaying;
}

bool PlotCommands::stopPlaying() {
    const bool wasPlaying = m_play->isChecked() || isPlaying();
    if (wasPlaying) {
        m_frames.stop();
        m_play->setChecked(false);
        m_workspace.document().keepPreview();
    }
    return wasPlaying;
}

void PlotCommands::noteInView() {
    if (!m_isBetweenScenes) {
        m_workspace.display().notePlot(m_panel->spec(), !m_dock->isHidden());
    }
}

std::optional<PlotSpec> PlotCommands::shownSpec() {
    panel();
    m_dock->show();
    return m_panel->spec();
}

void PlotCommands::togglePlaying() {
    if (m_frames.isActive()) {
        stopPlaying();
    } else if (const std::optional<PlotSpec> spec = shownSpec()) {
        m_startPhase = spec->shareOfAxis(m_panel->marker()) / 2;
        m_play->setChecked(true);
        emit playingBegan(spec->sweep);
        if (m_play->isChecked()) { // Unless Esc came while the view was being fitted to the sweep.
            m_clock.start();
            m_frames.start();
        }
    }
    m_play->setChecked(m_frames.isActive());
}

void PlotCommands::playFrame() {
    constexpr double millisecondsThereAndBack = 12'000;
    // A slow frame is left to finish. If each were overtaken by the next, none would ever be shown.
    if (const std::optional<PlotSpec> spec = m_panel->spec();
        spec && !m_workspace.document().isMeasuring() && QApplication::activeModalWidget() == nullptr) {
        const double phase =
            std::fmod(m_startPhase + static_cast<double>(m_clock.elapsed()) / millisecondsThereAndBack, 1);
        constexpr qsizetype steps = 1800;
        const qsizetype step = std::lround(steps * (1 - std::abs(2 * phase - 1)));
        m_panel->moveMarker(spec->valueOnAxis(step, steps + 1), tr("Play"));
    }
}

PlotPanel& PlotCommands::panel() {
    if (m_panel == nullptr) {
        m_panel = new PlotPanel(m_workspace);
        connect(m_panel, &PlotPanel::specChanged, this, &PlotCommands::noteInView);
        auto* play = new QPushButton;
        play->setToolTip(m_play->toolTip());
        connect(play, &QPushButton::clicked, m_play, &QAction::trigger);
        const auto nameButton = [play](bool playing) { play->setText(playing ? tr("Stop") : tr("Play")); };
        connect(m_play, &QAction::toggled, play, nameButton);
        nameButton(m_play->isChecked()); // Play may be what first asks for the panel.
        m_panel->addButton(play);
        m_panel->addButton(makeExportButton());
        m_dock->setWidget(m_panel);
        m_panel->setMagnification(m_magnification);
        m_panel->show();
    }
    return *m_panel;
}

QWidget* PlotCommands::makeExportButton() {
    auto* button = new QPushButton(tr("Export"));
    auto* menu = new QMenu(button);
    button->setMenu(menu);
    menu->addAction(
        makeAction(this, {"plotPicture", tr("&Picture as PNG, SVG or PDF…")}, [this] { exportPicture(); }));
    menu->addAction(makeAction(this, {"plotCsv", tr("Numbers as &CSV…")}, [this] { exportNumbers(); }));
    menu->addAction(m_exportAnimation);
    return button;
}

void PlotCommands::exportNumbers() {
    if (const std::optional<PlotSpec> spec = m_panel->spec()) {
        m_exports.exportFile(tr("Export Plot"), "csv", [&](const Snapshot& snapshot) {
            return forSpreadsheets(plotAsCsv(awaitPlot(snapshot, *spec)));
        });
    }
}

void PlotCommands::exportPicture() {
    const std::optional<PlotSpec> spec = m_panel->spec();
    if (!spec) {
        return;
    }
    const SolidAngleUnit unit = m_workspace.notation().solidAngleUnit;
    const auto preview = [&](const PictureOptions& options) { return renderPlot(m_panel->data(), unit, options); };
    PictureDialog dialog(tr("Export Plot"),
                         rememberedOptions("plotPicture", {.size = {1560, 1080}, .paper = Paper()}), preview,
                         m_dock->window());
    if (const std::optional<PictureOptions> chosen = dialog.ask()) {
        rememberOptions("plotPicture", *chosen);
        m_exports.exportPictureFile(dialog.windowTitle(), *chosen,
                                    [&](const Snapshot& snapshot, const PictureOptions& options) {
                                        return plotFile(awaitPlot(snapshot, *spec), unit, options);
                                    });
    }
}

} // namespace steradian::app
