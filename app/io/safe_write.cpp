#include "io/safe_write.h"

#include "text/problem.h"
#include "text/text.h"

#include <QDir>
#include <QSaveFile>
#include <QTemporaryFile>

#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

namespace steradian::app {
namespace {

Problem cannotWrite(const QString& path, const QFileDevice& file) {
    const bool isUnexplained = file.error() == QFile::NoError || file.error() == QFile::WriteError;
    return {path, Text::tr("cannot be written: %1")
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
            Text::tr("%1; a whole copy is in %2").arg(cannotWrite(path, file).message(), copy.fileName()));
    }
}

} // namespace

void writeSafely(const QString& path, const QByteArray& bytes) {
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
