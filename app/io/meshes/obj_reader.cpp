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
            throw Problem(m_placeOfGreatest, Text::tr("there is no vertex %1; the file has %2")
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

    /// A backslash joins the next line on.
    std::string_view nextWord() {
        std::string_view word = m_words.nextWord();
        while (word == "\\" && m_words.nextLine()) {
            m_words.dropComment();
            word = m_words.nextWord();
        }
        return word;
    }

    void readStatement() {
        const std::string_view keyword = m_words.nextWord();
        if (keyword == m_namer) {
            m_builder.beginObject(m_words.takeRest());
            return;
        }
        m_words.dropComment();
        if (keyword == "v") {
            m_builder.addVertex({WordReader::numberIn(nextWord()), WordReader::numberIn(nextWord()),
                                 WordReader::numberIn(nextWord())});
        } else if (keyword == "f" || keyword == "fo") {
            readFace();
        } else if (isAmong(keyword, {"p", "l", "curv", "curv2", "surf"})) {
            m_builder.skip();
        } else if (!keyword.starts_with('#') &&
                   !isAmong(keyword,
                            {"vn",       "vt",     "vp",         "vc",        "g",     "s",    "usemtl", "mtllib",
                             "usemap",   "maplib", "mg",         "cstype",    "deg",   "bmat", "step",   "parm",
                             "trim",     "hole",   "scrv",       "sp",        "end",   "con",  "bevel",  "c_interp",
                             "d_interp", "lod",    "shadow_obj", "trace_obj", "ctech", "stech"})) {
            throw WordReader::mismatch(Text::tr(R"(a statement of an OBJ file, such as "v" or "f")"), keyword);
        }
        while (!keyword.starts_with('#') && !nextWord().empty()) {
            // What is left is a weight, a colour, or of no use here.
        }
    }

    void readFace() {
        m_corners.clear();
        for (std::string_view word = nextWord(); !word.empty(); word = nextWord()) {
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
        if (m_corners.size() < 3) {
            throw Problem(Text::tr("a face needs three or more vertices"));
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
    const QByteArray text = decodedUtf8(bytes, builder.warnings());
    ObjReader(text, builder).read();
}

} // namespace steradian::app
