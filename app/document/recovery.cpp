#include "document/recovery.h"

#include "background/start_job.h"
#include "io/safe_write.h"
#include "io/scene/scene_file.h"

#include <QDir>
#include <QStandardPaths>
#include <QSysInfo>
#include <QUuid>

#include <sys/file.h>

namespace steradian::app {
namespace {

std::unique_ptr<QLockFile> lockOf(const QString& path) {
    auto lock = std::make_unique<QLockFile>(path + ".lock");
    lock->setStaleLockTime(0); // It is stale when its program has gone, however old or young it is.
    return lock->tryLock(0) ? std::move(lock) : nullptr;
}

/// Asks the system, since what a lock file says may be cut short, or of a machine that cannot be asked.
bool isHeld(const QString& lockPath) {
    QFile file(lockPath);
    return file.open(QIODevice::ReadWrite | QIODevice::ExistingOnly) &&
           flock(file.handle(), LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK;
}

Recovery::Subject ownSceneOf(Workspace& workspace) {
    const auto writer = [&workspace, kept = Scene()](bool isKept) mutable {
        const Snapshot work = workspace.ownWork();
        const bool isSame = std::exchange(kept, work.scene()) == work.scene();
        return isKept && isSame ? Recovery::Writer() : [work] { return serializeScene(work); };
    };
    return {"steradian", [&workspace] { return workspace.isModified(); }, writer};
}

} // namespace

Recovery::Recovery(Workspace& workspace, QObject* parent) : Recovery(ownSceneOf(workspace), parent) {
    connect(&workspace.document().history(), &QUndoGroup::indexChanged, this, &Recovery::follow);
    connect(&workspace.document().history(), &QUndoGroup::cleanChanged, this, &Recovery::follow);
}

Recovery::Recovery(Subject subject, QObject* parent)
    : QObject(parent), m_subject(std::move(subject)),
      m_own{QDir(folder()).filePath(QUuid::createUuid().toString(QUuid::Id128) + u'.' + m_subject.suffix)} {
    m_delay.setSingleShot(true);
    m_delay.setInterval(std::chrono::milliseconds(1500));
    connect(&m_delay, &QTimer::timeout, this, &Recovery::write);
    connect(&m_job, &QFutureWatcherBase::finished, this, [this] {
        if (const QString reason = m_job.result(); !reason.isEmpty()) {
            m_isKept = false;
            emit failed(reason);
        }
    });
}

Recovery::~Recovery() {
    discard();
}

QString Recovery::folder() {
    return QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/recovery";
}

std::vector<Recovery::Orphan> Recovery::orphans(const QString& suffix) {
    std::vector<Orphan> found;
    for (const QFileInfo& file : QDir(folder()).entryInfoList({"*." + suffix}, QDir::Files, QDir::Time)) {
        const QString lockPath = file.filePath() + ".lock";
        if (!isHeld(lockPath)) {
            QString host;
            QLockFile(lockPath).getLockInfo(nullptr, &host, nullptr);
            const bool isElsewhere = !host.isEmpty() && host != QSysInfo::machineHostName();
            if (!isElsewhere) {
                QFile::remove(lockPath);
            }
            found.push_back(
                {file.filePath(), isElsewhere ? nullptr : lockOf(file.filePath()), isElsewhere ? host : QString()});
        }
    }
    return found;
}

void Recovery::adopt(const Orphan& orphan) {
    discard();
    lockOwn();
    // Under its own name: the program that wrote it may be running after all, and would write it again.
    if (QFile::rename(orphan.path, m_own.path)) {
        m_isKept = true;
        if (!orphan.lock) { // A lock that is held removes its own file.
            QFile::remove(orphan.path + ".lock");
        }
    } else {
        write();
    }
}

void Recovery::lockOwn() {
    QDir().mkpath(folder());
    m_own.lock = m_own.lock ? std::move(m_own.lock) : lockOf(m_own.path);
}

void Recovery::follow() {
    if (!m_subject.isModified()) {
        discard();
    } else if (!m_delay.isActive()) { // Steady editing must not put it off for ever.
        m_delay.start();
    }
}

void Recovery::write() {
    if (m_job.isRunning()) {
        m_delay.start();
        return;
    }
    const Writer writer = m_subject.writer(std::exchange(m_isKept, true) && QFile::exists(m_own.path));
    if (!writer) {
        return;
    }
    lockOwn();
    m_writing = std::make_shared<Job>();
    m_job.setFuture(startJob(m_writing, [writer, path = m_own.path] {
        try {
            writeSafely(path, writer());
            return QString();
        } catch (const Problem& problem) {
            return tr("Unsaved work cannot be kept for recovery, so save it soon. %1").arg(problem.message());
        }
    }));
}

void Recovery::discard() {
    m_delay.stop();
    m_writing->stop();
    m_job.waitForFinished();
    m_isKept = false;
    QFile::remove(m_own.path);
    m_own.lock.reset();
}

} // namespace steradian::app
