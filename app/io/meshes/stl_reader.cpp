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

/// A program that writes as it goes may never come back to fill the count in.
bool isCountUnset(const QByteArray& bytes) {
    return promisedTriangles(bytes) == 0 || promisedTriangles(bytes) == 0xFFFF'FFFF;
}

QByteArrayView bytesAfterTriangles(const QByteArray& bytes, qint64 count) {
    return QByteArrayView(bytes).sliced(stlHeaderBytes + stlTriangleBytes * count);
}

/// Not counting the room that padding takes up.
qint64 presentTriangles(const QByteArray& bytes) {
    qint64 count = (bytes.size() - stlHeaderBytes) / stlTriangleBytes;
    while (count > 0 && isPadding(bytesAfterTriangles(bytes, count - 1).first(stlTriangleBytes))) {
        --count;
    }
    return count;
}

qint64 trianglesToRead(const QByteArray& bytes, Warnings& warnings) {
    const qint64 promised = isCountUnset(bytes) ? 0 : promisedTriangles(bytes);
    const qint64 room = (bytes.size() - stlHeaderBytes) / stlTriangleBytes;
    const qint64 present = presentTriangles(bytes);
    const QString place = Text::tr("byte %1").arg(stlHeaderBytes - 3);
    if (promised > room) {
        throw Problem(ProblemCode::MalformedFile, place,
                      Text::tr("as a binary STL it should have %1 triangles, but it has room for %2")
                          .arg(countText(promised), countText(room)));
    }
    if (present <= promised) {
        return promised;
    }
    if (!isPadding(bytesAfterTriangles(bytes, present))) {
        throw Problem(ProblemCode::MalformedFile, place,
                      Text::tr("as a binary STL it should have %1 triangles, but more follows them, which is "
                               "no whole number of triangles")
                          .arg(countText(promised)));
    }
    warnings << Warning{WarningCode::WrongCount,
                        Text::tr("the header counts %1 triangles, but the file holds %2, and all were read")
                            .arg(countText(promised), countText(present))};
    return present;
}

void readBinaryStl(const QByteArray& bytes, MeshBuilder& builder) {
    if (bytes.size() < stlHeaderBytes) {
        throw Problem(ProblemCode::MalformedFile,
                      Text::tr("it does not begin with \"solid\", and is too short for a binary STL"));
    }
    builder.readComment(QString::fromLatin1(bytes.first(stlHeaderBytes - 4)));
    const qint64 count = trianglesToRead(bytes, builder.warnings());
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

bool beginsWithKeyword(std::string_view word, std::string_view keyword) {
    return QLatin1StringView(QByteArrayView(word))
        .startsWith(QLatin1StringView(QByteArrayView(keyword)), Qt::CaseInsensitive);
}

bool isKeyword(std::string_view word, std::string_view keyword) {
    return word.size() == keyword.size() && beginsWithKeyword(word, keyword);
}

/// Whether `word` and perhaps the next spell endsolid, "end solid" or end_solid, or the same for another thing. A
/// name may be joined on.
bool isEndOf(std::string_view thing, std::string_view word, WordReader& words) {
    if (!beginsWithKeyword(word, "end")) {
        return false;
    }
    word.remove_prefix(std::min(word.find_first_not_of("_-", 3), word.size()));
    return beginsWithKeyword(word.empty() ? words.nextWord() : word, thing);
}

void readFacet(WordReader& words, MeshBuilder& builder) {
    // The normal is not needed, and some programs write it as "nan".
    std::string_view word;
    for (int passed = 0; passed < 6 && !isKeyword(word, "loop") && !isKeyword(word, "outerloop"); ++passed) {
        word = words.nextWordOfAnyLine();
    }
    if (!isKeyword(word, "loop") && !isKeyword(word, "outerloop")) {
        throw WordReader::mismatch(inQuotes("outer loop"), word);
    }
    std::vector<std::uint32_t> corners;
    while (isKeyword(word = words.nextWordOfAnyLine(), "vertex")) {
        corners.push_back(static_cast<std::uint32_t>(builder.vertexCount()));
        builder.addVertex(words.nextPoint());
    }
    if (corners.size() < 3 || !isEndOf("loop", word, words)) {
        throw WordReader::mismatch(inQuotes(corners.size() < 3 ? "vertex" : "endloop"), word);
    }
    if (word = words.nextWordOfAnyLine(); !isEndOf("facet", word, words)) {
        throw WordReader::mismatch(inQuotes("endfacet"), word);
    }
    builder.addFace(corners);
}

void readTextStl(const QByteArray& text, MeshBuilder& builder) {
    WordReader words(text);
    words.locating([&] {
        bool isInSolid = false;
        // Only its endsolid shows that a file is whole.
        for (std::string_view word; word = words.nextWordOfAnyLine(), isInSolid || !word.empty();) {
            if (isInSolid && isKeyword(word, "facet")) {
                readFacet(words, builder);
            } else if (beginsWithKeyword(word, "solid")) {
                builder.beginObject(textOf(word.substr(5)) + u' ' + words.takeRest());
                isInSolid = true;
            } else if (isEndOf("solid", word, words)) {
                words.takeRest();
                isInSolid = false;
            } else if (isInSolid && isKeyword(word, "color")) {
                words.takeRest();
            } else {
                throw WordReader::mismatch(isInSolid ? Text::tr(R"("facet" or "endsolid")") : inQuotes("solid"),
                                           word);
            }
        }
    });
}

} // namespace

bool isBinaryStl(const QByteArray& bytes) {
    if (bytes.size() < stlHeaderBytes + stlTriangleBytes) {
        return false;
    }
    const qint64 count = isCountUnset(bytes) ? presentTriangles(bytes) : promisedTriangles(bytes);
    return count > 0 && bytes.size() >= stlHeaderBytes + stlTriangleBytes * count &&
           isPadding(bytesAfterTriangles(bytes, count));
}

void readStl(const QByteArray& bytes, MeshBuilder& builder) {
    // In any encoding the letters of a text are the same bytes, and a binary file has no words after its header.
    const QByteArray letters = bytes.left(4000).replace('\0', "").toLower();
    const bool isText =
        letters.left(100).contains("solid") &&
        (letters.contains("loop") || letters.contains("endsolid") || !bytes.left(4000).contains('\0'));
    if (isText && !isBinaryStl(bytes)) {
        readTextStl(decodedUtf8(bytes, builder.warnings()), builder);
    } else {
        readBinaryStl(bytes, builder);
    }
}

} // namespace steradian::app
