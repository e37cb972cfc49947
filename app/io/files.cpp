#include "io/files.h"

#include "model/limits.h"
#include "model/problem.h"
#include "model/text.h"

#include <QFileInfo>
#include <QSaveFile>
#include <QStringDecoder>

namespace steradian::app {
namespace {

QString fromWindows1252(const QByteArray& bytes) {
    // It differs from Latin-1 only from 0x80 to 0x9F.
    static const QString upper = QStringLiteral("€�‚ƒ„…†‡ˆ‰Š‹Œ�Ž��‘’“”•–—˜™š›œ�žŸ");
    QString text = QString::fromLatin1(bytes);
    for (QChar& character : text) {
        if (character.unicode() >= 0x80 && character.unicode() < 0xA0) {
            character = upper[character.unicode() - 0x80];
        }
    }
    return text;
}

} // namespace

QByteArray readBytes(const QString& path) {
    QFile file(path);
    if (QFileInfo(path).isDir()) {
        throw Problem(Text::tr("this is a folder, not a file"));
    }
    if (!(path == u'-' ? file.open(stdin, QIODevice::ReadOnly) : file.open(QIODevice::ReadOnly))) {
        throw Problem(Text::tr("cannot be read: %1").arg(file.errorString()));
    }
    constexpr qint64 chunkBytes = 1 << 20;
    QByteArray bytes;
    for (QByteArray chunk = file.read(chunkBytes); !chunk.isEmpty(); chunk = file.read(chunkBytes)) {
        bytes += chunk;
        if (std::max<qint64>(bytes.size(), file.size()) > limits::fileBytes) {
            throw Problem(Text::tr("the file is larger than the limit of %1 MB").arg(limits::fileBytes >> 20));
        }
    }
    if (file.error() != QFile::NoError) {
        throw Problem(Text::tr("cannot be read: %1").arg(file.errorString()));
    }
    return bytes;
}

QByteArray asUtf8(const QByteArray& bytes, QStringList& warnings) {
    const auto encoding = QStringConverter::encodingForData(bytes, u'{').value_or(QStringConverter::Utf8);
    QStringDecoder decoder(encoding);
    const QString text = decoder(bytes);
    if (!decoder.hasError()) {
        return text.toUtf8();
    }
    if (encoding != QStringConverter::Utf8) {
        throw Problem(Text::tr("the text is not valid %1").arg(QStringConverter::nameForEncoding(encoding)));
    }
    warnings.append(
        Text::tr("the text is not UTF-8, so it was read as Windows-1252; if names look wrong, save it as UTF-8"));
    return fromWindows1252(bytes).toUtf8();
}

void writeAtomically(const QString& path, const QByteArray& bytes) {
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size() || !file.commit()) {
        throw Problem(path, Text::tr("cannot be written: %1").arg(file.errorString()));
    }
}

} // namespace steradian::app
