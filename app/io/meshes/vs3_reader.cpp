#include "io/meshes/vs3_file.h"

#include "io/meshes/word_reader.h"
#include "io/regions/file_head.h"
#include "text/files.h"
#include "text/limits.h"
#include "text/number_text.h"
#include "text/text.h"

#include <QRegularExpression>

namespace steradian::app {
namespace {

class Vs3Reader {
public:
    explicit Vs3Reader(const QByteArray& bytes)
        : m_text(withLineFeeds(decodedText(bytes, m_reading.warnings))), m_progress(readingStage, m_text.size()) {}

    Vs3Reading read() {
        try {
            while (!m_hasEnded && nextLine()) {
                readLine();
            }
        } catch (const Problem& problem) {
            throw problem.within(place());
        }
        if (m_reading.surfaces.empty()) {
            throw Problem(ProblemCode::NoContent,
                          m_hasEnded ? Text::tr("the data end on %1, before any surface").arg(place())
                                     : Text::tr("the file has no surfaces"));
        }
        if (!m_hasEnded) {
            m_reading.warnings << Warning{
                WarningCode::NoEndMark,
                Text::tr("no line with E or * ends the data, so the file may be cut short")};
        }
        return std::move(m_reading);
    }

private:
    [[nodiscard]] QString place() const { return Text::tr("line %1").arg(m_lineNumber); }

    /// Goes to the next line that has a word outside its comments.
    bool nextLine() {
        static const QRegularExpression separators(R"([\s,\x1A\x00]+)",
                                                   QRegularExpression::UseUnicodePropertiesOption);
        m_words.clear();
        while (m_words.isEmpty() && m_offset < m_text.size()) {
            const qsizetype end = m_text.indexOf(u'\n', m_offset);
            const QString whole = m_text.mid(m_offset, end < 0 ? -1 : end - m_offset);
            m_offset += whole.size() + 1;
            m_progress.step(whole.size() + 1);
            ++m_lineNumber;
            m_line = whole.left(whole.indexOf(u'!')).trimmed();
            m_words = m_line.startsWith(u'/') ? QStringList() : m_line.split(separators, Qt::SkipEmptyParts);
        }
        return !m_words.isEmpty();
    }

    QString nextWord() { return m_words.isEmpty() ? QString() : m_words.takeFirst(); }

    static Problem mismatch(const QString& expected, const QString& word) {
        return WordReader::mismatch(expected, word.toStdString());
    }

    static std::optional<double> numberIn(const QString& word) {
        try {
            return WordReader::numberIn(word.toStdString());
        } catch (const Problem&) {
            return std::nullopt;
        }
    }

    double nextNumber(const QString& meaning) {
        const QString word = nextWord();
        const std::optional<double> number = numberIn(word);
        if (!number || !std::isfinite(*number)) {
            throw mismatch(meaning, word);
        }
        if (std::abs(*number) > greatestLength) {
            throw Problem(
                ProblemCode::OverLimit,
                Text::tr("%1 is past the limit of %2").arg(exactText(*number), exactText(greatestLength)));
        }
        return *number;
    }

    double nextNumberOfAnyLine(const QString& meaning) {
        if (m_words.isEmpty()) {
            nextLine();
        }
        return nextNumber(meaning);
    }

    qint64 nextWholeNumber(const QString& meaning, qint64 least) {
        const QString word = nextWord();
        bool isWhole = false;
        const qint64 number = word.toLongLong(&isWhole);
        if (!isWhole || number < least) {
            throw mismatch(meaning, word);
        }
        return number;
    }

    /// A number too many is the sign of decimal commas, which would shift all the others.
    void expectNoMoreNumbers() {
        if (numberIn(m_words.value(0))) {
            throw Problem(ProblemCode::MalformedFile,
                          m_line.contains(u',')
                              ? Text::tr("there are too many numbers; commas separate them, so use decimal points")
                              : Text::tr("there are too many numbers, from %1 on").arg(inQuotes(m_words.first())));
        }
    }

