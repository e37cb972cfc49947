#include "io/embedded_scene.h"

#include "model/limits.h"
#include "model/problem.h"
#include "model/text.h"

#include <QScopeGuard>
#include <QXmlStreamReader>
#include <QtEndian>

#define ZLIB_CONST
#include <zlib.h>

namespace steradian::app {
namespace {

constexpr QByteArrayView pngSignature("\x89PNG\r\n\x1A\n");
/// The chunk's type, its keyword, "compressed", and no language.
constexpr std::string_view sceneChunkStart("iTXtsteradian-scene\0\1\0\0\0", 24);
constexpr QStringView sceneNamespace(u"urn:steradian:scene");

QByteArray bigEndian(qsizetype number) {
    QByteArray bytes(4, 0);
    qToBigEndian(static_cast<quint32>(number), bytes.data());
    return bytes;
}

qsizetype checksumOf(QByteArrayView bytes) {
    return static_cast<qsizetype>(
        crc32(0, reinterpret_cast<const Bytef*>(bytes.data()), static_cast<uInt>(bytes.size())));
}

/// qUncompress would follow a small file to gigabytes.
QByteArray inflated(QByteArrayView compressed) {
    z_stream stream{};
    stream.next_in = reinterpret_cast<const Bytef*>(compressed.data());
    stream.avail_in = static_cast<uInt>(compressed.size());
    int status = inflateInit(&stream);
    const auto end = qScopeGuard([&] { inflateEnd(&stream); });
    QByteArray bytes;
    QByteArray block(1 << 16, 0);
    while (status == Z_OK) {
        stream.next_out = reinterpret_cast<Bytef*>(block.data());
        stream.avail_out = static_cast<uInt>(block.size());
        status = inflate(&stream, Z_NO_FLUSH);
        bytes += block.first(block.size() - stream.avail_out);
        if (bytes.size() > limits::fileBytes) {
            throw Problem(Text::tr("the scene in the picture is larger than the limit of %1 MB")
                              .arg(limits::fileBytes >> 20));
        }
    }
    if (status != Z_STREAM_END) {
        throw Problem(Text::tr("the scene in the picture is damaged"));
    }
    return bytes;
}

std::optional<QByteArray> sceneInPng(QByteArrayView png) {
    constexpr qsizetype framing = 12; // A chunk's length, type and checksum.
    for (QByteArrayView rest = png.sliced(pngSignature.size()); !rest.isEmpty();) {
        const qsizetype length = rest.size() < framing ? 0 : qFromBigEndian<quint32>(rest.data());
        if (length + framing > rest.size()) {
            throw Problem(Text::tr("the picture is cut short at byte %1").arg(png.size()));
        }
        const QByteArrayView chunk = rest.sliced(4, length + 4);
        if (chunk.startsWith(sceneChunkStart)) {
            return inflated(chunk.sliced(static_cast<qsizetype>(sceneChunkStart.size())));
        }
        rest = chunk.startsWith("IEND") ? QByteArrayView() : rest.sliced(length + framing);
    }
    return std::nullopt;
}

std::optional<QByteArray> sceneInSvg(const QByteArray& svg) {
    QXmlStreamReader xml(svg);
    std::optional<QByteArray> scene;
    while (!scene && !xml.atEnd()) {
        if (xml.readNext() == QXmlStreamReader::StartElement && xml.namespaceUri() == sceneNamespace) {
            scene = xml.readElementText().toUtf8();
        } else if (!xml.entityDeclarations().isEmpty() && xml.text().size() > 4096) {
            xml.raiseError(Text::tr("its document type declares too much"));
        }
    }
    if (xml.hasError()) {
        throw Problem(Text::tr("line %1, column %2").arg(xml.lineNumber()).arg(xml.columnNumber() + 1),
                      Text::tr("this is not valid SVG (%1)").arg(xml.errorString()));
    }
    return scene;
}

} // namespace

bool isPng(const QByteArray& bytes) {
    return bytes.startsWith(pngSignature);
}

QByteArray withScene(QByteArray picture, const QByteArray& scene) {
    if (isPng(picture)) {
        constexpr qsizetype afterHeader = 33;
        // qCompress puts a length of its own before the zlib stream.
        const QByteArray chunk = QByteArrayView(sceneChunkStart).toByteArray() + qCompress(scene).sliced(4);
        return picture.insert(afterHeader, bigEndian(chunk.size() - 4) + chunk + bigEndian(checksumOf(chunk)));
    }
    // JSON has escapes for the two characters that it allows and XML does not.
    const QString text =
        QString::fromUtf8(scene).replace(QChar(0xFFFE), "\\ufffe").replace(QChar(0xFFFF), "\\uffff");
    const QString metadata = QString("\n<metadata><scene xmlns=\"%1\">%2</scene></metadata>")
                                 .arg(sceneNamespace, text.toHtmlEscaped().replace("&quot;", "\""));
    return picture.insert(picture.indexOf('>', picture.indexOf("<svg")) + 1, metadata.toUtf8());
}

QByteArray sceneInPicture(const QByteArray& picture) {
    if (!picture.startsWith("%PDF")) {
        if (const std::optional<QByteArray> scene = isPng(picture) ? sceneInPng(picture) : sceneInSvg(picture)) {
            return *scene;
        }
    }
    throw Problem(Text::tr("this picture holds no scene; only a PNG or SVG as Steradian exported it does"));
}

} // namespace steradian::app
