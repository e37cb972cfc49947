#include "io/meshes/mesh_builder.h"
#include "io/meshes/word_reader.h"
#include "text/files.h"
#include "text/number_text.h"

#include <charconv>

namespace steradian::app {
namespace {

bool isAmong(std::string_view word, std::initializer_list<std::string_view> words) {
    return std::find(words.begin(), words.end(), word) != words.end();
}

/// A backslash at its end joins the next line to a statement. Empty lines after that keep the others' numbers.
QByteArray withLinesJoined(QByteArray text) {
    if (!text.contains('\\')) {
        return text;
    }
    text.replace("\r\n", "\n").replace('\r', '\n');
    QByteArray joined;
    qsizetype joins = 0;
    for (qsizetype start = 0; start < text.size();) {
        throwIfStopped();
        const qsizetype feed = text.indexOf('\n', start);
        const qsizetype end = feed < 0 ? text.size() : feed;
        const QByteArrayView line = QByteArrayView(text).sliced(start, end - start).trimmed();
        start = std::min(end + 1, text.size());
        // A comment does not go on, and neither does a name or a path that merely ends in a backslash.
        const QByteArrayView next = QByteArrayView(text).sliced(start);
        if (line.endsWith('\\') && !line.contains('#') && !next.startsWith("v ") && !next.startsWith("f ")) {
            joined.append(line.chopped(1)).append(' ');
            ++joins;
        } else {
            joined.append(line).append(1 + std::exchange(joins, 0), '\n');
        }
    }
    return joined;
}

class ObjReader {
public:
    ObjReader(const QByteArray& text, MeshBuilder& builder)
        : m_namer(hasObjects(text) ? "o" : "g"), m_words(text), m_builder(builder) {}

    void read() {
        m_words.locating([this] {
            while (m_words.nextLine()) {
                readStatement();
            }
        });
        // A face may come before its vertices.
        if (m_greatestIndex > static_cast<qint64>(m_builder.vertexCount())) {
            throw Problem(ProblemCode::MalformedFile, m_placeOfGreatest,
                          Text::tr("there is no vertex %1; the file has %2")
                              .arg(m_greatestIndex)
                              .arg(countText(static_cast<qint64>(m_builder.vertexCount()))));
        }
    }

private:
    /// Without objects, it is the groups that are told apart.
    static bool hasObjects(const QByteArray& text) {
        WordReader words(text);
        while (words.nextLine()) {
            if (words.nextWord() == "o") {
                return true;
            }
        }
        return false;
    }

    void readStatement() {
        const std::string_view keyword = m_words.nextWord();
        if (keyword == m_namer) {
            m_builder.beginObject(m_words.takeRest());
            return;
        }
        if (keyword.starts_with('#')) {
            m_builder.readComment(textOf(keyword) + u' ' + m_words.takeRest());
            return;
        }
        m_words.dropComment();
        if (keyword == "v") {
            m_builder.addVertex(m_words.nextPoint());
        } else if (keyword == "f" || keyword == "fo") {
            readFace();
        } else if (isAmong(keyword, {"p", "l", "curv", "curv2", "surf", "bsp", "bzp", "cdc", "cdp"})) {
            m_builder.skip();
        } else if (!isAmong(keyword,
                            {"vn",     "vt",     "vp",       "vc",       "g",      "s",          "usemtl",
                             "mtllib", "usemap", "maplib",   "mg",       "cstype", "deg",        "bmat",
                             "step",   "parm",   "trim",     "hole",     "scrv",   "sp",         "end",
                             "con",    "bevel",  "c_interp", "d_interp", "lod",    "shadow_obj", "trace_obj",
                             "ctech",  "stech",  "res",      "csh",      "vw"})) {
            throw WordReader::mismatch(Text::tr(R"(a statement of an OBJ file, such as "v" or "f")"), keyword);
        }
    }

    void readFace() {
        m_corners.clear();
        for (std::string_view word = m_words.nextWord(); !word.empty(); word = m_words.nextWord()) {
            const std::string_view digits = word.substr(0, word.find('/'));
            qint32 index = 0;
            const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), index);
            const auto known = static_cast<qint64>(m_builder.vertexCount());
            if (error != std::errc() || end != digits.data() + digits.size() || index == 0 || index < -known) {
                throw WordReader::mismatch(Text::tr("the number of a vertex, counted from 1 or back from -1"),
                                           word);
            }
            if (index > std::max(known, m_greatestIndex)) {
                m_greatestIndex = index;
                m_placeOfGreatest = m_words.place();
            }
            m_corners.push_back(static_cast<std::uint32_t>(index > 0 ? index - 1 : known + index));
        }
        m_builder.addFace(m_corners);
    }

    std::string_view m_namer;
    WordReader m_words;
    MeshBuilder& m_builder;
    std::vector<std::uint32_t> m_corners;
    qint64 m_greatestIndex = 0;
    QString m_placeOfGreatest;
};

} // namespace

void readObj(const QByteArray& bytes, MeshBuilder& builder) {
    const QByteArray text = withLinesJoined(decodedUtf8(bytes, builder.warnings()));
    ObjReader(text, builder).read();
}

} // namespace steradian::app
