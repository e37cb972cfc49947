#include "lessons/lesson_pictures.h"

#include "text/number_text.h"
#include "text/problem.h"
#include "text/text.h"

#include <QBuffer>
#include <QCache>
#include <QImageReader>
#include <QMutex>
#include <QPainter>
#include <QRegularExpression>

namespace steradian::app {
namespace {

constexpr qsizetype mostPictureBytes = 1'000'000;
constexpr int longestPictureSide = 2000;

/// By its first bytes, so that no other format's decoder ever sees it.
QByteArray pictureFormatOf(const QByteArray& bytes) {
    if (bytes.startsWith("\x89PNG\r\n\x1A\n")) {
        return "png";
    }
    if (bytes.startsWith("\xFF\xD8\xFF")) {
        return "jpeg";
    }
    throw Problem(ProblemCode::UnsupportedFormat, Text::tr("the data is not that of a PNG or JPEG file"));
}

QString entryOfBytes(const QByteArray& bytes) {
    return QString::fromLatin1("data:image/" + pictureFormatOf(bytes) + ";base64," + bytes.toBase64());
}

QByteArray bytesOfEntry(const QString& entry) {
    static const QRegularExpression start("^data:image/(?:png|jpe?g);base64,");
    const QRegularExpressionMatch match = start.match(entry.left(40));
    if (!match.hasMatch()) {
        throw Problem(ProblemCode::UnsupportedFormat,
                      Text::tr("a picture begins with %1 or %2, and cannot be a path or an address")
                          .arg(inQuotes("data:image/png;base64,"), inQuotes("data:image/jpeg;base64,")));
    }
    const QByteArray digits = entry.mid(match.capturedEnd()).toLatin1().simplified().replace(' ', "");
    if (digits.size() > (mostPictureBytes + 2) / 3 * 4) {
        throw Problem(
            ProblemCode::OverLimit,
            Text::tr("a picture is no larger than the limit of %1 bytes").arg(countText(mostPictureBytes)));
    }
    const auto result = QByteArray::fromBase64Encoding(digits, QByteArray::AbortOnBase64DecodingErrors);
    if (!result) {
        throw Problem(ProblemCode::MalformedFile, Text::tr("the picture's data is not valid base64"));
    }
    return result.decoded;
}

QImage decodedPicture(QByteArray bytes) {
    QBuffer buffer(&bytes);
    QImageReader reader(&buffer, pictureFormatOf(bytes));
    reader.setAutoDetectImageFormat(false);
    reader.setAutoTransform(true); // As a browser does.
    const QSize size = reader.size();
    if (std::max(size.width(), size.height()) > longestPictureSide) {
        throw Problem(ProblemCode::OverLimit,
                      Text::tr("the picture has %1 × %2 pixels, and the limit is %3 each way")
                          .arg(countText(size.width()), countText(size.height()), countText(longestPictureSide)));
    }
    // The decoder of JPEG would fill the missing rows with grey. The last scan must be followed by the end mark.
    const bool isCut = reader.format() == "jpeg" && bytes.lastIndexOf("\xFF\xD9") < bytes.lastIndexOf("\xFF\xDA");
    QImage image = size.isEmpty() || isCut ? QImage() : reader.read();
    if (image.isNull()) {
        throw Problem(ProblemCode::MalformedFile, Text::tr("the picture is damaged or cut short"));
    }
    return image;
}

/// A lesson that is being written is read again at each change, so the last few pictures are kept.
QImage keptPicture(const QByteArray& bytes) {
    static QMutex mutex;
    static QCache<QByteArray, QImage> kept(64'000'000);
    const QMutexLocker lock(&mutex);
    if (const QImage* image = kept.object(bytes)) {
        return *image;
    }
    QImage image = decodedPicture(bytes);
    kept.insert(bytes, new QImage(image), image.sizeInBytes() + bytes.size());
    return image;
}

QByteArray encodedPicture(const QImage& image, const char* format, int quality) {
    QBuffer buffer;
    image.save(&buffer, format, quality);
    return buffer.data();
}

} // namespace

QString checkedPictureEntry(const QString& entry) {
    const QByteArray bytes = bytesOfEntry(entry);
    keptPicture(bytes);
    return entryOfBytes(bytes);
}

QImage imageOfPictureEntry(const QString& entry) {
    return keptPicture(bytesOfEntry(entry));
}

QString pictureEntryOf(const QImage& image) {
    if (image.isNull()) {
        throw Problem(ProblemCode::NoContent, Text::tr("there is no picture"));
    }
    // These are well within the limits, since a student's phone has to load every picture.
    constexpr int longestSide = 1200;
    constexpr qsizetype mostBytes = 300'000;
    for (int side = std::min(longestSide, std::max(image.width(), image.height()));; side = side * 3 / 4) {
        const QSize size = image.size().scaled(side, side, Qt::KeepAspectRatio).expandedTo({1, 1});
        // A new image has none of the old one's notes, such as where a photograph was taken.
        QImage onWhite(size, QImage::Format_RGB32);
        onWhite.fill(Qt::white);
        QPainter(&onWhite).drawImage(onWhite.rect(),
                                     image.scaled(size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation));
        // A drawing is small and sharp as PNG, and a photograph is small only as JPEG.
        QByteArray bytes = encodedPicture(onWhite, "png", -1);
        bytes = bytes.size() <= mostBytes / 2 ? bytes : encodedPicture(onWhite, "jpeg", 85);
        if (bytes.size() <= mostBytes) {
            return entryOfBytes(bytes);
        }
    }
}

} // namespace steradian::app
