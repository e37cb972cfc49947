#include "ui/main_window.h"

#include "ui/edit_commands.h"
#include "ui/export_commands.h"
#include "ui/file_commands.h"
#include "ui/help_menu.h"
#include "ui/plot_commands.h"
#include "ui/shape_list.h"
#include "ui/shapes_panel.h"
#include "ui/sphere_view.h"
#include "ui/status_line.h"
#include "ui/values_panel.h"
#include "ui/view_commands.h"
#include "widgets/actions.h"

#include <QCloseEvent>
#include <QDockWidget>
#include <QMenuBar>
#include <QMimeData>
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

QWidget* makeCentre(SphereView* view, QToolBar* overlayBar, const std::optional<QString>& openGlFault) {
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
    layout->addWidget(view, 1);
    layout->addWidget(overlayBar);
    return centre;
}

} // namespace

QString openGlAdvice(const QString& fault) {
    return MainWindow::tr(
               "OpenGL cannot be used: %1. Steradian is drawing without it, more slowly. To mend this, update "
               "the graphics driver, or install libgl1-mesa-dri and libqt63drender6 and start with "
               "LIBGL_ALWAYS_SOFTWARE=1.")
        .arg(fault);
}

MainWindow::MainWindow(const std::optional<QString>& openGlFault) : m_files(new FileCommands(m_document, this)) {
    auto* edits = new EditCommands(m_document, m_controller, this);
    auto* views = new ViewCommands(m_document, m_controller, this);
    auto* exports = new ExportCommands(m_document, *m_files, this);

    auto* view = new SphereView(m_controller, openGlFault ? ViewRenderer::Painter : ViewRenderer::Qt3D);
    auto* shapes = new ShapesPanel(m_document, edits->colourMenu());
    setCentralWidget(makeCentre(view, views->makeOverlayBar(), openGlFault));
    QDockWidget* shapesDock = addPanel(Qt::LeftDockWidgetArea, "shapesDock", tr("&Shapes Panel"), shapes);
    QDockWidget* valuesDock =
        addPanel(Qt::RightDockWidgetArea, "valuesDock", tr("V&alues Panel"), new ValuesPanel(m_document));
    QDockWidget* plotDock = addPanel(Qt::BottomDockWidgetArea, "plotDock", tr("Plot"), nullptr);
    setCorner(Qt::BottomLeftCorner, Qt::LeftDockWidgetArea);
    auto* plot = new PlotCommands(m_document, *exports, plotDock);
    connect(m_files, &FileCommands::figureThreeOpened, plot,
            [this, plot] { plot->show(figureThreePlot(m_document.notation().angleUnit)); });
    auto* status = new StatusLine(m_controller);
    statusBar()->addWidget(status, 1);
    statusBar()->setSizeGripEnabled(false);

    exports->fillFileMenu(*m_files->menu());
    exports->fillEditMenu(*edits->editMenu());
    m_files->fillEditMenu(*edits->editMenu());
    m_files->menu()->addSeparator();
    m_files->menu()->addAction(
        makeAction(this, {"quit", tr("&Quit"), {Qt::CTRL | Qt::Key_Q}}, [this] { close(); }));
    views->menu()->addActions(
        {plot->toggleAction(), shapesDock->toggleViewAction(), valuesDock->toggleViewAction()});
    for (QMenu* menu : {m_files->menu(), edits->editMenu(), edits->addMenu(), views->menu(), makeHelpMenu(this)}) {
        menuBar()->addMenu(menu);
    }

    QToolBar* toolBar = addToolBar(tr("Toolbar"));
    toolBar->setObjectName("toolBar");
    toolBar->setMovable(false);
    toolBar->setIconSize({20, 20});
    toolBar->setToolButtonStyle(Qt::ToolButtonTextUnderIcon);
    m_files->fill(*toolBar);
    exports->fill(*toolBar);
    toolBar->addSeparator();
    edits->fill(*toolBar);
    toolBar->addSeparator();
    views->fill(*toolBar);
    toolBar->addAction(plot->toggleAction());
    views->menu()->addAction(toolBar->toggleViewAction());

    ShapeList* list = &shapes->list();
    connect(view, &SphereView::menuRequested, edits, &EditCommands::showContextMenu);
    connect(list, &QWidget::customContextMenuRequested, edits,
            [=](QPoint position) { edits->showContextMenu(list->viewport()->mapToGlobal(position)); });
    connect(edits, &EditCommands::renameRequested, list, [=] {
        shapesDock->show();
        list->renameCurrent();
    });
    connect(edits, &EditCommands::refused, status, &StatusLine::showRefusal);
    connect(m_files, &FileCommands::done, status, &StatusLine::showNews);
    connect(exports, &ExportCommands::done, status, &StatusLine::showNews);

    setAcceptDrops(true);
    setContextMenuPolicy(Qt::NoContextMenu);
    restoreSettings();
    plotDock->hide();
    m_files->openFigureOne();
    view->setFocus();
}

MainWindow::~MainWindow() {
    // The children refer to the document and the controller, which would otherwise go first.
    m_document.blockSignals(true);
    m_document.undoStack().blockSignals(true);
    m_controller.blockSignals(true);
    delete takeCentralWidget();
    qDeleteAll(findChildren<QDockWidget*>());
}

QDockWidget* MainWindow::addPanel(Qt::DockWidgetArea area, const char* name, const QString& title, QWidget* panel) {
    auto* dock = new QDockWidget(title, this);
    dock->setObjectName(name);
    dock->setFeatures(QDockWidget::DockWidgetClosable);
    dock->setTitleBarWidget(new QWidget);
    dock->setWidget(panel);
    addDockWidget(area, dock);
    return dock;
}

void MainWindow::open(const QString& path) {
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
    m_document.setNotation({within("notation/solidAngleUnit", defaults.solidAngleUnit, 0, 3),
                            within("notation/angleUnit", defaults.angleUnit, 0, 1),
                            within("notation/digits", defaults.digits, 1, 15)});
}

void MainWindow::saveSettings() const {
    QSettings settings;
    settings.setValue("window/geometry", saveGeometry());
    settings.setValue("window/state", saveState());
    settings.setValue("notation/solidAngleUnit", static_cast<int>(m_document.notation().solidAngleUnit));
    settings.setValue("notation/angleUnit", static_cast<int>(m_document.notation().angleUnit));
    settings.setValue("notation/digits", m_document.notation().digits);
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(m_files->mayDiscard());
    if (event->isAccepted()) {
        saveSettings();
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
    QTimer::singleShot(0, this, [this, path = droppedPath(*event)] { open(path); });
}

} // namespace steradian::app
