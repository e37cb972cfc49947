#include "ui/commands/space_commands.h"

#include "figure/space/selected_solids.h"
#include "figure/space/space_marks.h"
#include "tools/arranging.h"
#include "widgets/actions.h"

#include <QMenu>

namespace steradian::app {

SpaceCommands::SpaceCommands(Workspace& workspace, SpaceController& controller, QWidget* window)
    : QObject(window), m_workspace(workspace), m_controller(controller),
      m_lookMenu(new QMenu(tr("Loo&k at Space"), window)), m_alignMenu(new QMenu(tr("Ali&gn"), window)) {
    makeLookMenu();
    makeAlignMenu();
    connect(&workspace, &Workspace::changed, this, &SpaceCommands::follow);
    connect(&workspace.display(), &Display::viewChanged, this, &SpaceCommands::follow);
    connect(&workspace.display(), &Display::spaceViewpointChanged, this, &SpaceCommands::follow);
    follow();
}

void SpaceCommands::makeLookMenu() {
    const auto add = [this](const ActionSpec& spec, const std::function<void()>& handler) {
        QAction* action = makeAction(this, spec, handler, CommandScope::View);
        m_lookMenu->addAction(action);
        return action;
    };
    // Each key is the axis that is looked along. A second press looks from the other side.
    const auto addView = [&](const ActionSpec& spec, const LonLat& first, const LonLat& second) {
        add(spec, [this, first, second] {
            const SpaceViewpoint now = m_controller.camera().viewpoint();
            lookFrom(now.isParallel && now.lookFrom == first ? second : first, true);
        });
    };
    const auto from = [](double lon, double lat) { return LonLat{Angle::degrees(lon), Angle::degrees(lat)}; };
    addView({"topView", tr("From the &Top"), {Qt::Key_Z}}, from(-90, 90), from(-90, -90));
    addView({"frontView", tr("From the &Front"), {Qt::Key_Y}}, from(-90, 0), from(90, 0));
    addView({"sideView", tr("From the &Side"), {Qt::Key_X}}, from(0, 0), from(180, 0));
    m_lookMenu->addSeparator();
    m_perspective = add({"perspective", tr("In &Perspective"), {Qt::Key_O}}, [this] {
        const SpaceViewpoint now = m_controller.camera().viewpoint();
        lookFrom(now.lookFrom, !now.isParallel);
    });
    m_gridAtZero = add({"gridAtZero", tr("&Grid at z = 0"), {Qt::SHIFT | Qt::Key_G}},
                       [this] { m_workspace.display().setGridAtZero(!m_workspace.view().hasGridAtZero); });
    m_perspective->setCheckable(true);
    m_gridAtZero->setCheckable(true);
}

void SpaceCommands::makeAlignMenu() {
    m_forOne = {makeAction(this, {"ontoGround", tr("Put on the &Ground, at z = 0"), {Qt::Key_End}},
                           [this] {
                               arrange(tr("Put on the Ground"),
                                       grounding(m_workspace.measured(), m_workspace.notation().angleUnit));
                               m_workspace.display().setGridAtZero(true);
                           }),
                makeAction(this, {"faceObserver", tr("&Face the Observer"), {Qt::SHIFT | Qt::Key_F}}, [this] {
                    arrange(tr("Face the Observer"),
                            facingObserver(m_workspace.measured(), m_workspace.notation().angleUnit));
                })};
    m_alignMenu->addActions(m_forOne);
    const std::array<std::tuple<ExtentPlace, const char*, QString, Qt::Key>, 3> places{
        {{ExtentPlace::Least, "alignLeast", tr("Same Least %1"), Qt::Key_L},
         {ExtentPlace::Middle, "alignMiddle", tr("Same Middle %1"), Qt::Key_M},
         {ExtentPlace::Greatest, "alignGreatest", tr("Same Greatest %1"), Qt::Key_G}}};
    for (const int axis : {0, 1, 2}) {
        m_alignMenu->addSeparator();
        const QKeyCombination first(Qt::ShiftModifier, static_cast<Qt::Key>(Qt::Key_X + axis));
        for (const auto& [place, name, text, key] : places) {
            const QByteArray ownName = QByteArray(name) + static_cast<char>('X' + axis);
            // Shift may still be down for the second key.
            const QList<QKeySequence> keys{{first, QKeyCombination(key)}, {first, Qt::SHIFT | key}};
            m_forSeveral << makeAction(this, {ownName.constData(), text.arg(QChar(u'x' + axis)), keys},
                                       [this, axis, own = place] {
                                           arrange(tr("Align"), aligning(m_workspace.measured(), worldAxis(axis),
                                                                         own, m_workspace.notation().angleUnit));
                                       });
            m_alignMenu->addAction(m_forSeveral.last());
        }
    }
}

void SpaceCommands::lookFrom(const LonLat& direction, bool isParallel) {
    if (const QList<Projection> shown = m_workspace.shownProjections(); !shown.contains(Projection::Space)) {
        m_workspace.display().setProjections({Projection::Space, shown.last()});
    }
    m_controller.lookFrom(direction, isParallel);
}

void SpaceCommands::arrange(const QString& description, const Edit& change) {
    Document& document = m_workspace.document();
    if (const Refusal refusal = document.preview(description, change)) {
        document.cancelPreview();
        emit document.refused(*refusal);
    } else {
        document.commitPreview();
    }
}

void SpaceCommands::follow() {
    const bool hasSolids = !m_workspace.measured().space().solids().empty();
    // A hidden action's key does nothing.
    for (const QMenu* menu : {m_lookMenu, m_alignMenu}) {
        for (QAction* action : menu->actions() + QList{menu->menuAction()}) {
            action->setVisible(hasSolids);
        }
    }
    const qsizetype selected =
        hasSolids ? movableAmong(m_workspace.scene(), m_workspace.selection().shapes).size() : 0;
    for (QAction* action : m_forOne + m_forSeveral) {
        action->setEnabled(selected >= (m_forOne.contains(action) ? 1 : 2));
    }
    m_perspective->setChecked(!m_workspace.view().spaceViewpoint.value_or(SpaceViewpoint()).isParallel);
    m_gridAtZero->setChecked(m_workspace.view().hasGridAtZero);
}

} // namespace steradian::app
