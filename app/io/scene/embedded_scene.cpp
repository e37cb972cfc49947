#include "io/scene/embedded_scene.h"

#include "io/scene/inflate.h"
#include "text/limits.h"
#include "text/problem.h"
#include "text/text.h"

#include <QXmlStreamReader>
#include <QtEndian>

#define ZLIB_CONST
#include <zlib.h>

namespace steradian::app {
namespace {

constexpr QByteArrayView pngSignature("\x89PNG\r\n\x1A\n");
/// Of the text chunk, with the zero that ends it.
constexpr std::string_view sceneKeyword("steradian-scene\0", 16);
/// In an iTXt chunk: compressed, by zlib, with no language and no translated keyword.
constexpr std::string_view compressedText("\1\0\0\0", 4);
/// The type of the private chunks over which a large scene's zlib stream is spread.
constexpr QByteArrayView largeSceneChunk("stSc");
/// Pillow refuses a PNG with a text of more than a megabyte, libpng one with any chunk of eight, and libxml2 an
/// SVG with ten in one text node.
constexpr qsizetype longestPart = 1'000'000;
constexpr QStringView sceneNamespace(u"urn:steradian:scene");
constexpr QByteArrayView fileElementStart(R"(<script id="steradian-file" type="application/octet-stream">)");

QByteArray bigEndian(qsizetype number) {
    QByteArray bytes(4, 0);
    qToBigEndian(static_cast<quint32>(number), bytes.data());
    return bytes;
}

qsizetype checksumOf(QByteArrayView bytes) {
    return static_cast<qsizetype>(
        crc32(0, reinterpret_cast<const Bytef*>(bytes.data()), static_cast<uInt>(bytes.size())));
}

/// `chunk` is a type and its data.
QByteArray framed(const QByteArray& chunk) {
    return bigEndian(chunk.size() - 4) + chunk + bigEndian(checksumOf(chunk));
}

QByteArray chunksOf(const QByteArray& scene) {
    const QByteArray compressed = qCompress(scene).sliced(4); // qCompress puts a length before the zlib stream.
    if (scene.size() <= longestPart) {
        return framed(QByteArray("iTXt").append(sceneKeyword).append(compressedText) + compressed);
    }
    QByteArray chunks;
    for (qsizetype start = 0; start < compressed.size(); start += longestPart) {
        chunks += framed(largeSceneChunk.toByteArray() + compressed.mid(start, longestPart));
    }
    return chunks;
}

QString metadataOf(const QByteArray& scene) {
    // JSON has escapes for the two characters that it allows and XML does not.
    const QString text =
        QString::fromUtf8(scene).replace(QChar(0xFFFE), "\\ufffe").replace(QChar(0xFFFF), "\\uffff");
    QStringList parts;
    for (qsizetype start = 0, length = 0; start < text.size(); start += length) {
        length = std::min(longestPart, text.size() - start);
        length += text[start + length - 1].isHighSurrogate() ? 1 : 0;
        parts << text.mid(start, length).toHtmlEscaped().replace("&quot;", "\"");
    }
    // A comment ends a text node, and is no part of the element's text.
    return QString("\n<metadata><scene xmlns=\"%1\">%2</scene></metadata>")
        .arg(sceneNamespace, parts.join("<!-- -->"));
}

QByteArray inflatedScene(QByteArrayView compressed) {
    return inflated(compressed, limits::fileBytes, Text::tr("the scene in the picture"));
}

/// tEXt and zTXt chunks should hold Latin-1, but some programs leave UTF-8 in them.
QByteArray asUtf8(const QByteArray& text) {
    return text.isValidUtf8() ? text : QString::fromLatin1(text).toUtf8();
}

/// A program that saves the picture again may choose any of PNG's three kinds of text chunk.
std::optional<QByteArray> sceneInText(QByteArrayView chunk) {
    const QByteArrayView type = chunk.first(4);
    if (!chunk.sliced(4).startsWith(sceneKeyword)) {
        return std::nullopt;
    }
    const QByteArrayView rest = chunk.sliced(4 + std::ssize(sceneKeyword));
    if (type.startsWith("tEXt")) {
        return asUtf8(rest.toByteArray());
    }
    if (type.startsWith("zTXt")) {
        return asUtf8(inflatedScene(rest.sliced(std::min<qsizetype>(1, rest.size()))));
    }
    if (!type.startsWith("iTXt")) {
        return std::nullopt;
    }
    // Two bytes on its compression come first, and then a language and a translated keyword.
    const qsizetype languageEnd = rest.size() > 2 ? rest.indexOf('\0', 2) : -1;
    const qsizetype headEnd = languageEnd >= 0 ? rest.indexOf('\0', languageEnd + 1) : -1;
    if (headEnd < 0) {
        throw Problem(ProblemCode::MalformedFile, Text::tr("the scene in the picture is damaged"));
    }
    return rest.front() == 0 ? rest.sliced(headEnd + 1).toByteArray() : inflatedScene(rest.sliced(headEnd + 1));
}

std::optional<QByteArray> sceneInPng(QByteArrayView png) {
    constexpr qsizetype framing = 12; // A chunk's length, type and checksum.
    QByteArray compressed;
    for (QByteArrayView rest = png.sliced(pngSignature.size()); !rest.isEmpty();) {
        const qsizetype length = rest.size() < framing ? 0 : qFromBigEndian<quint32>(rest.data());
        if (length + framing > rest.size()) {
            throw Problem(ProblemCode::MalformedFile,
                          Text::tr("the picture is cut short at byte %1").arg(png.size()));
        }
        const QByteArrayView chunk = rest.sliced(4, length + 4);
        if (std::optional<QByteArray> scene = sceneInText(chunk)) {
            // Without compression, nothing else would notice a digit that has changed.
            if (checksumOf(chunk) != qFromBigEndian<quint32>(chunk.end())) {
                throw Problem(ProblemCode::MalformedFile, Text::tr("the scene in the picture is damaged"));
            }
            return scene;
        }
        if (chunk.startsWith(largeSceneChunk)) {
            compressed += chunk.sliced(largeSceneChunk.size());
        }
        rest = chunk.startsWith("IEND") ? QByteArrayView() : rest.sliced(length + framing);
    }
    return compressed.isEmpty() ? std::nullopt : std::optional(inflatedScene(compressed));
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
        throw Problem(ProblemCode::MalformedFile,
                      Text::tr("line %1, column %2").arg(xml.lineNumber()).arg(xml.columnNumber() + 1),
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
        return picture.insert(afterHeader, chunksOf(scene));
    }
    return picture.insert(picture.indexOf('>', picture.indexOf("<svg")) + 1, metadataOf(scene).toUtf8());
}

bool isWebPage(const QByteArray& bytes) {
    // A browser that saves the page again puts a comment before it.
    return bytes.left(4096).contains(pageMark) && bytes.left(64).toLower().contains("<!doctype html");
}

QByteArray elementHolding(const QByteArray& file) {
    return fileElementStart.toByteArray() + qCompress(file, 9).sliced(4).toBase64() + "</script>";
}

QByteArray unwrappedFile(const QByteArray& bytes) {
    if (!isWebPage(bytes)) {
        return bytes;
    }
    const qsizetype found = bytes.lastIndexOf(fileElementStart);
    const qsizetype start = found + fileElementStart.size();
    const qsizetype end = found >= 0 ? bytes.indexOf("</script>", start) : -1;
    if (end < 0) {
        throw Problem(
            ProblemCode::MalformedFile,
            Text::tr("the page is cut short or has been edited, and no longer holds its scene or lesson"));
    }
    return inflated(QByteArray::fromBase64(bytes.sliced(start, end - start)), limits::fileBytes,
                    Text::tr("the scene or lesson in the page"));
}

QByteArray sceneInPicture(const QByteArray& picture) {
    if (isWebPage(picture)) {
        return unwrappedFile(picture);
    }
    if (!picture.startsWith("%PDF")) {
        if (const std::optional<QByteArray> scene = isPng(picture) ? sceneInPng(picture) : sceneInSvg(picture)) {
            return *scene;
        }
    }
    throw Problem(ProblemCode::UnsupportedFormat,
                  Text::tr("this picture holds no scene; only a PNG or SVG as Steradian exported it does"));
}

} // namespace steradian::app
