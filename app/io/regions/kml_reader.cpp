#include "io/regions/file_head.h"
#include "io/regions/region_builder.h"
#include "text/progress.h"

#include <QRegularExpression>
#include <QXmlStreamReader>

// OGC KML 2.2. A polygon on the ground has edges that are straight on a plain map (its section 6.3). One in the air
// has edges that are straight in space, and so great circles.

namespace steradian::app {
namespace {

/// Longitude, latitude and perhaps a height, separated by commas.
LonLat placeOfTuple(QStringView tuple) {
    QStringView rest = tuple;
    const auto nextNumber = [&] {
        const QStringView word = rest.left(rest.indexOf(u','));
        rest = rest.mid(word.size() + 1);
        return regionNumberIn(word.trimmed());
    };
    const std::optional<double> lon = nextNumber();
    const std::optional<double> lat = nextNumber();
    if (!lon || !lat || (!rest.isEmpty() && !regionNumberIn(rest.trimmed()))) {
        throw Problem(ProblemCode::MalformedFile,
                      Text::tr("expected longitude,latitude or longitude,latitude,height, but found %1")
                          .arg(inQuotes(tuple.toString())));
    }
    return placeOnMap(*lon, *lat);
}

/// Of the tuple with which the text begins. Spaces separate tuples, but real files have some beside the commas too.
qsizetype endOfTuple(QStringView text) {
    qsizetype end = 0;
    for (qsizetype index = 0; index < text.size(); ++index) {
        if (text[index].isSpace()) {
            continue;
        }
        if (index > end && text[index] != u',' && text[end - 1] != u',') {
            break;
        }
        end = index + 1;
    }
    return end;
}

class KmlReader {
public:
    KmlReader(const QString& text, RegionBuilder& builder)
        : m_builder(builder), m_progress(readingStage, text.size()) {
        // XML allows nothing before its declaration, but pasted text often has something.
        const auto* first = std::find_if_not(text.begin(), text.end(), [](QChar each) { return each.isSpace(); });
        m_linesBefore = std::count(text.begin(), first, u'\n');
        m_xml.addData(text.mid(first - text.begin()));
        // Many files use the prefixes gx and xsi without declaring them.
        m_xml.setNamespaceProcessing(false);
    }

    void read() {
        try {
            while (nextChild()) {
                feature(0);
            }
            m_builder.adoptOwnEdges();
        } catch (const Problem& problem) {
            throw problem.within(place());
        }
    }

private:
    QString place() const { return Text::tr("line %1").arg(m_linesBefore + m_xml.lineNumber() - m_linesAhead); }

    QStringView element() const {
        const QStringView name = m_xml.qualifiedName();
        return name.mid(name.indexOf(u':') + 1);
    }

    void requireValid() const {
        if (m_xml.hasError()) {
            throw Problem(ProblemCode::MalformedFile,
                          Text::tr("this is not valid KML (%1)").arg(m_xml.errorString()));
        }
    }

    /// Goes to the next element inside the present one. False at the end of that.
    bool nextChild() {
        do {
            m_xml.readNext();
            requireValid();
            if (m_xml.isDTD() && m_xml.text().contains(u'[')) {
                throw Problem(
                    ProblemCode::UnsupportedFormat,
                    Text::tr("the file declares XML entities or other markup of its own, which KML has no "
                             "use for; take out its DOCTYPE"));
            }
        } while (!m_xml.isStartElement() && !m_xml.isEndElement() && !m_xml.atEnd());
        m_progress.step(m_xml.characterOffset() - std::exchange(m_offset, m_xml.characterOffset()));
        return m_xml.isStartElement();
    }

    QString content() {
        QString text = m_xml.readElementText(QXmlStreamReader::SkipChildElements);
        requireValid();
        return text;
    }

    void skipElement() {
        m_xml.skipCurrentElement();
        requireValid();
    }

    void feature(int depth) {
        requireNestingWithinLimit(depth);
        const QStringView name = element();
        if (name == u"kml" || name == u"Document" || name == u"Folder") {
            while (nextChild()) {
                feature(depth + 1);
            }
        } else if (name == u"Placemark") {
            placemark();
        } else if (name == u"NetworkLink" || name.endsWith(u"Overlay")) {
            m_builder.skip(name == u"NetworkLink" ? Skipped::Link : Skipped::Overlay);
            skipElement();
        } else {
            const QString start = place();
            std::vector<MaybePart> parts;
            geometry(parts, 0);
            if (!parts.empty()) {
                m_builder.add(std::move(parts.front()), QString(), start);
            }
        }
    }

    void placemark() {
        const QString start = place();
        // By their ranks as names.
        QMap<qsizetype, QString> names;
        std::vector<MaybePart> parts;
        while (nextChild()) {
            if (element() == u"name") {
                names[-1] = content().trimmed();
            } else if (element() == u"ExtendedData") {
                readNames(names, 0);
            } else {
                geometry(parts, 0);
            }
        }
        const auto name = std::find_if_not(names.cbegin(), names.cend(), std::mem_fn(&QString::isEmpty));
        m_builder.add(m_builder.combined(Operation::Union, std::move(parts)),
                      name == names.cend() ? QString() : *name, start);
    }

