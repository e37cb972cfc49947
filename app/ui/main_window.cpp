#include "ui/main_window.h"

#include "background/background.h"
#include "lessons/lesson_view.h"
#include "ui/commands/annotation_commands.h"
#include "ui/commands/authoring_commands.h"
#include "ui/commands/edit_commands.h"
#include "ui/commands/export_commands.h"
#include "ui/commands/file_commands.h"
#include "ui/commands/help_menu.h"
#include "ui/commands/matrix_commands.h"
#include "ui/commands/plot_commands.h"
#include "ui/commands/point_export.h"
#include "ui/commands/quiet_commands.h"
#include "ui/commands/teach_commands.h"
#include "ui/commands/view_commands.h"
#include "ui/panels/busy_view.h"
#include "ui/panels/catalogue_list.h"
#include "ui/panels/presentation.h"
#include "ui/panels/shape_list.h"
#include "ui/panels/shapes_panel.h"
#include "ui/panels/solve_view.h"
#include "ui/panels/status_line.h"
#include "ui/panels/values_panel.h"
#include "ui/quiet_layout.h"
#include "ui/view_area.h"
#include "widgets/actions.h"
#include "widgets/fitted_tool_bar.h"

#include <QCloseEvent>
#include <QDockWidget>
#include <QKeyEvent>
#include <QLineEdit>
#include <QMenuBar>
#include <QMimeData>
#include <QPointer>
#include <QPushButton>
#include <QScreen>
#include <QSettings>
#include <QStatusBar>
#include <QToolBar>
#include <QVBoxLayout>