    void readLine() {
        const QString word = nextWord();
        const QChar kind = word.front().toUpper();
        if (const qsizetype role = QStringView(u"SOMN").indexOf(kind); role >= 0) {
            readSurface(static_cast<Vs3Surface::Role>(role));
        } else if (kind == u'V') {
            readVertex();
        } else if (kind == u'T') {
            m_reading.title = m_line.mid(m_line.indexOf(word) + word.size()).simplified();
        } else if (kind == u'C') {
            readControls();
        } else if (kind == u'F') {
            readLayout();
        } else if (kind == u'E' || kind == u'*') {
            m_hasEnded = true;
        } else {
            throw mismatch(Text::tr("a line that begins with T, C, F, V, S, O, M, N or E"), word);
        }
    }

    void readControls() {
        const auto noteIfSet = [&](const QString& control, const QString& sentence) {
            const QRegularExpression setting(R"(\b)" + control + R"(\s*=\s*0*[1-9])",
                                             QRegularExpression::CaseInsensitiveOption);
            if (m_line.contains(setting) && !m_notedControls.contains(control)) {
                m_notedControls << control;
                m_reading.warnings << Warning{WarningCode::ControlIgnored, sentence, {{"control", control}}}.at(
                    place());
            }
        };
        noteIfSet("encl",
                  Text::tr("encl=1 is ignored: the view factors are not adjusted to add up to 1, so any gap "
                           "in the enclosure shows as sky"));
        noteIfSet("emit", Text::tr("emit=1 is ignored: these are plain view factors, without the emittances"));
    }

    void readLayout() {
        const QString layout = nextWord().toLower();
        if (layout == u"2") {
            throw Problem(ProblemCode::UnsupportedFormat,
                          Text::tr("the layout 2 is for View2D, and only 3 and 3a are read"));
        }
        if (layout != u"3" && layout != u"3a") {
            throw mismatch(Text::tr("the layout 3 or 3a"), layout);
        }
        m_hasPlacedShapes = layout == u"3a";
    }

    void readVertex() {
        if (m_hasPlacedShapes) {
            throw Problem(ProblemCode::MalformedFile, Text::tr("the layout 3a has no vertices; they need F 3"));
        }
        const qint64 number = nextWholeNumber(Text::tr("the number of the vertex"), 1);
        if (m_vertices.contains(number)) {
            throw Problem(ProblemCode::MalformedFile, Text::tr("there is a vertex %1 already").arg(number));
        }
        const QString coordinate = Text::tr("a coordinate");
        const Vec3 vertex{nextNumber(coordinate), nextNumber(coordinate), nextNumber(coordinate)};
        expectNoMoreNumbers();
        m_vertices.insert(number, vertex);
    }

    void readSurface(Vs3Surface::Role role) {
        if (std::ssize(m_reading.surfaces) >= limits::shapes) {
            throw Problem(
                ProblemCode::OverLimit,
                Text::tr("a file holds no more than the limit of %1 surfaces").arg(countText(limits::shapes)));
        }
        Vs3Surface surface{role, nextWholeNumber(Text::tr("the number of the surface"), 1), m_lineNumber};
        if (m_surfaces.contains(surface.number)) {
            throw Problem(ProblemCode::MalformedFile,
                          Text::tr("there is a surface %1 already").arg(surface.number));
        }
        if (m_hasPlacedShapes) {
            const QString shape = nextWord();
            if (!QStringList{"R", "T", "Q"}.contains(shape.toUpper())) {
                throw mismatch(Text::tr("the shape R, T or Q"), shape);
            }
            readProperties(surface);
            surface.corners = readPlacedCorners(shape.front().toUpper());
        } else {
            surface.corners = readNumberedCorners();
            readProperties(surface);
        }
        m_surfaces.insert(surface.number, m_reading.surfaces.size());
        m_reading.surfaces.push_back(std::move(surface));
    }

    void readProperties(Vs3Surface& surface) {
        // An obstruction needs none, but one that was made from an S line often keeps them.
        if (surface.role != Vs3Surface::Role::Obstruction || numberIn(m_words.value(0))) {
            surface.base = nextEarlierSurface(Text::tr("the number of its base, or 0"));
            surface.combinedWith = nextEarlierSurface(Text::tr("the number of a surface to combine it with, or 0"));
            nextNumber(Text::tr("its emittance"));
        }
        surface.name = std::exchange(m_words, {}).join(u' ');
    }

