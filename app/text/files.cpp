#include "text/files.h"

#include "text/limits.h"
#include "text/problem.h"
#include "text/text.h"

#include <QFileInfo>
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

/// Without a mark, wide text shows by where its zero bytes are.
QStringConverter::Encoding encodingOf(const QByteArray& bytes) {
    if (const auto marked = QStringConverter::encodingForData(bytes)) {
        return *marked;
    }
    std::array<qsizetype, 4> zeros{};
    const qsizetype quartets = std::min<qsizetype>(bytes.size() / 4, 100);
    for (qsizetype index = 0; index < 4 * quartets; ++index) {
        zeros.at(static_cast<std::size_t>(index % 4)) += bytes[index] == 0 ? 1 : 0;
    }
    const auto isZero = [&](std::size_t position) { return 2 * zeros.at(position) > quartets; };
    if (isZero(1) && isZero(2)) {
        return isZero(0) ? QStringConverter::Utf32BE : QStringConverter::Utf32LE;
    }
    if (isZero(1) || isZero(2)) {
        return isZero(1) ? QStringConverter::Utf16LE : QStringConverter::Utf16BE;
    }
    return QStringConverter::Utf8;
}

} // namespace

QByteArray readBytes(const QString& path) {
    QFile file(path);
    if (QFileInfo(path).isDir()) {
        throw Problem(ProblemCode::UnreadableFile, Text::tr("this is a folder, not a file"));
    }
    if (!(path == u'-' ? file.open(stdin, QIODevice::ReadOnly) : file.open(QIODevice::ReadOnly))) {
        throw Problem(ProblemCode::UnreadableFile, Text::tr("cannot be read: %1").arg(file.errorString()));
    }
    constexpr qint64 chunkBytes = 1 << 20;
    QByteArray bytes;
    bytes.reserve(std::min(file.size(), limits::fileBytes));
    for (QByteArray chunk = file.read(chunkBytes); !chunk.isEmpty(); chunk = file.read(chunkBytes)) {
        bytes += chunk;
        if (std::max<qint64>(bytes.size(), file.size()) > limits::fileBytes) {
            throw Problem(ProblemCode::OverLimit,
                          Text::tr("the file is larger than the limit of %1 MB").arg(limits::fileBytes >> 20));
        }
    }
    if (file.error() != QFile::NoError) {
        throw Problem(ProblemCode::UnreadableFile, Text::tr("cannot be read: %1").arg(file.errorString()));
    }
    return bytes;
}

QString decodedText(const QByteArray& bytes, Warnings& warnings) {
    const QStringConverter::Encoding encoding = encodingOf(bytes);
    QStringDecoder decoder(encoding);
    QString text = decoder(bytes);
    if (!decoder.hasError()) {
        return text;
    }
    if (encoding != QStringConverter::Utf8) {
        throw Problem(ProblemCode::MalformedFile,
                      Text::tr("the text is not valid %1").arg(QStringConverter::nameForEncoding(encoding)));
    }
    warnings.append(Warning{
        WarningCode::EncodingAssumed,
        Text::tr("the text is not UTF-8, so it was read as Windows-1252; if names look wrong, save it as UTF-8")});
    return fromWindows1252(bytes);
}

QByteArray decodedUtf8(const QByteArray& bytes, Warnings& warnings) {
    const bool isAlready =
        encodingOf(bytes) == QStringConverter::Utf8 && !bytes.startsWith("\xEF\xBB\xBF") && bytes.isValidUtf8();
    return isAlready ? bytes : decodedText(bytes, warnings).toUtf8();
}

} // namespace steradian::app
