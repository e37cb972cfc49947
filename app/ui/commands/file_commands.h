#pragma once

#include "document/recovery.h"
#include "document/workspace.h"
#include "io/scene/scene_file.h"
#include "ui/dialogs/table_import.h"

class QAction;
class QMenu;
class QToolBar;

namespace steradian::app {

/// New, Open, Save and the recent files: the tie between the Document and a file.
class FileCommands : public QObject {
    Q_OBJECT

public:
    FileCommands(Workspace& workspace, QWidget* window);

    [[nodiscard]] QMenu* menu() const { return m_menu; }
    void fill(QToolBar& toolBar) const;
    void fillEditMenu(QMenu& menu);

    [[nodiscard]] QAction* importMeshAction() const { return m_importMesh; }

    /// A scene, a mesh, a table, regions or an exported picture. A bad file gets a message, and leaves the open
    /// scene untouched.
    void open(const QString& path);
    /// Opens a dropped file. Unlike with `open`, a mesh joins the solids that are there already, and a table
    /// of points joins the scene.
    void drop(const QString& path);
    void openFigureOne();
    /// Offers the work that a program which was killed has left.
    void offerRecovery();

    /// Asks about unsaved work. False if the user wants to stay with it.
    [[nodiscard]] bool mayDiscard();

    /// Beside the scene's file, with another suffix. It has the file's name, unless a title is given.
    [[nodiscard]] QString suggestedPath(const QString& suffix, const QString& title = {}) const;

signals:
    void done(const QString& message);

    void lessonFound(const QByteArray& bytes, const QString& path);
    /// A file of View3D has been opened, which is made for its view factors.
    void surfacesOpened();
    void recoveryFailed(const QString& reason);

private:
    /// Unless the user wants to stay with unsaved work.
    void replaceScene(const Scene& scene, const ViewState& view = {.overlays = newSceneOverlays});
    /// A table of points is read for the scene `pointsTarget`.
    [[nodiscard]] std::optional<SceneFile> read(const QString& path, const Scene& pointsTarget);
    void openOrAddPoints(const QString& path, bool addsPoints);
    void show(const SceneFile& file, const QString& path);
    void showTitle();
    void chooseAndImport(TableRowsAre rows);
    void addMesh(const QString& path);
    void paste(TableRowsAre rows);
    void importIntoScene(const ImportRequest& request);
    void addOutlines(const SceneFile& file);
    void addPoints(const SceneFile& file);
    void chooseAndOpen();
    bool save();
    bool saveAs();
    bool saveTo(const QString& path);
    void setPath(const QString& path);
    void fillRecentMenu();

    Workspace& m_workspace;
    QWidget* m_window;
    QMenu* m_menu;
    QMenu* m_recentMenu;
    QAction* m_importMesh;
    QList<QAction*> m_toolBarActions;
    /// Empty until the scene has been saved or opened.
    QString m_path;
    Recovery m_recovery;
};

/// Works like `writeSafely`, but the window goes on painting while a named pipe waits for its reader. Throws
/// Stopped.
void writeFromWindow(const QString& path, const QByteArray& bytes);

/// Puts a file at the top of File → Open Recent.
void addRecentFile(const QString& path);

} // namespace steradian::app
