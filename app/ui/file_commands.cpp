#include "ui/file_commands.h"

#include "io/files.h"
#include "io/scene_file.h"
#include "model/edits.h"
#include "model/problem.h"
#include "ui/actions.h"
#include "ui/messages.h"
#include "ui/style.h"

#include <QApplication>
#include <QFileDialog>
#include <QLineEdit>
#include <QMenu>
#include <QSettings>
#include <QToolBar>

namespace steradian::app {
namespace {

constexpr const char* recentKey = "recentFiles";
constexpr qsizetype mostRecent = 9;

QStringList recentFiles() {
    return QSettings().value(recentKey).toStringList();
}

QString sceneFilter() {
    return FileCommands::tr("Steradian scenes (*.steradian);;All files (*)");
}

} // namespace

FileCommands::FileCommands(Document& document, QWidget* window)
    : QObject(window), m_document(document), m_window(window), m_menu(new QMenu(tr("&File"), window)),
      m_recentMenu(new QMenu(tr("Open &Recent"), window)) {
    QAction* openAction =
        makeAction(this, {"open", tr("&Open…"), {QKeySequence::Open}, tr("Open")}, [this] { chooseAndOpen(); });
    QAction* saveAction = makeAction(this, {"save", tr("&Save"), {QKeySequence::Save}}, [this] { save(); });
    m_toolBarActions = {openAction, saveAction};
    m_recentMenu->setObjectName("recentMenu");
    m_recentMenu->setToolTipsVisible(true);
    m_menu->addActions({makeAction(this, {"new", tr("&New"), {QKeySequence::New}}, [this] { replaceScene({}); }),
                        makeAction(this, {"figureOne", tr("New from &Figure 1")}, [this] { openFigureOne(); }),
                        openAction, m_recentMenu->menuAction()});
    m_menu->addSeparator();
    m_menu->addActions(
        {saveAction,
         makeAction(this, {"saveAs", tr("Save &As…"), {Qt::CTRL | Qt::SHIFT | Qt::Key_S}}, [this] { saveAs(); })});
    connect(m_menu, &QMenu::aboutToShow, this, &FileCommands::fillRecentMenu);
    connect(&document.undoStack(), &QUndoStack::cleanChanged, window,
            [window](bool clean) { window->setWindowModified(!clean); });
}

void FileCommands::fill(QToolBar& toolBar) const {
    toolBar.addActions(m_toolBarActions);
}

void FileCommands::openFigureOne() {
    replaceScene(figureOne());
}

void FileCommands::replaceScene(const Scene& scene) {
    if (mayDiscard()) {
        m_document.reset(MeasuredScene(scene), {});
        setPath({});
    }
}

void FileCommands::chooseAndOpen() {
    const QString path =
        QFileDialog::getOpenFileName(m_window, tr("Open"), QFileInfo(suggestedPath({})).path(), sceneFilter());
    if (!path.isEmpty()) {
        open(path);
    }
}

void FileCommands::open(const QString& path) {
    try {
        // It is read first, so that a bad file raises no question about unsaved work.
        SceneFile file = loadScene(path);
        const bool mayBeSavedOver = m_document.isModified() && QFileInfo(path) == QFileInfo(m_path);
        if (!mayDiscard()) {
            return;
        }
        if (mayBeSavedOver) {
            file = loadScene(path);
        }
        Notation notation = m_document.notation();
        notation.angleUnit = file.angleUnit;
        m_document.setNotation(notation);
        m_document.reset(std::move(file.measured), file.view);
        setPath(path == u'-' ? QString() : QFileInfo(path).absoluteFilePath());
        if (!file.warnings.isEmpty()) {
            showMessage(m_window, QMessageBox::Information, tr("The scene is open, with warnings."),
                        firstLines(file.warnings));
        }
    } catch (const Problem& problem) {
        showMessage(m_window, QMessageBox::Warning, tr("The scene cannot be opened."), problem.message());
    }
}

bool FileCommands::mayDiscard() {
    commitTyping();
    if (!m_document.isModified()) {
        return true;
    }
    const auto answer =
        ask(m_window, tr("Save the changes to this scene?"), tr("Unless you save them, they will be lost."),
            {QMessageBox::Save, QMessageBox::Discard, QMessageBox::Cancel});
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

bool FileCommands::save() {
    return m_path.isEmpty() ? saveAs() : saveTo(m_path);
}

bool FileCommands::saveAs() {
    const QString path =
        askSavePath(m_window, tr("Save As"), suggestedPath("steradian"), sceneFilter(), "steradian");
    return !path.isEmpty() && saveTo(path);
}

bool FileCommands::saveTo(const QString& path) {
    commitTyping();
    try {
        writeAtomically(path,
                        serializeScene(m_document.scene(), m_document.view(), m_document.notation().angleUnit));
    } catch (const Problem& problem) {
        showMessage(m_window, QMessageBox::Critical, tr("The scene was not saved."), problem.message());
        return false;
    }
    m_document.undoStack().setClean();
    setPath(path);
    emit done(tr("Saved %1").arg(path));
    return true;
}

void FileCommands::commitTyping() {
    // A shortcut does not take the focus, so what is being typed would be left out.
    if (auto* field = qobject_cast<QLineEdit*>(m_window->focusWidget())) {
        field->clearFocus();
    }
}

void FileCommands::setPath(const QString& path) {
    m_path = path;
    const QString name = path.isEmpty() ? tr("Untitled") : QFileInfo(path).fileName().replace("[*]", "[*][*]");
    m_window->setWindowTitle(tr("%1[*] – Steradian").arg(name));
    if (!path.isEmpty()) {
        QStringList recent = recentFiles();
        recent.removeAll(path);
        recent.prepend(path);
        QSettings().setValue(recentKey, recent.mid(0, mostRecent));
    }
}

QString FileCommands::suggestedPath(const QString& suffix) const {
    const QDir folder = QFileInfo(m_path.isEmpty() ? recentFiles().value(0) : m_path).dir();
    return folder.filePath((m_path.isEmpty() ? tr("scene") : QFileInfo(m_path).completeBaseName()) + u'.' + suffix);
}

void FileCommands::fillRecentMenu() {
    m_recentMenu->clear();
    for (const QString& path : recentFiles()) {
        const QString text = QString("&%1  %2").arg(QString::number(m_recentMenu->actions().size() + 1),
                                                    withoutMnemonics(QFileInfo(path).fileName()));
        m_recentMenu->addAction(text, this, [this, path] { open(path); })->setToolTip(asPlainToolTip(path));
    }
    m_recentMenu->setEnabled(!m_recentMenu->isEmpty());
}

} // namespace steradian::app
