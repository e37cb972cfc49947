#include "io/safe_write.h"

#include "text/problem.h"
#include "text/text.h"

#include <steradian/stop.h>

#include <QDir>
#include <QSaveFile>
#include <QScopeGuard>
#include <QTemporaryFile>

#include <csignal>
#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

namespace steradian::app {
namespace {

Problem cannotWrite(const QString& path, const QFileDevice& file) {
    const bool isUnexplained = file.error() == QFile::NoError || file.error() == QFile::WriteError;
    return {ProblemCode::WriteFailed, path,
            Text::tr("cannot be written: %1")
                .arg(isUnexplained && errno != 0 ? qt_error_string(errno) : file.errorString())};
}

/// Qt 6.4 does not notice a failure to write what is still buffered when it closes a file.
bool writeToDisk(QFileDevice& file, QByteArrayView bytes) {
    errno = 0;
    return file.write(bytes.data(), bytes.size()) == bytes.size() && file.flush() &&
           (fsync(file.handle()) == 0 || errno == EINVAL);
}

/// False if the new file cannot be to other people what the old one is.
bool takeOverIdentity(QSaveFile& replacement, const struct stat& old) {
    const bool hasAccessList =
        getxattr(QFile::encodeName(replacement.fileName()), "system.posix_acl_access", nullptr, 0) > 0;
    struct stat made{};
    return old.st_nlink == 1 && !hasAccessList && replacement.isOpen() && fstat(replacement.handle(), &made) == 0 &&
           ((made.st_uid == old.st_uid && made.st_gid == old.st_gid) ||
            fchown(replacement.handle(), old.st_uid, old.st_gid) == 0);
}

void overwrite(const QString& path, const QByteArray& bytes) {
    QFile file(path);
    if (!file.open(QIODevice::ReadWrite | QIODevice::Unbuffered)) {
        throw cannotWrite(path, file);
    }
    // A whole copy stands by for as long as the file is half old and half new.
    const QFileInfo place(path);
    const QDir folder = QFileInfo(place.path()).isWritable() ? place.dir() : QDir::temp();
    QTemporaryFile copy(folder.filePath(place.fileName() + ".saving-XXXXXX"));
    if (!copy.open() || !writeToDisk(copy, bytes)) {
        throw cannotWrite(path, copy);
    }
    // It grows first, so that a lack of room shows before anything is lost.
    const qint64 oldSize = file.size();
    const qint64 overlap = std::min<qint64>(oldSize, bytes.size());
    if (!file.seek(overlap) || !writeToDisk(file, QByteArrayView(bytes).sliced(overlap))) {
        const Problem problem = cannotWrite(path, file);
        file.resize(oldSize);
        throw Problem(problem);
    }
    if (!file.seek(0) || !file.resize(bytes.size()) || !writeToDisk(file, QByteArrayView(bytes).first(overlap))) {
        copy.setAutoRemove(false);
        throw Problem(
            ProblemCode::WriteFailed,
            Text::tr("%1; a whole copy is in %2").arg(cannotWrite(path, file).message(), copy.fileName()));
    }
}

/// It never blocks for long, so that it can be stopped while nobody reads.
void writeToStream(const QString& path, QByteArrayView bytes) {
    constexpr int patienceMilliseconds = 20;
    const auto failure = [&] {
        return Problem(ProblemCode::WriteFailed, path,
                       Text::tr("cannot be written: %1").arg(qt_error_string(errno)));
    };
    const QByteArray name = QFile::encodeName(path);
    struct stat status{};
    const bool isPipe = stat(name, &status) == 0 && S_ISFIFO(status.st_mode);
    int stream = -1;
    while ((stream = open(name, O_WRONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC)) < 0) {
        if (!isPipe || errno != ENXIO) {
            throw failure();
        }
        throwIfStopped();
        poll(nullptr, 0, patienceMilliseconds);
    }
    // A reader that leaves early must give an error, and not end the program.
    sigset_t brokenPipe{};
    sigset_t usual{};
    sigemptyset(&brokenPipe);
    sigaddset(&brokenPipe, SIGPIPE);
    pthread_sigmask(SIG_BLOCK, &brokenPipe, &usual);
    const auto end = qScopeGuard([&] {
        close(stream);
        const timespec noWait{};
        sigtimedwait(&brokenPipe, nullptr, &noWait);
        pthread_sigmask(SIG_SETMASK, &usual, nullptr);
    });
    while (!bytes.isEmpty()) {
        throwIfStopped();
        if (const ssize_t written = write(stream, bytes.data(), static_cast<std::size_t>(bytes.size()));
            written >= 0) {
            bytes = bytes.sliced(written);
        } else if (errno == EAGAIN || errno == EINTR) {
            pollfd room{stream, POLLOUT, 0};
            poll(&room, 1, patienceMilliseconds);
        } else {
            throw failure();
        }
    }
}

} // namespace

bool isStream(const QString& path) {
    struct stat status{};
    return stat(QFile::encodeName(path), &status) == 0 && !S_ISREG(status.st_mode) && !S_ISDIR(status.st_mode);
}

void writeSafely(const QString& path, const QByteArray& bytes) {
    if (isStream(path)) {
        writeToStream(path, bytes);
        return;
    }
    struct stat old{};
    const bool exists = stat(QFile::encodeName(path), &old) == 0 && S_ISREG(old.st_mode);
    QSaveFile replacement(path);
    errno = 0;
    const bool isOpen = replacement.open(QIODevice::WriteOnly);
    if (exists && !takeOverIdentity(replacement, old)) {
        overwrite(path, bytes);
    } else if (!isOpen || !writeToDisk(replacement, bytes) || !replacement.commit()) {
        throw cannotWrite(path, replacement);
    }
}

} // namespace steradian::app
