#include "ui/commands/projection_commands.h"

#include "ui/commands/frame_commands.h"
#include "widgets/actions.h"
#include "widgets/projection_name.h"

#include <QActionGroup>
#include <QMenu>

namespace steradian::app {

ProjectionCommands::ProjectionCommands(Workspace& workspace, QWidget* window)
    : QObject(window), m_workspace(workspace), m_projectionMenu(new QMenu(tr("Pro&jection"), window)),
      m_graticuleMenu(new QMenu(tr("Grati&cule"), window)),
      m_frameMenu((new FrameCommands(workspace, window))->menu()) {
    makeLayoutActions();
    makeProjectionActions();
    makeGraticuleActions();
    connect(&m_workspace, &Workspace::changed, this, &ProjectionCommands::follow);
    connect(&m_workspace.display(), &Display::viewChanged, this, &ProjectionCommands::follow);
}

void ProjectionCommands::fill(QMenu& viewMenu) const {
    viewMenu.addActions(m_layouts);
    viewMenu.addMenu(m_projectionMenu);
    viewMenu.addMenu(m_frameMenu);
}

QList<QAction*> ProjectionCommands::barActions() const {
    return m_layouts + QList{m_projectionMenu->menuAction()};
}

void ProjectionCommands::makeLayoutActions() {
    auto* group = new QActionGroup(this);
    const auto add = [&](const ActionSpec& spec, const std::function<QList<Projection>()>& shown) {
        m_layouts << group->addAction(makeAction(
            this, spec, [this, shown] { m_workspace.display().setProjections(shown()); }, CommandScope::View));
        m_layouts.last()->setCheckable(true);
    };
    add({"spaceAlone", tr("Sp&ace Alone"), {Qt::Key_1}, tr("Space"), tr("Show only the solids and the observer")},
        [] { return QList{Projection::Space}; });
    add({"bothViews", tr("&Both Views"), {Qt::Key_2}, tr("Both"), tr("Show the solids beside the sphere")},
        [this] { return QList{Projection::Space, m_ofSphere}; });
    add({"sphereAlone", tr("Sph&ere Alone"), {Qt::Key_3}, tr("Sphere"), tr("Show only the sphere")},
        [this] { return QList{m_ofSphere}; });
}

void ProjectionCommands::makeProjectionActions() {
    auto* group = new QActionGroup(this);
    const auto add = [&](Projection projection, const char* name, Qt::Key key, const QString& text) {
        m_projections[projection] = group->addAction(
            makeAction(this, {name, text, {key}}, [this, projection] { choose(projection); }, CommandScope::View));
        m_projections[projection]->setCheckable(true);
    };
    add(Projection::Globe, "globeView", Qt::Key_4, tr("&Globe: the sphere from outside"));
    add(Projection::Sky, "skyView", Qt::Key_5, tr("&Sky: from inside, in perspective"));
    add(Projection::Mollweide, "mollweideView", Qt::Key_6, tr("&Mollweide: all of it, with equal areas"));
    add(Projection::Fisheye, "fisheyeView", Qt::Key_7, tr("&Fisheye: all of it on a disc, with equal areas"));
    add(Projection::Nusselt, "nusseltView", Qt::Key_8, tr("&Nusselt: area is projected solid angle"));
    m_besideGlobe = makeAction(
        this, {"besideGlobe", tr("&Beside the Globe"), {Qt::Key_9}},
        [this] {
            const Projection map = m_ofSphere == Projection::Globe ? Projection::Mollweide : m_ofSphere;
            m_workspace.display().setProjections(m_besideGlobe->isChecked() ? QList{Projection::Globe, map}
                                                                            : QList{map});
        },
        CommandScope::View);
    m_besideGlobe->setCheckable(true);
    m_projectionMenu->addActions(group->actions());
    m_projectionMenu->addSeparator();
    m_projectionMenu->addAction(m_besideGlobe);
    m_projectionMenu->addMenu(m_graticuleMenu);
    m_projectionMenu->menuAction()->setToolTip(tr("Show the sphere as a globe or a map (4 to 9)"));
}

void ProjectionCommands::makeGraticuleActions() {
    auto* group = new QActionGroup(this);
    for (const ActionSpec& spec : {ActionSpec{"plainGraticule", tr("&Plain, with Axes on the Globe")},
                                   {"lonLatGraticule", tr("&Longitude and Latitude")},
                                   {"raDecGraticule", tr("&Right Ascension and Declination")},
                                   {"azAltGraticule", tr("&Azimuth and Altitude: the Longitude Is the Azimuth")},
                                   {"compassGraticule", tr("Azimuth and Altitude: &North Is +y, East Is +x")},
                                   {"skyGraticule", tr("Longitude and Latitude on the &Sky")}}) {
        const auto graticule = static_cast<Graticule>(m_graticules.size());
        m_graticules << group->addAction(makeAction(
            this, spec, [this, graticule] { m_workspace.display().setGraticule(graticule); }, CommandScope::View));
        m_graticules.last()->setCheckable(true);
    }
    m_graticuleMenu->addActions(m_graticules);
}

/// It takes the place of the sphere's view, or of the map that stands beside the globe.
void ProjectionCommands::choose(Projection projection) {
    QList<Projection> shown = m_workspace.shownProjections();
    if (const qsizetype pane = shown.indexOf(m_ofSphere); pane < 0) {
        shown << projection;
    } else if (shown.contains(projection) && projection != m_ofSphere) {
        shown = {projection};
    } else {
        shown[pane] = projection;
    }
    if (projection != m_ofSphere) {
        m_workspace.display().forgetViewpointOf(projection);
    }
    m_workspace.display().setProjections(shown);
}

void ProjectionCommands::follow() {
    const QList<Projection> shown = m_workspace.shownProjections();
    const auto map = std::find_if(shown.rbegin(), shown.rend(), isMap);
    const bool hasGlobe = shown.contains(Projection::Globe);
    if (map != shown.rend() || hasGlobe) {
        m_ofSphere = map != shown.rend() ? *map : Projection::Globe;
    }
    const qsizetype layout = shown.contains(Projection::Space) ? shown.size() - 1 : 2;
    m_layouts.first()->actionGroup()->setVisible(!m_workspace.measured().space().solids().empty());
    m_layouts[layout]->setChecked(true);
    m_projections[m_ofSphere]->setChecked(true);
    m_besideGlobe->setChecked(hasGlobe && map != shown.rend());
    followGraticule();
    m_projectionMenu->menuAction()->setIconText(projectionName(m_ofSphere) + " ▾");
}

/// A frame decides how longitudes and latitudes are numbered, so the other ways of that are not offered.
void ProjectionCommands::followGraticule() {
    const Scene& scene = m_workspace.scene();
    for (qsizetype index = 0; index < m_graticules.size(); ++index) {
        const auto graticule = static_cast<Graticule>(index);
        m_graticules[index]->setEnabled(graticuleOf(scene, {.graticule = graticule}) == graticule);
    }
    m_graticules[static_cast<qsizetype>(graticuleOf(scene, m_workspace.view()))]->setChecked(true);
}

} // namespace steradian::app
