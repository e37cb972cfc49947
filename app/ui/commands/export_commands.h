#pragma once

#include "document/workspace.h"
#include "io/outlines/outline_format.h"

class QAction;
class QMenu;
class QToolBar;

namespace steradian::app {

class FileCommands;
struct PictureOptions;

/// Pictures, values and outlines, to files and to the clipboard.
class ExportCommands : public QObject {
    Q_OBJECT

public:
    ExportCommands(Workspace& workspace, const FileCommands& files, QWidget* window);

    /// Adds the Export menu, with these two actions of other parts of the window.
    void fillFileMenu(QMenu& menu, QAction* animation, QAction* points) const;
    void fillEditMenu(QMenu& menu) const;
    void fill(QToolBar& toolBar) const;

    /// It is called on the GUI thread, with a copy that it can hand to a worker.
    using Content = std::function<QByteArray(const Snapshot&)>;

    /// Asks for a path and writes the content there, or says why not. Returns whether it was written.
    /// The file is named after the scene's, unless a `name` is given.
    bool exportFile(const QString& title, const QString& suffix, const Content& content, const QString& name = {});
    /// The same for a picture. A name that ends in another format's suffix asks for that format.
    void exportPictureFile(const QString& title, PictureOptions options,
                           const std::function<QByteArray(const Snapshot&, const PictureOptions&)>& content);
    [[nodiscard]] const FileCommands& files() const { return m_files; }

signals:
    void done(const QString& message);

private:
    void exportPicture();
    /// Empty if the user cancels, and nothing is then written.
    [[nodiscard]] QString askPath(const QString& title, const QString& suffix, const QString& name = {});
    /// Returns whether the file was written.
    bool write(const QString& path, const Content& content);

    void makeOutlineActions();
    void exportOutlineFile();
    void copyOutline(OutlineFormat format);

    void copyPicture();
    void copyText(const std::function<QString(const Snapshot&)>& text,
                  const QString& news = tr("Copied the values of all shapes."));
    void copyWorking();

    Workspace& m_workspace;
    const FileCommands& m_files;
    QWidget* m_window;
    QList<QAction*> m_fileActions;
    QList<QAction*> m_copyActions;
};

} // namespace steradian::app
