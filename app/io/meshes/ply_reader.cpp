#include "io/meshes/mesh_builder.h"
#include "io/meshes/word_reader.h"
#include "text/files.h"
#include "text/number_text.h"

#include <QFloat16>
#include <QtEndian>

namespace steradian::app {
namespace {

struct PlyType {
    std::string_view name;
    std::string_view otherName;
    qsizetype bytes;
    double (*read)(const char*, bool isBigEndian);
};

template <typename Number>
constexpr PlyType plyType(std::string_view name, std::string_view otherName) {
    return {name, otherName, sizeof(Number), [](const char* bytes, bool isBigEndian) {
                return static_cast<double>(isBigEndian ? qFromBigEndian<Number>(bytes)
                                                       : qFromLittleEndian<Number>(bytes));
            }};
}

const PlyType& plyTypeNamed(std::string_view word) {
    static constexpr std::array types{plyType<qint8>("char", "int8"),      plyType<quint8>("uchar", "uint8"),
                                      plyType<qint16>("short", "int16"),   plyType<quint16>("ushort", "uint16"),
                                      plyType<qint32>("int", "int32"),     plyType<quint32>("uint", "uint32"),
                                      plyType<float>("float", "float32"),  plyType<double>("double", "float64"),
                                      plyType<qint64>("int64", "int64"),   plyType<quint64>("uint64", "uint64"),
                                      plyType<qfloat16>("half", "float16")};
    const auto* found = std::find_if(types.begin(), types.end(), [&](const PlyType& type) {
        return word == type.name || word == type.otherName;
    });
    if (found == types.end()) {
        throw WordReader::mismatch(Text::tr(R"(a type such as "float" or "int")"), word);
    }
    return *found;
}

struct PlyProperty {
    /// Of a list's length. Null for one number.
    const PlyType* lengthType;
    const PlyType* type;
    std::string_view name;
};

struct PlyElement {
    std::string_view name;
    quint32 count;
    std::vector<PlyProperty> properties;

    [[nodiscard]] std::size_t indexOf(std::string_view wanted, std::string_view otherName, bool isList) const {
        const auto found = std::find_if(properties.begin(), properties.end(), [&](const PlyProperty& each) {
            return (each.name == wanted || each.name == otherName) && (each.lengthType != nullptr) == isList;
        });
        if (found == properties.end()) {
            throw Problem(ProblemCode::MalformedFile,
                          Text::tr("the header gives no property %1").arg(inQuotes(textOf(wanted))));
        }
        return static_cast<std::size_t>(found - properties.begin());
    }
};

bool isCoordinate(std::string_view name) {
    return name.size() == 1 && std::string_view("xyzXYZ").find(name) != std::string_view::npos;
}

quint32 wholeNumberBelow(double number, double end, const QString& what) {
    if (std::isnan(number) || number < 0 || number >= end || number != std::floor(number)) {
        throw Problem(ProblemCode::MalformedFile,
                      Text::tr("expected %1, but found %2")
                          .arg(what, std::isfinite(number) ? exactText(number) : Text::tr("no finite number")));
    }
    return static_cast<quint32>(number);
}

class PlyReader {
public:
    PlyReader(const QByteArray& bytes, MeshBuilder& builder) : m_bytes(bytes), m_words(bytes), m_builder(builder) {}

    void read() {
        m_words.locating([this] { readHeader(); });
        m_offset = m_words.offset();
        for (const PlyElement& element : m_elements) {
            readElement(element);
        }
        if (m_format == "ascii" ? m_words.nextLine() : !isPadding(QByteArrayView(m_bytes).sliced(m_offset))) {
            throw Problem(ProblemCode::MalformedFile,
                          m_format == "ascii" ? m_words.place() : Text::tr("byte %1").arg(m_offset + 1),
                          Text::tr("there is more here than the header counts"));
        }
    }

private:
    void readHeader() {
        if (const std::string_view magic = m_words.nextWordOfAnyLine(); magic != "ply" && magic != "PLY") {
            throw WordReader::mismatch(inQuotes("ply"), magic);
        }
        for (std::string_view word; m_words.nextLine(), word = m_words.nextWord(), word != "end_header";) {
            if (word == "format") {
                m_format = m_words.nextWord();
            } else if (word == "element") {
                addElement();
            } else if (word == "property" && !m_elements.empty()) {
                const std::string_view type = m_words.nextWord();
                m_elements.back().properties.push_back(
                    {type == "list" ? &plyTypeNamed(m_words.nextWord()) : nullptr,
                     &plyTypeNamed(type == "list" ? m_words.nextWord() : type), m_words.nextWord()});
            } else if (isRemark(word)) {
                m_builder.readComment(m_words.takeRest());
            } else {
                throw WordReader::mismatch(Text::tr(R"("element", "property" or "end_header")"), word);
            }
        }
        if (m_format != "ascii" && m_format != "binary_little_endian" && m_format != "binary_big_endian") {
            throw WordReader::mismatch(Text::tr("the format ascii, binary_little_endian or binary_big_endian"),
                                       m_format);
        }
    }

    /// Some programs leave "comment" out. A misspelt keyword, or data with no end_header before it, is no remark.
    [[nodiscard]] bool isRemark(std::string_view word) const {
        const bool mayBeData =
            word.empty() || std::string_view("0123456789+-.").find(word[0]) != std::string_view::npos;
        return !mayBeData && word != "property" &&
               (m_elements.empty() ||
                (!word.starts_with("prop") && !word.starts_with("elem") && !word.starts_with("end")));
    }

