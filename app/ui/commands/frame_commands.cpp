#include "ui/commands/frame_commands.h"

#include "figure/camera.h"
#include "scene/reframing.h"
#include "widgets/actions.h"
#include "widgets/messages.h"

#include <QActionGroup>
#include <QMenu>

namespace steradian::app {

FrameCommands::FrameCommands(Workspace& workspace, QWidget* window)
    : QObject(window), m_workspace(workspace), m_window(window),
      m_menu(new QMenu(tr("Frame of the S&ky"), window)) {
    auto* group = new QActionGroup(this);
    const auto add = [&](const ActionSpec& spec, std::optional<SkyFrame> frame) {
        group->addAction(makeAction(this, spec, [this, frame] { choose(frame); }))->setCheckable(true);
    };
    add({"noFrame", tr("&None")}, std::nullopt);
    add({"icrsFrame", tr("&ICRS: Right Ascension and Declination")}, SkyFrame::Icrs);
    add({"galacticFrame", tr("&Galactic: l and b")}, SkyFrame::Galactic);
    add({"eclipticFrame", tr("&Ecliptic of J2000: λ and β")}, SkyFrame::Ecliptic);
    m_menu->addActions(group->actions());
    connect(&workspace, &Workspace::changed, this, &FrameCommands::follow);
    connect(&workspace, &Workspace::closing, this, [this] { m_isOpening = true; });
    connect(&workspace, &Workspace::opened, this, [this] {
        follow();
        m_isOpening = false;
    });
    follow();
}

void FrameCommands::choose(std::optional<SkyFrame> frame) {
    const Refusal refusal = m_workspace.document().edit(
        frame && m_workspace.scene().frame ? tr("Convert the Frame") : tr("Set the Frame"),
        [frame, unit = m_workspace.notation().angleUnit](Scene& scene, Selection&) {
            convertScene(scene, frame, unit);
        });
    follow();
    if (refusal) {
        showMessage(m_window, QMessageBox::Warning, tr("The frame was not changed."), *refusal);
    }
}

void FrameCommands::follow() {
    const std::optional<SkyFrame> frame = m_workspace.scene().frame;
    const std::optional<SkyFrame> before = std::exchange(m_shown, frame);
    m_menu->actions().at(frame ? 1 + static_cast<qsizetype>(*frame) : 0)->setChecked(true);
    if (!m_isOpening && before && frame && before != frame) {
        keepInSight({*before, *frame});
    }
}

/// The globe goes on showing the same part of the sky, and the maps follow it.
void FrameCommands::keepInSight(FrameChange change) {
    const ViewState& view = m_workspace.view();
    const Camera globe(view.viewpoint, {1, 1});
    const Direction middle = change(globe.toSphere(globe.viewport().center()));
    m_workspace.display().resetViewpoints({middle.lonLat(), view.viewpoint.zoom, QPointF()});
}

} // namespace steradian::app