    /// From <Data name="…"><value> and <SchemaData><SimpleData name="…">.
    void readNames(QMap<qsizetype, QString>& names, int depth) {
        requireNestingWithinLimit(depth);
        const std::optional<qsizetype> ownRank = rankAsName(m_xml.attributes().value("name").toString());
        while (nextChild()) {
            const std::optional<qsizetype> rank =
                element() == u"value" ? ownRank : rankAsName(m_xml.attributes().value("name").toString());
            if (element() == u"Data" || element() == u"SchemaData") {
                readNames(names, depth + 1);
            } else if (rank) {
                names[*rank] = content().trimmed();
            } else {
                skipElement();
            }
        }
    }

    /// Adds nothing for an element that is no geometry.
    void geometry(std::vector<MaybePart>& parts, int depth) {
        requireNestingWithinLimit(depth);
        const QStringView name = element();
        if (name == u"Polygon") {
            parts.push_back(polygon());
        } else if (name == u"MultiGeometry") {
            std::vector<MaybePart> members;
            while (nextChild()) {
                geometry(members, depth + 1);
            }
            parts.push_back(m_builder.combined(Operation::Union, std::move(members)));
        } else {
            if (name == u"Point" || name == u"Model") {
                parts.push_back(m_builder.skip(Skipped::Point));
            } else if (name == u"LineString" || name == u"LinearRing" || name.endsWith(u"Track")) {
                parts.push_back(m_builder.skip(Skipped::Line));
            }
            skipElement();
        }
    }

    bool isModeInTheAir() {
        const QString mode = content().trimmed();
        return mode == "absolute" || mode.startsWith("relativeTo");
    }

    static void lift(MaybePart& ring) {
        if (ring) {
            std::get<RegionPart::Outline>(ring->content).hasGreatCircles = true;
        }
    }

    MaybePart polygon() {
        std::vector<MaybePart> rings;
        std::vector<MaybePart> holes;
        bool isInTheAir = false;
        while (nextChild()) {
            if (element() == u"outerBoundaryIs" || element() == u"innerBoundaryIs") {
                boundary(element() == u"outerBoundaryIs" ? rings : holes);
            } else if (element() == u"altitudeMode") {
                isInTheAir = isModeInTheAir();
            } else {
                skipElement();
            }
        }
        if (rings.size() != 1 && rings.size() + holes.size() > 0) {
            throw Problem(
                ProblemCode::MalformedFile,
                Text::tr("a Polygon has one LinearRing in its outerBoundaryIs, but this has %1").arg(rings.size()));
        }
        std::move(holes.begin(), holes.end(), std::back_inserter(rings));
        if (isInTheAir) {
            std::for_each(rings.begin(), rings.end(), lift);
        }
        return m_builder.combined(Operation::Difference, std::move(rings));
    }

    /// Google Earth puts all of a polygon's holes into one.
    void boundary(std::vector<MaybePart>& rings) {
        while (nextChild()) {
            if (element() != u"LinearRing") {
                throw Problem(ProblemCode::MalformedFile,
                              Text::tr("expected a LinearRing, but found %1").arg(inQuotes(element().toString())));
            }
            QList<Coordinates> vertices;
            bool isInTheAir = false;
            while (nextChild()) {
                if (element() == u"coordinates") {
                    readTuples(content(), vertices);
                } else if (element() == u"altitudeMode") {
                    isInTheAir = isModeInTheAir();
                } else {
                    skipElement();
                }
            }
            rings.push_back(m_builder.outline(std::move(vertices)));
            if (isInTheAir) {
                lift(rings.back());
            }
        }
    }

    void readTuples(QStringView text, QList<Coordinates>& vertices) {
        for (QStringView rest = text.trimmed(); !rest.isEmpty();) {
            const qsizetype end = endOfTuple(rest);
            try {
                m_builder.addVertex(vertices, placeOfTuple(rest.first(end)));
            } catch (const Problem&) {
                m_linesAhead = text.sliced(rest.begin() - text.begin()).count(u'\n');
                throw;
            }
            rest = rest.sliced(end).trimmed();
        }
    }

    RegionBuilder& m_builder;
    QXmlStreamReader m_xml;
    Progress m_progress;
    qint64 m_offset = 0;
    qint64 m_linesBefore = 0;
    /// How far the XML has been read past a faulty tuple.
    qint64 m_linesAhead = 0;
};

} // namespace

bool startsAsKml(const QString& text) {
    return QStringList{"kml", "Document", "Folder", "Placemark", "MultiGeometry", "Polygon"}.contains(
        xmlRootOf(text));
}

void readKml(const QString& text, RegionBuilder& builder) {
    KmlReader(text, builder).read();
}

} // namespace steradian::app