    void addElement() {
        const std::string_view name = m_words.nextWord();
        const quint32 count = wholeNumberBelow(WordReader::numberIn(m_words.nextWord()), 4e9, Text::tr("a count"));
        if (std::any_of(m_elements.begin(), m_elements.end(),
                        [&](const PlyElement& each) { return each.name == name; }) ||
            m_elements.size() > 1000) {
            throw Problem(ProblemCode::MalformedFile,
                          Text::tr("this element has been given already, or there are too many"));
        }
        MeshBuilder::expectTriangles(name == "face" ? count : 0);
        m_vertexCount = name == "vertex" ? count : m_vertexCount;
        m_elements.push_back({name, count});
    }

    /// One that is not needed may be spelt in any way, such as 1.#QNAN.
    double nextNumber(const PlyType& type, bool isNeeded) {
        if (m_format == "ascii") {
            const std::string_view word = m_words.nextWord();
            return isNeeded || word.empty() ? WordReader::numberIn(word) : 0;
        }
        if (m_offset + type.bytes > m_bytes.size()) {
            throw Problem(ProblemCode::MalformedFile, Text::tr("the file ends here"));
        }
        return type.read(m_bytes.constData() + std::exchange(m_offset, m_offset + type.bytes),
                         m_format == "binary_big_endian");
    }

    /// In a strip each corner makes a triangle with the two before it, and −1 begins another strip.
    void addCorner(double index, bool isOfStrip) {
        if (isOfStrip && index == -1) {
            m_corners.clear();
            return;
        }
        m_corners.push_back(wholeNumberBelow(index, m_vertexCount, m_anIndex));
        if (isOfStrip && m_corners.size() >= 3) {
            std::array triangle{m_corners.end()[-3], m_corners.end()[-2], m_corners.back()};
            if (m_corners.size() % 2 == 0) {
                std::swap(triangle[0], triangle[1]);
            }
            // Strips are also joined by repeating a corner.
            if (triangle[0] != triangle[1] && triangle[1] != triangle[2] && triangle[2] != triangle[0]) {
                m_builder.addFace(triangle);
            }
        }
    }

    /// Fills `m_row` with its single numbers, and `m_corners` with the list at `cornersAt`.
    void readRow(const PlyElement& element, std::size_t cornersAt) {
        static const QString aLength = Text::tr("the length of a list");
        if (m_format == "ascii" && !m_words.nextLine()) {
            throw Problem(ProblemCode::MalformedFile, Text::tr("the file ends here"));
        }
        m_row.clear();
        m_corners.clear();
        for (const PlyProperty& property : element.properties) {
            const bool isCorners = m_row.size() == cornersAt;
            const bool isList = property.lengthType != nullptr;
            m_row.push_back(isList ? nextNumber(*property.lengthType, true)
                                   : nextNumber(*property.type, isCoordinate(property.name)));
            for (quint32 left = isList ? wholeNumberBelow(m_row.back(), 4e9, aLength) : 0; left > 0; --left) {
                if (const double item = nextNumber(*property.type, isCorners); isCorners) {
                    addCorner(item, element.name == "tristrips");
                }
            }
        }
        if (const std::string_view more = m_format == "ascii" ? m_words.nextWord() : std::string_view();
            !more.empty()) {
            throw WordReader::mismatch(Text::tr("the end of the line"), more);
        }
    }

    void readElement(const PlyElement& element) {
        const bool isVertex = element.name == "vertex";
        const bool isFace = element.name == "face";
        m_anIndex = Text::tr("the index of one of the %1 vertices, counted from 0").arg(countText(m_vertexCount));
        quint32 row = 0;
        try {
            const std::size_t cornersAt = (isFace || element.name == "tristrips") && element.count > 0
                                              ? element.indexOf("vertex_indices", "vertex_index", true)
                                              : element.properties.size();
            const auto column = [&](const char* name, const char* capital) {
                return isVertex ? element.indexOf(name, capital, false) : 0;
            };
            const std::array place{column("x", "X"), column("y", "Y"), column("z", "Z")};
            for (; row < element.count && !element.properties.empty(); ++row) {
                throwIfStopped();
                readRow(element, cornersAt);
                if (isVertex) {
                    m_builder.addVertex({m_row[place[0]], m_row[place[1]], m_row[place[2]]});
                } else if (isFace) {
                    m_builder.addFace(m_corners);
                }
            }
        } catch (const Problem& problem) {
            const QString item =
                Text::tr("%1 %2 of %3")
                    .arg(labelText(textOf(element.name)), countText(row + 1), countText(element.count));
            throw problem.within(m_format == "ascii" ? m_words.place() + ", " + item : item);
        }
    }

    const QByteArray& m_bytes;
    WordReader m_words;
    MeshBuilder& m_builder;
    std::string_view m_format;
    std::vector<PlyElement> m_elements;
    quint32 m_vertexCount = 0;
    QString m_anIndex;
    qsizetype m_offset = 0;
    std::vector<double> m_row;
    std::vector<std::uint32_t> m_corners;
};

} // namespace

void readPly(const QByteArray& bytes, MeshBuilder& builder) {
    const QByteArray content = bytes.left(3).toLower() == "ply" ? bytes : decodedUtf8(bytes, builder.warnings());
    PlyReader(content, builder).read();
}

} // namespace steradian::app
