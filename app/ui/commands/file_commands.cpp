#include "ui/commands/file_commands.h"

#include "background/background.h"
#include "io/regions/region_scene.h"
#include "io/safe_write.h"
#include "io/scene/embedded_scene.h"
#include "io/scene/scene_file.h"
#include "kinds/paper_figures.h"
#include "lessons/lesson.h"
#include "text/files.h"
#include "text/problem.h"
#include "text/text.h"
#include "ui/commands/mesh_commands.h"
#include "ui/commands/recovery_offer.h"
#include "widgets/actions.h"
#include "widgets/messages.h"
#include "widgets/style.h"

#include <QApplication>
#include <QClipboard>
#include <QFileDialog>
#include <QMenu>
#include <QRegularExpression>
#include <QSettings>
#include <QToolBar>

namespace steradian::app {
namespace {

constexpr const char* recentKey = "recentFiles";
constexpr qsizetype mostRecent = 9;

QStringList recentFiles() {
    return QSettings().value(recentKey).toStringList();
}

constexpr const char* tablePatterns = "*.csv *.tsv *.txt *.dat *.tbl *.ecsv *.gmt *.hor";
constexpr const char* regionPatterns = "*.geojson *.json *.kml *.wkt *.reg *.stcs *.adql";

QString importFilter() {
    return FileCommands::tr("Tables and regions (%1 %2);;Tables (%1);;GeoJSON, KML, WKT, DS9 and STC-S (%2);;"
                            "All files (*)")
        .arg(tablePatterns, regionPatterns);
}

QString openFilter() {
    return FileCommands::tr("All that can be opened (%1 %2 %3 %4 %5 %6);;Scenes and lessons (%1);;Tables (%2);;"
                            "GeoJSON, KML, WKT, DS9 and STC-S (%3);;Meshes (%4);;View3D surfaces (%5);;"
                            "Exported pictures and pages (%6);;All files (*)")
        .arg("*.steradian *.steradian-lesson", tablePatterns, regionPatterns, "*.stl *.obj *.ply", "*.vs3",
             "*.png *.svg *.html");
}

QString sceneFilter() {
    return FileCommands::tr("Steradian scenes (*.steradian);;All files (*)");
}

} // namespace

void addRecentFile(const QString& path) {
    QStringList recent = recentFiles();
    recent.removeAll(path);
    recent.prepend(path);
    QSettings().setValue(recentKey, recent.mid(0, mostRecent));
}

void writeFromWindow(const QString& path, const QByteArray& bytes) {
    // A file is written here: a worker would go on writing it after the user was told that it had stopped.
    isStream(path) ? Background::await([path, bytes] { writeSafely(path, bytes); }) : writeSafely(path, bytes);
}

FileCommands::FileCommands(Workspace& workspace, QWidget* window)
    : QObject(window), m_workspace(workspace), m_window(window), m_menu(new QMenu(tr("&File"), window)),
      m_recentMenu(new QMenu(tr("Open &Recent"), window)),
      m_importMesh(makeAction(
          this, {"importMesh", tr("&Mesh from a File…"), {}, {}, tr("Add the solids of an STL, OBJ or PLY file")},
          [this] {
              addMesh(QFileDialog::getOpenFileName(m_window, tr("Import a Mesh"),
                                                   QFileInfo(suggestedPath({})).path(),
                                                   tr("Meshes (*.stl *.obj *.ply);;All files (*)")));
          })),
      m_recovery(workspace) {
    QAction* openAction =
        makeAction(this, {"open", tr("&Open…"), {QKeySequence::Open}, tr("Open")}, [this] { chooseAndOpen(); });
    QAction* saveAction = makeAction(this, {"save", tr("&Save"), {QKeySequence::Save}}, [this] { save(); });
    m_toolBarActions = {openAction, saveAction};
    m_recentMenu->setObjectName("recentMenu");
    m_recentMenu->setToolTipsVisible(true);
    m_menu->addActions(
        {makeAction(this, {"new", tr("&New"), {QKeySequence::New}}, [this] { replaceScene({}); }),
         makeAction(this, {"figureOne", tr("New from the Paper's Figure &1")}, [this] { openFigureOne(); }),
         makeAction(this, {"figureThree", tr("New from the Paper's Figure &3")},
                    [this] {
                        replaceScene(figureThree(), {.overlays = Overlay::Points,
                                                     .plot = figureThreePlot(m_workspace.notation().angleUnit),
                                                     .showsPlot = true});
                    }),
         openAction, m_recentMenu->menuAction(),
         makeAction(this, {"import", tr("&Import Outlines…"), {Qt::CTRL | Qt::Key_I}},
                    [this] { chooseAndImport(TableRowsAre::Guessed); }),
         makeAction(
             this,
             {"importPoints", tr("Import Points…"), {}, {}, tr("Add a table of directions as a layer of dots")},
             [this] { chooseAndImport(TableRowsAre::Points); }),
         makeAction(this, {"importMeshFile", tr("Import a Mes&h…")}, [this] { m_importMesh->trigger(); })});
    m_menu->addSeparator();
    m_menu->addActions(
        {saveAction,
         makeAction(this, {"saveAs", tr("Save &As…"), {Qt::CTRL | Qt::SHIFT | Qt::Key_S}}, [this] { saveAs(); })});
    connect(m_menu, &QMenu::aboutToShow, this, &FileCommands::fillRecentMenu);
    connect(&workspace.document().history(), &QUndoGroup::cleanChanged, this, &FileCommands::showTitle);
    connect(&workspace, &Workspace::lentChanged, this, &FileCommands::showTitle);
    connect(&workspace, &Workspace::borrowerChanged, this, &FileCommands::showTitle);
    connect(&m_recovery, &Recovery::failed, this, &FileCommands::recoveryFailed);
}

void FileCommands::fill(QToolBar& toolBar) const {
    toolBar.addActions(m_toolBarActions);
}

void FileCommands::fillEditMenu(QMenu& menu) {
    menu.addAction(makeAction(this, {"paste", tr("Pa&ste Outlines"), {QKeySequence::Paste}},
                              [this] { paste(TableRowsAre::Guessed); }));
    menu.addAction(makeAction(this, {"pastePoints", tr("Paste Points")}, [this] { paste(TableRowsAre::Points); }));
}

void FileCommands::openFigureOne() {
    replaceScene(figureOne());
}

void FileCommands::replaceScene(const Scene& scene, const ViewState& view) {
    if (mayDiscard()) {
        m_workspace.open(MeasuredScene(scene), view);
        setPath({});
    }
}

void FileCommands::chooseAndOpen() {
    const QString path =
        QFileDialog::getOpenFileName(m_window, tr("Open"), QFileInfo(suggestedPath({})).path(), openFilter());
    if (!path.isEmpty()) {
        open(path);
    }
}

void FileCommands::chooseAndImport(TableRowsAre rows) {
    const bool isOfPoints = rows == TableRowsAre::Points;
    const QString path = QFileDialog::getOpenFileName(
        m_window, isOfPoints ? tr("Import Points") : tr("Import Outlines"), QFileInfo(suggestedPath({})).path(),
        isOfPoints ? tr("Tables (%1);;All files (*)").arg(tablePatterns) : importFilter());
    try {
        if (!path.isEmpty()) {
            importIntoScene({readBytes(path), QFileInfo(path).fileName(), ImportPreview::Always, rows});
        }
    } catch (const Problem& problem) {
        showMessage(m_window, QMessageBox::Warning, tr("Nothing was imported."), problem.within(path).message());
    }
}

void FileCommands::addMesh(const QString& path) {
    try {
        if (!path.isEmpty()) {
            importMesh(m_workspace, Background::await([path] { return readBytes(path); }), path, m_window);
        }
    } catch (const Stopped&) {
        emit done(tr("Stopped. Nothing was imported."));
    } catch (const Problem& problem) {
        showMessage(m_window, QMessageBox::Warning, tr("Nothing was imported."), problem.within(path).message());
    }
}

void FileCommands::drop(const QString& path) {
    const bool isMesh = meshFormatOf({}, path).has_value();
    if (isMesh && m_workspace.measured().hasSight() && !m_workspace.isLent()) {
        addMesh(path);
    } else { // The figure that the program starts with is nobody's work.
        openOrAddPoints(path, !m_workspace.isLent() && m_workspace.scene() != MeasuredScene(figureOne()).scene());
    }
}

void FileCommands::paste(TableRowsAre rows) {
    const QString text = QGuiApplication::clipboard()->text();
    if (text.trimmed().isEmpty()) {
        emit done(tr("There is no table or region on the clipboard."));
    } else {
        importIntoScene({text.toUtf8(), tr("the clipboard"), ImportPreview::IfInDoubt, rows});
    }
}

void FileCommands::importIntoScene(const ImportRequest& request) {
    std::optional<SceneFile> file;
    try {
        file = importOutlinesOrPoints(request, m_workspace.scene(),
                                      importTargetOf(m_workspace.scene(), m_workspace.view()),
                                      m_workspace.notation(), m_window);
    } catch (const Stopped&) {
        emit done(tr("Stopped. Nothing was imported."));
    }
    if (file) {
        file->measured.scene().catalogues.isEmpty() ? addOutlines(*file) : addPoints(*file);
    }
}

void FileCommands::addPoints(const SceneFile& file) {
    const bool wasEmpty = m_workspace.scene().shapes.isEmpty() && m_workspace.scene().catalogues.isEmpty();
    const Refusal refusal = m_workspace.document().edit(tr("Import Points"), [&file](Scene& scene, Selection&) {
        addCatalogue(scene, file.measured.scene().catalogues.first());
    });
    if (refusal) {
        showMessage(m_window, QMessageBox::Warning, tr("Nothing was imported."), *refusal);
    } else if (wasEmpty) {
        m_workspace.display().adopt(file.view);
    }
}

void FileCommands::addOutlines(const SceneFile& file) {
    const Refusal refusal = m_workspace.document().edit(
        tr("Import Outlines"), [imported = file.measured.scene()](Scene& scene, Selection& selection) {
            selection = {{addRegionsOf(imported, scene)}};
        });
    if (refusal) {
        showMessage(m_window, QMessageBox::Warning, tr("Nothing was imported."), *refusal);
    } else {
        m_workspace.display().adopt(file.view);
    }
}

std::optional<SceneFile> FileCommands::read(const QString& path, const Scene& pointsTarget) {
    return naming(path, [&]() -> std::optional<SceneFile> {
        const QByteArray bytes = Background::await([path] { return readBytes(path); });
        if (const QByteArray file = unwrappedFile(bytes); isLesson(file, path)) {
            emit lessonFound(file, path);
            return std::nullopt;
        }
        const FileKind kind = kindOfFile(bytes, path);
        if (kind == FileKind::Mesh) {
            return openMesh(bytes, path, m_window);
        }
        if (kind == FileKind::Table || kind == FileKind::Regions) {
            return importOutlinesOrPoints({bytes, QFileInfo(path).fileName()}, pointsTarget, {},
                                          m_workspace.notation(), m_window);
        }
        return Background::await([bytes, path] { return parseFile(bytes, path); });
    });
}

void FileCommands::open(const QString& path) {
    openOrAddPoints(path, false);
}

void FileCommands::openOrAddPoints(const QString& path, bool addsPoints) {
    try {
        // It is read first, so that a bad file raises no question about unsaved work.
        std::optional<SceneFile> file = read(path, addsPoints ? m_workspace.scene() : Scene());
        if (addsPoints && file && file->kind == FileKind::Table && !file->measured.scene().catalogues.isEmpty()) {
            addPoints(*file);
            return;
        }
        const bool mayBeSavedOver = m_workspace.isModified() && QFileInfo(path) == QFileInfo(m_path);
        if (!file || !mayDiscard()) {
            return;
        }
        if (mayBeSavedOver) {
            file = Background::await([path] { return loadScene(path); });
        }
        // Saving must never put a scene in the place of a table, a picture or an example.
        const bool isOwnScene = path != u'-' && !path.startsWith(u':') && file->kind == FileKind::Scene;
        show(*file, isOwnScene ? QFileInfo(path).absoluteFilePath() : QString());
    } catch (const Stopped&) {
        emit done(tr("Stopped. Nothing was opened."));
    } catch (const Problem& problem) {
        showMessage(m_window, QMessageBox::Warning, tr("The scene cannot be opened."), problem.message());
    }
}

void FileCommands::show(const SceneFile& file, const QString& path) {
    const auto withFirstMeans = [measured = file.measured, shown = file.view.measure] {
        return measured.coarse(shown);
    };
    m_workspace.open(file.measured.source() != nullptr ? Background::await(withFirstMeans) : file.measured,
                     file.view, file.angleUnit);
    setPath(path);
    if (file.kind == FileKind::Vs3) {
        emit surfacesOpened();
    }
    if (!file.warnings.isEmpty()) {
        showMessage(m_window, QMessageBox::Information, tr("The scene is open, with warnings."),
                    firstLines(sentencesOf(file.warnings)));
    }
}

void FileCommands::offerRecovery() {
    const auto recover = [this](const Recovery::Orphan& orphan) {
        if (!mayDiscard()) {
            return false;
        }
        show(Background::await([path = orphan.path] { return loadScene(path); }), {});
        m_workspace.document().undoStack().resetClean();
        m_recovery.adopt(orphan);
        return true;
    };
    try {
        offerOrphans(m_window, "steradian", tr("Open the unsaved scene of %1?"), recover);
    } catch (const Stopped&) {
        emit done(tr("Stopped. The work will be offered again."));
    }
}

bool FileCommands::mayDiscard() {
    if (!m_workspace.askBack()) {
        return false;
    }
    if (!m_workspace.isModified()) {
        return true;
    }
    const auto answer =
        ask(m_window, tr("Save the changes to this scene?"), tr("Unless you save them, they will be lost."),
            {QMessageBox::Save, QMessageBox::Discard, QMessageBox::Cancel});
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

bool FileCommands::save() {
    if (Borrower* borrower = m_workspace.borrower()) {
        return borrower->save();
    }
    return m_path.isEmpty() || m_workspace.isLent() ? saveAs() : saveTo(m_path);
}

bool FileCommands::saveAs() {
    if (Borrower* borrower = m_workspace.borrower()) {
        return borrower->saveAs();
    }
    const QString path = askSavePath(m_window, tr("Save As"),
                                     suggestedPath(m_workspace.isLent() ? tr("step.steradian") : "steradian"),
                                     sceneFilter(), "steradian");
    return !path.isEmpty() && saveTo(path);
}

bool FileCommands::saveTo(const QString& path) {

    try {
        writeFromWindow(
            path, Background::await([snapshot = m_workspace.snapshot()] { return serializeScene(snapshot); }));
    } catch (const Stopped&) {
        emit done(tr("Stopped. The scene was not saved."));
        return false;
    } catch (const Problem& problem) {
        showMessage(m_window, QMessageBox::Critical, tr("The scene was not saved."), problem.message());
        return false;
    }
    if (!m_workspace.isLent()) { // A lesson's scene is saved as a copy.
        m_workspace.document().undoStack().setClean();
        setPath(path);
    }
    emit done(tr("Saved %1").arg(path));
    return true;
}

void FileCommands::showTitle() {
    const QString untitled =
        m_workspace.scene().title.isEmpty() ? tr("Untitled") : labelText(m_workspace.scene().title, 60);
    QString name = m_path.isEmpty() ? untitled : QFileInfo(m_path).fileName();
    const Borrower* borrower = m_workspace.borrower();
    if (m_workspace.isLent()) {
        name = borrower != nullptr ? borrower->name() : tr("Lesson");
    }
    m_window->setWindowTitle(tr("%1[*] – Steradian").arg(name.replace("[*]", "[*][*]")));
    m_window->setWindowModified(borrower != nullptr ? borrower->isModified()
                                                    : m_workspace.isModified() && !m_workspace.isLent());
}

void FileCommands::setPath(const QString& path) {
    m_path = path;
    showTitle();
    if (!path.isEmpty()) {
        addRecentFile(path);
    }
}

QString FileCommands::suggestedPath(const QString& suffix, const QString& title) const {
    static const QRegularExpression unfit(R"([^\w -])", QRegularExpression::UseUnicodePropertiesOption);
    const QDir folder = QFileInfo(m_path.isEmpty() ? recentFiles().value(0) : m_path).dir();
    const QString own = m_path.isEmpty() ? tr("scene") : QFileInfo(m_path).completeBaseName();
    const QString name = QString(title).remove(unfit).trimmed();
    return folder.filePath((name.isEmpty() ? own : name) + u'.' + suffix);
}

void FileCommands::fillRecentMenu() {
    m_recentMenu->clear();
    for (const QString& path : recentFiles()) {
        const QString text = QString("&%1  %2").arg(QString::number(m_recentMenu->actions().size() + 1),
                                                    withoutMnemonics(QFileInfo(path).fileName()));

        m_recentMenu->addAction(
            makeAction(m_recentMenu, {"", text, {}, {}, asPlainToolTip(path)}, [this, path] { open(path); }));
    }
    m_recentMenu->setEnabled(!m_recentMenu->isEmpty());
}

} // namespace steradian::app
