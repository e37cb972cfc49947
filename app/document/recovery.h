#pragma once

#include "document/workspace.h"
#include "text/progress.h"

#include <QFutureWatcher>
#include <QLockFile>
#include <QTimer>

namespace steradian::app {

/// Keeps a Document's unsaved work in a scene file of its own, for as long as there is any.
/// A lock file says that the program that it belongs to is still running.
class Recovery : public QObject {
    Q_OBJECT

public:
    explicit Recovery(Workspace& workspace, QObject* parent = nullptr);
    /// Removes the file: by now the user has saved the work or chosen to lose it.
    ~Recovery() override;

    /// Returns the folder of recovery files, which is in the user's application data.
    [[nodiscard]] static QString folder();

    /// A file whose lock no program holds. It is locked, if that can be done, for as long as this is kept.
    struct Orphan {
        QString path;
        std::unique_ptr<QLockFile> lock;
        /// Where it was written, if that is another machine. A shared folder may not tell whether it still runs
        /// there.
        QString otherHost;
    };

    /// Returns the files that no running program holds, the newest first.
    [[nodiscard]] static std::vector<Orphan> orphans();

    /// Takes over that file, whose work the Document now holds, so that there is never a moment without one.
    void adopt(const Orphan& orphan);

signals:
    void failed(const QString& reason);

private:
    void lockOwn();
    void follow();
    void write();
    void discard();

    Workspace& m_workspace;
    Orphan m_own;
    /// What the file holds.
    std::optional<Scene> m_kept;
    QTimer m_delay;
    QFutureWatcher<QString> m_job;
    std::shared_ptr<Job> m_writing = std::make_shared<Job>();
};

} // namespace steradian::app
