#pragma once

#include "document/workspace.h"
#include "text/progress.h"

#include <QFutureWatcher>
#include <QLockFile>
#include <QTimer>

namespace steradian::app {

/// Keeps unsaved work, a scene or a lesson, in a file of its own, for as long as there is any.
/// A lock file says that the program that it belongs to is still running.
class Recovery : public QObject {
    Q_OBJECT

public:
    /// Gives a file's bytes, on any thread.
    using Writer = std::function<QByteArray()>;
    struct Subject {
        QString suffix;
        std::function<bool()> isModified;
        /// It is told whether the file holds what it last gave, and may then give nothing if that is still right.
        std::function<Writer(bool)> writer;
    };

    /// Keeps the user's own scene, and follows its changes by itself.
    explicit Recovery(Workspace& workspace, QObject* parent = nullptr);
    explicit Recovery(Subject subject, QObject* parent = nullptr);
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
    [[nodiscard]] static std::vector<Orphan> orphans(const QString& suffix = "steradian");

    /// Takes over that file, whose work is now open, so that there is never a moment without one.
    void adopt(const Orphan& orphan);
    /// The subject has changed, or has been saved.
    void follow();

signals:
    void failed(const QString& reason);

private:
    void lockOwn();
    void write();
    void discard();

    Subject m_subject;
    Orphan m_own;
    bool m_isKept = false;
    QTimer m_delay;
    QFutureWatcher<QString> m_job;
    std::shared_ptr<Job> m_writing = std::make_shared<Job>();
};

} // namespace steradian::app