namespace steradian::app {
namespace {

QString droppedPath(const QDropEvent& event) {
    return event.mimeData()->urls().value(0).toLocalFile();
}

QWidget* makeCentre(QLayout* row, QToolBar* overlayBar, const std::optional<QString>& openGlFault) {
    auto* centre = new QWidget;
    auto* layout = new QVBoxLayout(centre);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    if (openGlFault) {
        QLabel* banner = makeLabel(LabelRole::Banner, openGlAdvice(*openGlFault));
        banner->setObjectName("openGlBanner");
        banner->setTextInteractionFlags(Qt::TextSelectableByMouse);
        layout->addWidget(banner);
    }
    layout->addLayout(row, 1);
    layout->addWidget(overlayBar);
    return centre;
}

} // namespace

QString openGlAdvice(const QString& fault) {
    return MainWindow::tr(
               "OpenGL cannot be used: %1. Steradian is drawing without it, more slowly. To fix this, update "
               "the graphics driver, or install libgl1-mesa-dri and libqt63drender6 and start with "
               "LIBGL_ALWAYS_SOFTWARE=1.")
        .arg(fault);
}

struct MainWindow::Parts {
    EditCommands* edits;
    ViewCommands* views;
    ExportCommands* exports;
    TeachCommands* teach;
    ViewArea* view;
    ShapesPanel* shapes = nullptr;
    ValuesPanel* values = nullptr;
    QDockWidget* shapesDock = nullptr;
    QDockWidget* valuesDock = nullptr;
};

MainWindow::MainWindow(const std::optional<QString>& openGlFault) : m_files(new FileCommands(m_workspace, this)) {
    Parts parts{new EditCommands(m_workspace, m_controllers.sphere, m_files->importMeshAction(), this),
                new ViewCommands(m_workspace, m_controllers, this), new ExportCommands(m_workspace, *m_files, this),
                new TeachCommands(m_player, *m_files, this),
                new ViewArea(m_workspace, m_controllers, openGlFault ? ViewRenderer::Painter : ViewRenderer::Qt3D)};
    // Tab goes through the parts in the order in which they are put in.
    auto* toolBar = new FittedToolBar(tr("Toolbar"));
    addToolBar(toolBar);
    toolBar->setObjectName("toolBar");
    parts.shapes = new ShapesPanel(m_workspace, parts.edits->colourMenu());
    parts.shapesDock = addPanel(Qt::LeftDockWidgetArea, "shapesDock", tr("&Shapes Panel"), parts.shapes);
    auto* views = new QVBoxLayout;
    views->addWidget(parts.view, 1);
    m_presentation = new Presentation(*this, *parts.view, *views, m_player);
    QToolBar* overlayBar = parts.views->makeOverlayBar();
    auto* row = new QHBoxLayout;
    row->addLayout(views, 1);
    row->addWidget(m_presentation);
    setCentralWidget(makeCentre(row, overlayBar, openGlFault));
    parts.values = new ValuesPanel(m_workspace);
    parts.valuesDock = addPanel(Qt::RightDockWidgetArea, "valuesDock", tr("Va&lues Panel"), parts.values);
    QDockWidget* plotDock = addPanel(Qt::BottomDockWidgetArea, "plotDock", tr("Plot"), nullptr);
    m_plot = new PlotCommands(m_workspace, *parts.exports, plotDock);
    connect(m_plot, &PlotCommands::playingBegan, &m_controllers.space, &SpaceController::frameSweep);
    connect(m_presentation, &Presentation::magnificationChanged, m_plot, &PlotCommands::setMagnification);
    m_solving = new SolveView(m_workspace, parts.values->headline());
    parts.values->addUnderValues(m_solving);
    connect(m_solving, &SolveView::solutionsChanged, m_plot, &PlotCommands::setSolutions);
    QDockWidget* matrixDock = addPanel(Qt::BottomDockWidgetArea, "matrixDock", tr("View Factors"), nullptr);
    m_matrix = new MatrixCommands(m_workspace, *parts.exports, matrixDock);
    setCorner(Qt::BottomLeftCorner, Qt::LeftDockWidgetArea);

    auto* annotations = new AnnotationCommands(m_workspace, m_controllers, *parts.edits->addMenu(), this);
    makeMenus(parts);
    makeToolBar(parts);
    makeStatusBar(parts);
    m_quiet = new QuietLayout(
        *this, m_player,
        {views, row, {toolBar, statusBar(), overlayBar, parts.shapesDock, parts.valuesDock, matrixDock}});
    connectLessons(parts);
    const EditorLayout::Places editorPlaces{addPanel(Qt::TopDockWidgetArea, "stepsDock", tr("Steps"), nullptr),
                                            addPanel(Qt::RightDockWidgetArea, "editorDock", tr("Step"), nullptr),
                                            parts.valuesDock, views, m_presentation};
    m_authoring = new AuthoringCommands(*this, {m_editor, m_player, *m_files, *parts.teach, editorPlaces});
    m_presentation->setClutter({menuBar(), toolBar, statusBar(), overlayBar, parts.shapesDock, parts.valuesDock});

    ShapeList* list = &parts.shapes->list();
    connect(parts.view, &ViewArea::menuRequested, parts.edits,
            [this, parts, annotations](QPoint position, Projection projection, const QString& label) {
                if (m_player.isQuiet()) {
                    return;
                }
                annotations->showMenu(position, projection, [&](const QList<QAction*>& adding) {
                    parts.edits->showContextMenu(position, parts.views->actionsForMenu(projection, label), adding);
                });
            });
    connect(list, &QWidget::customContextMenuRequested, this,
            [=](QPoint position) { parts.edits->showContextMenu(list->viewport()->mapToGlobal(position)); });
    connect(parts.edits, &EditCommands::renameRequested, list, [this, parts, list] {
        m_presentation->setPresenting(false);
        parts.shapesDock->show();
        list->renameCurrent();
    });
    for (const ViewController* controller : m_controllers.all()) {
        connect(controller, &ViewController::escaped, this, &MainWindow::escape);
    }

    // Not the panels' own: Wayland ends a program whose full-screen window grows past the screen.
    setMinimumSize(800, 480);
    setAcceptDrops(true);
    setContextMenuPolicy(Qt::NoContextMenu);
    restoreSettings();
    for (QDockWidget* dock : {plotDock, matrixDock, editorPlaces.strip, editorPlaces.panel}) {
        dock->hide();
    }
    m_files->openFigureOne();
    parts.view->setFocus();
}

bool MainWindow::stopLongWork() {
    const bool plotWasBusy = m_plot->stopLongWork();
    const bool matrixWasBusy = m_matrix->stopLongWork();
    const bool wasSolving = m_solving->stopLongWork();
    const bool wasMeasuring = m_workspace.document().isMeasuring();
    if (wasMeasuring) { // For a slider that is held.
        m_workspace.document().keepPreview();
        emit m_workspace.interrupted();
    }
    return plotWasBusy || matrixWasBusy || wasSolving || wasMeasuring;
}

void MainWindow::escape() {
    if (stopLongWork()) {
        return;
    }
    if (!m_presentation->isPresenting()) {
        m_workspace.document().select({});
    } else {
        m_presentation->setPresenting(false);
    }
}

void MainWindow::makeMenus(const Parts& parts) {
    QMenu* file = m_files->menu();
    parts.exports->fillFileMenu(*file, m_plot->exportAnimationAction(), parts.shapes->catalogues().exportAction());
    connect(
        &parts.shapes->catalogues(), &CatalogueList::exportRequested, this,
        [this, parts](const Catalogue& catalogue) { exportPoints(m_workspace, catalogue, *parts.exports, this); });
    file->addSeparator();
    file->addAction(makeAction(this, {"quit", tr("&Quit"), {Qt::CTRL | Qt::Key_Q}}, [this] { close(); }));
    parts.edits->editMenu()->addAction(
        makeAction(this, {"solve", tr("Solve for a Value…"), {Qt::Key_Equal}}, [this, parts] {
            m_presentation->setPresenting(false);
            parts.valuesDock->show();
            m_solving->askForValue();
        }));
    parts.views->fillEditMenu(*parts.edits->editMenu());
    parts.exports->fillEditMenu(*parts.edits->editMenu());
    m_files->fillEditMenu(*parts.edits->editMenu());
    parts.views->menu()->addActions({m_plot->toggleAction(), m_matrix->toggleAction(),
                                     parts.shapesDock->toggleViewAction(), parts.valuesDock->toggleViewAction(),
                                     findChild<QToolBar*>("toolBar")->toggleViewAction()});
    parts.teach->menu()->addSeparator();
    parts.teach->menu()->addActions({m_presentation->toggleAction(), m_plot->playAction()});
    parts.teach->menu()->addActions(m_presentation->partActions());
    for (QMenu* menu : {file, parts.edits->editMenu(), parts.edits->addMenu(), parts.views->menu(),
                        parts.teach->menu(), makeHelpMenu(this)}) {
        menuBar()->addMenu(menu);
        addActions(menu->actions()); // Their shortcuts must work while the menus are hidden.
    }
}

void MainWindow::makeToolBar(const Parts& parts) {
    QToolBar& toolBar = *findChild<QToolBar*>("toolBar");
    toolBar.setMovable(false);
    toolBar.setIconSize({20, 20});
    m_files->fill(toolBar);
    parts.exports->fill(toolBar);
    toolBar.addSeparator();
    parts.edits->fill(toolBar);
    toolBar.addSeparator();
    parts.views->fill(toolBar);
    toolBar.addAction(m_plot->toggleAction());
    toolBar.addSeparator();
    parts.teach->fill(toolBar);
    toolBar.addAction(m_presentation->toggleAction());
}

void MainWindow::makeStatusBar(const Parts& parts) {
    auto* status = new StatusLine(m_controllers);
    statusBar()->addWidget(status, 1);
    statusBar()->addPermanentWidget(new BusyView(m_workspace.document()));
    statusBar()->setSizeGripEnabled(false);
    connect(&Background::instance(), &Background::stopped, status, [status] { status->showNews(tr("Stopped.")); });
    connect(parts.edits, &EditCommands::refused, status, &StatusLine::showRefusal);
    connect(&m_workspace.document(), &Document::remarked, status, &StatusLine::showNews);
    connect(m_files, &FileCommands::recoveryFailed, status, &StatusLine::showRefusal);
    connect(m_files, &FileCommands::done, status, &StatusLine::showNews);
    connect(parts.exports, &ExportCommands::done, status, &StatusLine::showNews);
}

void MainWindow::connectLessons(const Parts& parts) {
    auto* lesson = new LessonView(m_player, LessonView::Setting::Panel);
    lesson->setParent(parts.shapes);
    lesson->hide();
    connect(lesson, &LessonView::nextRequested, parts.teach, &TeachCommands::goOn);
    connect(lesson, &LessonView::previousRequested, parts.teach, &TeachCommands::goBack);
    connect(m_quiet, &QuietLayout::nextRequested, parts.teach, &TeachCommands::goOn);
    connect(m_quiet, &QuietLayout::previousRequested, parts.teach, &TeachCommands::goBack);
    new QuietCommands(*this, m_player, *parts.teach->menu());
    connect(&m_player, &LessonPlayer::stepChanged, this, [=, this] { arrangeForLesson(parts, lesson); });
    connect(m_presentation, &Presentation::presentingChanged, this, [=, this] {
        if (m_player.step() != nullptr) {
            arrangeForLesson(parts, lesson);
        } else {
            m_quiet->arrange(m_presentation->isPresenting());
        }
    });
}

void MainWindow::arrangeForLesson(const Parts& parts, QWidget* lesson) {
    // The focus must not be in a field, which takes the next shortcut for typing. A button that goes would pass it
    // on to one, so it waits in the view.
    const QPointer<QPushButton> button = qobject_cast<QPushButton*>(focusWidget());
    parts.view->setFocus();
    if (m_player.isQuiet()) {
        m_controllers.sphere.setDrawingPolygon(false);
    }
    m_presentation->setStandingAside(m_player.isQuiet());
    m_quiet->arrange(m_presentation->isPresenting());

    const LessonStep* step = m_player.isQuiet() ? nullptr : m_player.step();
    parts.shapes->setLesson(step != nullptr && !m_player.isExploring() ? lesson : nullptr);
    parts.values->showMonteCarlo(step != nullptr && step->showsMonteCarlo);
    parts.values->showEquation(step != nullptr ? step->equation : std::nullopt);
    if (!m_presentation->isPresenting() && step != nullptr) {
        parts.shapesDock->show();
        parts.valuesDock->show();
    }
    if (!m_player.isQuiet()) {
        resizeDocks({parts.shapesDock}, {parts.shapes->sizeHint().width()}, Qt::Horizontal);
    }
    if (button != nullptr && button->isVisible() && button->isEnabled()) {
        button->setFocus();
    }
}

MainWindow::~MainWindow() {
    // The children refer to the document and the controllers, which would otherwise go first.
    m_workspace.blockSignals(true);
    m_editor.blockSignals(true);
    m_workspace.document().blockSignals(true);
    m_workspace.display().blockSignals(true);
    m_workspace.document().history().blockSignals(true);
    for (ViewController* controller : m_controllers.all()) {
        controller->blockSignals(true);
    }
    delete takeCentralWidget();
    qDeleteAll(findChildren<QDockWidget*>());
    delete m_files;
}

void MainWindow::offerRecovery() {
    m_files->offerRecovery();
    m_authoring->offerRecovery();
}

QDockWidget* MainWindow::addPanel(Qt::DockWidgetArea area, const char* name, const QString& title, QWidget* panel) {
    auto* dock = new QDockWidget(title, this);
    dock->setObjectName(name);
    dock->setFeatures(QDockWidget::DockWidgetClosable);
    auto* noTitle = new QWidget;
    (new QHBoxLayout(noTitle))->setContentsMargins({}); // Without a layout its height would be −1.
    dock->setTitleBarWidget(noTitle);
    dock->setWidget(panel);
    addDockWidget(area, dock);
    return dock;
}

void MainWindow::prepareFor(CommandScope scope) {
    // A shortcut does not take the focus, so what is being typed would be left out.
    if (auto* field = qobject_cast<QLineEdit*>(focusWidget()); field != nullptr && field->isModified()) {
        field->clearFocus();
    }
    emit m_workspace.interrupted();
    if (scope == CommandScope::Scene || !m_plot->isPlaying()) {
        m_workspace.document().commitPreview();
    }
}

void MainWindow::open(const QString& path) {
    prepareFor(CommandScope::Scene);
    m_files->open(path);
}

void MainWindow::restoreSettings() {
    const QSettings settings;
    if (!restoreGeometry(settings.value("window/geometry").toByteArray())) {
        constexpr QSize comfortable(1280, 800);
        const QSize available = screen()->availableSize();
        resize(comfortable.boundedTo(available));
        // The frame must fit too, and only the window manager knows how large that is.
        if (available.width() <= comfortable.width() || available.height() <= comfortable.height() + 40) {
            setWindowState(Qt::WindowMaximized);
        }
    }
    restoreState(settings.value("window/state").toByteArray());

    const auto within = [&](const char* key, auto fallback, int least, int most) {
        return static_cast<decltype(fallback)>(
            std::clamp(settings.value(key, static_cast<int>(fallback)).toInt(), least, most));
    };
    const Notation defaults;
    m_workspace.display().setNotation({within("notation/solidAngleUnit", defaults.solidAngleUnit, 0, 3),
                                       within("notation/angleUnit", defaults.angleUnit, 0, 1),
                                       within("notation/digits", defaults.digits, 1, 15)});
}

void MainWindow::saveSettings() const {
    QSettings settings;
    settings.setValue("window/geometry", saveGeometry());
    settings.setValue("window/state", saveState());
    settings.setValue("notation/solidAngleUnit", static_cast<int>(m_workspace.ownWork().notation.solidAngleUnit));
    settings.setValue("notation/angleUnit", static_cast<int>(m_workspace.notation().angleUnit));
    settings.setValue("notation/digits", m_player.ownDigits());
}

void MainWindow::closeEvent(QCloseEvent* event) {
    if (Background::instance().isWaiting()) {
        Background::instance().stop();
        QTimer::singleShot(10, this, &QWidget::close); // Once what was waiting has unwound.
        event->ignore();
        return;
    }
    if (m_workspace.document().isMeasuring()) {
        m_workspace.document().cancelPreview();
    }
    prepareFor(CommandScope::Scene);
    event->setAccepted(m_files->mayDiscard());
    if (event->isAccepted()) {
        m_presentation->setPresenting(false);
        m_quiet->restoreClutter();
        saveSettings();
    }
}

void MainWindow::keyPressEvent(QKeyEvent* event) {
    if (event->key() != Qt::Key_Escape) {
        QMainWindow::keyPressEvent(event);
    } else if (!stopLongWork() && m_presentation->isPresenting()) {
        m_presentation->toggleAction()->trigger();
    }
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (!droppedPath(*event).isEmpty()) {
        event->setDropAction(Qt::CopyAction);
        event->accept();
    }
}

void MainWindow::dropEvent(QDropEvent* event) {
    // Never a move, after which the source would delete the file. And not now: a question would hold up the source.
    event->setDropAction(Qt::CopyAction);
    event->accept();
    QTimer::singleShot(0, this, [this, path = droppedPath(*event)] {
        prepareFor(CommandScope::Scene);
        m_files->drop(path);
    });
}

} // namespace steradian::app
