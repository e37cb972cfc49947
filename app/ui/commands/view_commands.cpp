#include "ui/commands/view_commands.h"

#include "figure/theme.h"
#include "measure/first_view.h"
#include "presenters/presenter.h"
#include "ui/commands/space_commands.h"
#include "widgets/style.h"

#include <QActionGroup>
#include <QMenu>
#include <QSettings>
#include <QToolBar>

namespace steradian::app {
namespace {

bool canHave(const MeasuredScene& measured, Scenery scenery) {
    switch (scenery) {
    case Scenery::Normal:
    case Scenery::GridSize:
        return measured.hasSight();
    case Scenery::Sides:
    case Scenery::ColourScale:
    case Scenery::Extremes:
        return measured.source() != nullptr;
    default:
        return true;
    }
}

} // namespace

ViewCommands::ViewCommands(Workspace& workspace, Controllers& controllers, QWidget* window)
    : QObject(window), m_workspace(workspace), m_controllers(controllers), m_menu(new QMenu(tr("&View"), window)),
      m_projections(new ProjectionCommands(workspace, window)),
      m_space(new SpaceCommands(workspace, controllers.space, window)) {
    makeCameraActions();
    m_menu->addMenu(m_space->lookMenu());
    m_menu->addSeparator();
    m_projections->fill(*m_menu);
    m_menu->addSeparator();
    makeOverlayActions();
    makeShowMenu();
    makeMeasureMenu();
    makeDigitsMenu();
    makeThemeMenu();
    m_menu->addSeparator();
}

void ViewCommands::makeCameraActions() {
    const auto frame = [this] {
        if (const std::optional<Cone> extent = extentOf(m_workspace.measured(), m_workspace.selection().shapes)) {
            m_workspace.display().resetViewpoints(framing(*extent));
            for (const Controller* pane : {&m_controllers.sphere, &m_controllers.secondSphere}) {
                m_workspace.display().setViewpoint(pane->camera().framing(*extent), pane->projection());
            }
        }
        m_controllers.space.frameSelection();
    };
    m_toolBarActions = {
        makeViewAction(
            {"frame", tr("&Frame the Selection"), {Qt::Key_F}, tr("Frame"), tr("Fill the view with the selection")},
            frame),
        makeViewAction({"reset", tr("&Reset the View"), {Qt::Key_Home}, tr("Reset view")}, [this] {
            m_workspace.display().resetViewpoints({});
            m_controllers.space.resetView();
        })};
    m_menu->addActions(m_toolBarActions);
    m_standHere = makeAction(this, {"standHere", tr("&Stand the Observer Here")}, [this] {
        if (m_standing) {
            m_workspace.document().edit(tr("Move the Observer"), *m_standing);
        }
    });
    m_menu->addAction(
        makeViewAction({"zoomIn", tr("Zoom &In"), {QKeySequence::ZoomIn, Qt::Key_Plus}}, [this] { zoomBy(1.5); }));
    m_menu->addAction(makeViewAction({"zoomOut", tr("Zoom &Out"), {QKeySequence::ZoomOut, Qt::Key_Minus}},
                                     [this] { zoomBy(1 / 1.5); }));
}

void ViewCommands::zoomBy(double factor) {
    ViewController& controller = m_controllers.inUse();
    controller.zoom(QRectF(QPointF(), controller.viewSize()).center(), factor);
}

void ViewCommands::makeShowMenu() {
    QMenu* menu = m_menu->addMenu(tr("S&how"));
    for (const auto& [spec, scenery] : {std::pair(ActionSpec{"showAxes", tr("&Axes")}, Scenery::Axes),
                                        {{"showGraticule", tr("&Graticule and Grid")}, Scenery::Graticule},
                                        {{"showRays", tr("&Rays")}, Scenery::Rays},
                                        {{"showNames", tr("&Names")}, Scenery::Names},
                                        {{"showNormal", tr("&Observer's Normal")}, Scenery::Normal},
                                        {{"showGridSize", tr("Si&ze of the Grid")}, Scenery::GridSize},
                                        {{"showSides", tr("Arrows on &Sides")}, Scenery::Sides},
                                        {{"showColourScale", tr("&Colour Scale")}, Scenery::ColourScale},
                                        {{"showExtremes", tr("&Minimum and Maximum")}, Scenery::Extremes}}) {
        QAction* action = makeViewAction(spec, [this, own = scenery] {
            m_workspace.display().setHiddenScenery(m_workspace.view().hiddenScenery ^ own);
        });
        action->setCheckable(true);
        menu->addAction(action);
        connect(menu, &QMenu::aboutToShow, action, [this, action, own = scenery] {
            action->setChecked(m_workspace.view().shows(own));
            action->setVisible(canHave(m_workspace.measured(), own));
        });
    }
    menu->addSeparator();
    menu->addAction(makeViewAction({"resetLabels", tr("Put All &Labels Back")},
                                   [this] { m_workspace.display().resetLabels(); }));
    m_hideLabel = makeViewAction({"hideLabel", tr("Hide This &Label")}, [this] {
        m_workspace.display().placeLabel(m_label.first, m_label.second, LabelPlacing{.isHidden = true});
    });
}

QList<QAction*> ViewCommands::actionsForMenu(Projection projection, const QString& key) {
    m_label = {projection, key};
    m_standing = projection == Projection::Space ? m_controllers.space.standingAtMenu() : std::nullopt;
    QList<QAction*> actions = m_standing ? QList{m_standHere} : QList<QAction*>();
    if (!key.isEmpty()) {
        actions << m_hideLabel;
    }
    if (projection == Projection::Space) {
        actions << (m_workspace.selection().shapes.isEmpty() ? m_space->lookMenu() : m_space->alignMenu())
                       ->menuAction();
    }
    return actions;
}

void ViewCommands::makeMeasureMenu() {
    QMenu* menu = m_menu->addMenu(tr("&Measure"));
    auto* group = new QActionGroup(this);
    for (const auto& [name, measure] : {std::pair("solidAngleMeasure", Measure::SolidAngle),
                                        {"projectedMeasure", Measure::Projected},
                                        {"viewFactorMeasure", Measure::ViewFactor}}) {
        QAction* action = makeViewAction({name, traitsOf(measure).name},
                                         [this, chosen = measure] { m_workspace.display().setMeasure(chosen); });
        action->setCheckable(true);
        menu->addAction(group->addAction(action));
        connect(menu, &QMenu::aboutToShow, action,
                [this, action, own = measure] { action->setChecked(m_workspace.view().measure == own); });
    }
}

void ViewCommands::makeOverlayActions() {
    const std::array<std::pair<QString, QString>, overlayKeys.size()> words{{
        {tr("Points"), tr("The intersection points")},
        {tr("Arc"), tr("The great-circle arc between the points")},
        {tr("Circle"), tr("The whole great circle")},
        {tr("Plane"), tr("The plane through the apex and the points")},
        {tr("Middle line"), tr("The middle line")},
        {tr("Segments"), tr("The two segments, in two shades")},
        {"θ", tr("θ: a cone's half-angle")},
        {"α", tr("α: between the axes")},
        {"γ", tr("γ: from an axis to the plane")},
        {"β", tr("β: between a rim and the great circle")},
        {"φ", tr("φ: half the turn about an axis between the points")},
        {"δ", tr("δ: the turn angles at corners")},
        {tr("In space"), tr("The curve in space, scaled to fit inside the sphere")},
        {tr("Curvature"), tr("The curve's signed curvature, as a colour")},
        {"s τ u", tr("s, τ and u at the sliding point")},
    }};
    QMenu* menu = m_menu->addMenu(tr("O&verlays"));
    for (std::size_t index = 0; index < overlayKeys.size(); ++index) {
        const Overlay overlay = overlayKeys.at(index).overlay;
        const auto& [shortText, text] = words.at(index);
        QAction* action = makeViewAction({overlayKeys.at(index).key, text, {}, shortText, text}, [this, overlay] {
            m_workspace.display().setOverlays(m_workspace.view().overlays ^ overlay);
        });
        action->setCheckable(true);
        menu->addAction(action);
        m_overlayActions.push_back(action);
    }
    connect(&m_workspace, &Workspace::changed, this, &ViewCommands::updateOverlayActions);
    connect(&m_workspace.display(), &Display::viewChanged, this, &ViewCommands::updateOverlayActions);
    connect(&m_workspace.display(), &Display::marksChanged, this, &ViewCommands::updateOverlayActions);
}

void ViewCommands::updateOverlayActions() {
    const Shape* explained = explainedShape(m_workspace.scene(), m_workspace.selection());
    const OverlayChoice choice =
        explained != nullptr
            ? presenterOf(explained->kind()).overlayChoice(m_workspace.measured().of(explained->id))
            : OverlayChoice();
    for (std::size_t index = 0; index < overlayKeys.size(); ++index) {
        m_overlayActions[index]->setChecked(m_workspace.view().overlays.testFlag(overlayKeys.at(index).overlay));
        m_overlayActions[index]->setVisible(choice.overlays.testFlag(overlayKeys.at(index).overlay));
        m_overlayActions[index]->setEnabled(choice.applies && m_workspace.display().samples().empty());
    }
}

void ViewCommands::makeDigitsMenu() {
    QMenu* menu = m_menu->addMenu(tr("&Digits"));
    auto* group = new QActionGroup(this);
    constexpr int allDigits = 15;
    for (const int digits : {4, 7, 10, allDigits}) {
        QAction* action = makeViewAction(
            {"", digits == allDigits ? tr("All that are right") : QString::number(digits)}, [this, digits] {
                Notation notation = m_workspace.notation();
                notation.digits = digits;
                m_workspace.display().setNotation(notation);
            });
        action->setCheckable(true);
        menu->addAction(group->addAction(action));
        connect(menu, &QMenu::aboutToShow, action,
                [this, action, digits] { action->setChecked(m_workspace.notation().digits == digits); });
    }
}

void ViewCommands::makeThemeMenu() {
    QMenu* menu = m_menu->addMenu(tr("&Theme"));
    auto* group = new QActionGroup(this);
    for (const ActionSpec& spec : {ActionSpec{"lightTheme", tr("&Light")},
                                   {"darkTheme", tr("&Dark")},
                                   {"contrastTheme", tr("&High Contrast")}}) {
        const auto name = static_cast<ThemeName>(group->actions().size());
        QAction* action = makeViewAction(spec, [this, name] {
            setTheme(name);
            applyStyle();
            QSettings().setValue(themeSetting, static_cast<int>(name));
            emit m_workspace.changed();
        });
        action->setCheckable(true);
        action->setChecked(name == themeName());
        menu->addAction(group->addAction(action));
    }
}

void ViewCommands::fill(QToolBar& toolBar) const {
    toolBar.addActions(m_toolBarActions);
}

void ViewCommands::fillEditMenu(QMenu& menu) const {
    menu.addMenu(m_space->alignMenu());
}

QToolBar* ViewCommands::makeOverlayBar() const {
    auto* bar = new QToolBar(tr("Overlays"));
    bar->setObjectName("overlayBar");
    bar->setToolButtonStyle(Qt::ToolButtonTextOnly);
    bar->setFixedHeight(34); // With or without switches, so that the sphere holds still.
    const auto addSpring = [bar] {
        auto* spring = new QWidget;
        spring->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
        bar->addWidget(spring);
    };
    for (QAction* action : m_projections->barActions()) {
        addToToolBar(*bar, action);
    }
    addSpring();
    for (QAction* action : m_overlayActions) {
        bar->addAction(action);
    }
    addSpring();
    return bar;
}

} // namespace steradian::app