    std::optional<std::size_t> nextEarlierSurface(const QString& meaning) {
        const qint64 number = nextWholeNumber(meaning, 0);
        if (number > 0 && !m_surfaces.contains(number)) {
            throw Problem(ProblemCode::UnknownName, Text::tr("no surface %1 comes before this one").arg(number));
        }
        return number > 0 ? std::optional(m_surfaces.value(number)) : std::nullopt;
    }

    std::vector<Vec3> readNumberedCorners() {
        std::vector<Vec3> corners;
        for (const qint64 least : {1, 1, 1, 0}) {
            const qint64 number = nextWholeNumber(
                least > 0 ? Text::tr("the number of a vertex") : Text::tr("the number of a vertex, or 0"), least);
            if (m_vertices.contains(number)) {
                corners.push_back(m_vertices.value(number));
                m_reading.writtenPoints.push_back(corners.back());
            } else if (number > 0) {
                throw Problem(ProblemCode::UnknownName,
                              Text::tr("no vertex %1 comes before this surface").arg(number));
            }
        }
        return corners;
    }

    std::vector<Vec3> readPlacedCorners(QChar shape) {
        const QString ofOrigin = Text::tr("a coordinate of the surface's origin");
        const Vec3 origin{nextNumberOfAnyLine(ofOrigin), nextNumberOfAnyLine(ofOrigin),
                          nextNumberOfAnyLine(ofOrigin)};
        const auto azimuth = sinCos(Angle::degrees(nextNumberOfAnyLine(Text::tr("an azimuth"))));
        const auto tilt = sinCos(Angle::degrees(nextNumberOfAnyLine(Text::tr("a tilt"))));
        std::vector<Vec3> corners;
        if (shape == u'R') {
            const double width = nextNumberOfAnyLine(Text::tr("a width"));
            const double height = nextNumberOfAnyLine(Text::tr("a height"));
            corners = {{0, height, 0}, {0, 0, 0}, {width, 0, 0}, {width, height, 0}};
        } else {
            const QString ofCorner = Text::tr("a coordinate of a corner");
            corners.resize(shape == u'T' ? 3 : 4);
            for (Vec3& corner : corners) {
                corner = {nextNumberOfAnyLine(ofCorner), nextNumberOfAnyLine(ofCorner), 0};
            }
        }
        expectNoMoreNumbers();
        m_reading.writtenPoints.push_back(origin);
        for (Vec3& corner : corners) {
            m_reading.writtenPoints.push_back(corner);
            corner = origin + corner.x * Vec3{-azimuth.cos, azimuth.sin, 0} +
                     corner.y * Vec3{-tilt.cos * azimuth.sin, -tilt.cos * azimuth.cos, tilt.sin};
        }
        return corners;
    }

    Vs3Reading m_reading;
    QString m_text;
    Progress m_progress;
    qsizetype m_offset = 0;
    qint64 m_lineNumber = 0;
    QString m_line;
    /// Those of the line that have not been read yet.
    QStringList m_words;

    /// Whether the layout is 3a.
    bool m_hasPlacedShapes = false;
    bool m_hasEnded = false;
    QStringList m_notedControls;
    /// These two go by the numbers in the file.
    QHash<qint64, Vec3> m_vertices;
    QHash<qint64, std::size_t> m_surfaces;
};

} // namespace

bool isVs3(const QByteArray& bytes, const QString& path) {
    static const QRegularExpression layout(
        R"(\A(?:[\h,]*+(?:[!/TC].*+)?\n)*+\h*F\w*[\h,]+3a?[\h,]*(?:!.*+)?\n(?:[\h,]*+(?:[!/TC].*+)?\n)*+\h*[VSO])",
        QRegularExpression::CaseInsensitiveOption);
    const QString head = headOf(bytes);
    return head.contains(layout) ||
           (path.endsWith(".vs3", Qt::CaseInsensitive) && !head.trimmed().startsWith(u'{'));
}

Vs3Reading readVs3(const QByteArray& bytes) {
    return Vs3Reader(bytes).read();
}

} // namespace steradian::app
