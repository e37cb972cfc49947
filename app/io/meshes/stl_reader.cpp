#include "io/meshes/mesh_builder.h"
#include "io/meshes/word_reader.h"
#include "text/files.h"
#include "text/number_text.h"

#include <QtEndian>

namespace steradian::app {
namespace {

constexpr qsizetype stlHeaderBytes = 84;
constexpr qsizetype stlTriangleBytes = 50;

qint64 promisedTriangles(const QByteArray& bytes) {
    return qFromLittleEndian<quint32>(bytes.constData() + stlHeaderBytes - 4);
}

void readBinaryStl(const QByteArray& bytes, MeshBuilder& builder) {
    if (bytes.size() < stlHeaderBytes) {
        throw Problem(Text::tr("it does not begin with \"solid\", and is too short for a binary STL"));
    }
    const qint64 count = promisedTriangles(bytes);
    const qint64 present = (bytes.size() - stlHeaderBytes) / stlTriangleBytes;
    if (count != present) {
        throw Problem(Text::tr("byte %1").arg(stlHeaderBytes - 3),
                      Text::tr("as a binary STL it should have %1 triangles, but it has room for %2")
                          .arg(countText(count), countText(present)));
    }
    MeshBuilder::expectTriangles(static_cast<quint64>(count));
    Progress progress(readingStage, count);
    for (std::uint32_t triangle = 0; triangle < count; ++triangle) {
        progress.step();
        const char* record = bytes.constData() + stlHeaderBytes + stlTriangleBytes * triangle;
        const auto number = [&](qsizetype index) {
            return static_cast<double>(qFromLittleEndian<float>(record + 4 * index));
        };
        try {
            for (const qsizetype first : {3, 6, 9}) { // The normal comes first, and is not needed.
                builder.addVertex({number(first), number(first + 1), number(first + 2)});
            }
        } catch (const Problem& problem) {
            throw problem.within(Text::tr("triangle %1").arg(triangle + 1));
        }
        builder.addFace(std::array{3 * triangle, 3 * triangle + 1, 3 * triangle + 2});
    }
}

bool isKeyword(std::string_view word, const char* keyword) {
    return QLatin1StringView(QByteArrayView(word)).compare(QLatin1StringView(keyword), Qt::CaseInsensitive) == 0;
}

void requireKeyword(WordReader& words, const char* keyword) {
    if (const std::string_view word = words.nextWordOfAnyLine(); !isKeyword(word, keyword)) {
        throw WordReader::mismatch(inQuotes(keyword), word);
    }
}

void readFacet(WordReader& words, MeshBuilder& builder) {
    // The normal is not needed, and some programs write it as "nan".
    for (int passed = 0; passed < 5 && !isKeyword(words.nextWordOfAnyLine(), "outer");) {
        ++passed;
    }
    requireKeyword(words, "loop");
    std::vector<std::uint32_t> corners;
    std::string_view word = words.nextWordOfAnyLine();
    for (; isKeyword(word, "vertex"); word = words.nextWordOfAnyLine()) {
        corners.push_back(static_cast<std::uint32_t>(builder.vertexCount()));
        builder.addVertex(words.nextPoint());
    }
    if (corners.size() < 3 || !isKeyword(word, "endloop")) {
        throw WordReader::mismatch(inQuotes(corners.size() < 3 ? "vertex" : "endloop"), word);
    }
    requireKeyword(words, "endfacet");
    builder.addFace(corners);
}

void readTextStl(const QByteArray& text, MeshBuilder& builder) {
    WordReader words(text);
    words.locating([&] {
        for (std::string_view word = words.nextWordOfAnyLine(); !word.empty(); word = words.nextWordOfAnyLine()) {
            if (!isKeyword(word, "solid")) {
                throw WordReader::mismatch(inQuotes("solid"), word);
            }
            builder.beginObject(words.takeRest());
            while (isKeyword(word = words.nextWordOfAnyLine(), "facet")) {
                readFacet(words, builder);
            }
            if (!isKeyword(word, "endsolid")) {
                throw WordReader::mismatch(Text::tr(R"("facet" or "endsolid")"), word);
            }
            words.takeRest();
        }
    });
}

} // namespace

bool isBinaryStl(const QByteArray& bytes) {
    return bytes.size() > stlHeaderBytes &&
           bytes.size() == stlHeaderBytes + stlTriangleBytes * promisedTriangles(bytes);
}

void readStl(const QByteArray& bytes, MeshBuilder& builder) {
    // In any encoding the letters of a text are the same bytes, and a binary file has no words after its header.
    const QByteArray letters = bytes.left(4000).replace('\0', "").toLower();
    const bool isText =
        letters.left(100).contains("solid") &&
        (letters.contains("facet") || letters.contains("endsolid") || !bytes.left(4000).contains('\0'));
    if (isText && !isBinaryStl(bytes)) {
        readTextStl(decodedUtf8(bytes, builder.warnings()), builder);
    } else {
        readBinaryStl(bytes, builder);
    }
}

} // namespace steradian::app
