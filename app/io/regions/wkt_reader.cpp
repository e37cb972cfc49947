#include "io/regions/region_tokens.h"

#include <QRegularExpression>

// Well-known text, of the OGC's Simple Features, with the SRID=n; of PostGIS.

namespace steradian::app {
namespace {

/// Its one group is the type.
QString wktTypePattern() {
    return "((?:MULTI)?(?:POINT|LINESTRING|POLYGON)|GEOM(?:ETRY)?COLLECTION|LINEARRING|TRIANGLE|TIN|"
           "POLYHEDRALSURFACE|"
           "CIRCULARSTRING|COMPOUNDCURVE|CURVEPOLYGON|MULTICURVE|MULTISURFACE)";
}

class WktReader {
public:
    WktReader(const QString& text, RegionBuilder& builder) : m_tokens(text), m_builder(builder) {}

    void read() {
        m_tokens.readAll([this](const QString& line) {
            if (m_tokens.accept(u"SRID")) {
                m_tokens.expect(u"=");
                m_builder.useReferenceSystem(static_cast<int>(std::clamp(m_tokens.expectNumber(), -1.0, 1e9)));
                m_tokens.expect(u";");
            }
            m_builder.add(geometry(0), QString(), line);
        });
    }

private:
    MaybePart geometry(int depth) {
        requireNestingWithinLimit(depth);
        static const QRegularExpression tagged(QRegularExpression::anchoredPattern(wktTypePattern() + "Z?M?"));
        const QString type = tagged.match(m_tokens.peekInCapitals()).captured(1);
        if (type.isEmpty()) {
            throw m_tokens.mismatch(Text::tr("a type of WKT, such as POLYGON"));
        }
        if (type == "CURVEPOLYGON" || type == "MULTISURFACE") {
            throw Problem(ProblemCode::UnsupportedFormat,
                          Text::tr("a %1 may have curved edges, and is not read; make polygons of it, as "
                                   "ST_CurveToLine or ogr2ogr -nlt CONVERT_TO_LINEAR does")
                              .arg(type));
        }
        m_tokens.advance();
        for (const QStringView tag : {QStringView(u"ZM"), QStringView(u"Z"), QStringView(u"M")}) {
            m_tokens.accept(tag);
        }
        if (type == "POLYGON" || type == "TRIANGLE") {
            return polygon();
        }
        if (type == "MULTIPOLYGON" || type == "TIN" || type == "POLYHEDRALSURFACE") {
            return list(Operation::Union, [&] { return polygon(); });
        }
        if (type.endsWith("COLLECTION")) {
            return list(Operation::Union, [&] { return geometry(depth + 1); });
        }
        skipBrackets();
        return m_builder.skip(type.endsWith("POINT") ? Skipped::Point : Skipped::Line);
    }

    MaybePart list(Operation operation, const std::function<MaybePart()>& readItem) {
        std::vector<MaybePart> items;
        if (!m_tokens.accept(u"EMPTY")) {
            m_tokens.expect(u"(");
            do {
                items.push_back(readItem());
            } while (m_tokens.accept(u","));
            m_tokens.expect(u")");
        }
        return m_builder.combined(operation, std::move(items));
    }

    MaybePart polygon() {
        return list(Operation::Difference, [&] { return ring(); });
    }

    MaybePart ring() {
        QList<Coordinates> vertices;
        if (m_tokens.accept(u"EMPTY")) {
            return m_builder.outline(vertices);
        }
        m_tokens.expect(u"(");
        std::optional<int> firstExtras;
        do {
            const double lon = m_tokens.expectNumber();
            m_builder.addVertex(vertices, placeOnMap(lon, m_tokens.expectNumber()));
            int extras = 0; // A height, a measure or both.
            while (extras < 2 && (m_tokens.acceptNumber() || m_tokens.accept(u"NaN"))) {
                ++extras;
            }
            if (extras != firstExtras.value_or(extras)) {
                throw Problem(
                    ProblemCode::MalformedFile,
                    Text::tr("the vertices of a ring have different counts of numbers; is a comma missing?"));
            }
            firstExtras = extras;
        } while (m_tokens.accept(u","));
        m_tokens.expect(u")");
        return m_builder.outline(std::move(vertices));
    }

    void skipBrackets() {
        if (m_tokens.accept(u"EMPTY")) {
            return;
        }
        m_tokens.expect(u"(");
        for (qsizetype open = 1; open > 0; m_tokens.advance()) {
            // A bracket that was left open would swallow the polygons that follow.
            if (m_tokens.peek().isEmpty() || m_tokens.peek().endsWith(u"POLYGON", Qt::CaseInsensitive)) {
                throw m_tokens.mismatch(inQuotes(")"));
            }
            open += m_tokens.peek().count(u'(') - m_tokens.peek().count(u')');
        }
    }

    RegionTokens m_tokens;
    RegionBuilder& m_builder;
};

} // namespace

bool startsAsWkt(const QString& text) {
    // DS9 has polygon(1,2,…) and point(1,2), and a table may have the heading "Point (name)".
    static const QRegularExpression start(
        R"(^\s*+(?:SRID\s*=\s*-?\d+\s*;|)" + wktTypePattern() +
            R"(\s*Z?M?\s*(?:EMPTY\b|\(\s*+(?:\(|[-+−.\d][^\s,()]*+(?:\s++[^\s,()]++){1,3}\s*[,)]|EMPTY\b|)" +
            wktTypePattern() + ")))",
        QRegularExpression::CaseInsensitiveOption | QRegularExpression::UseUnicodePropertiesOption);
    return text.contains(start);
}

void readWkt(const QString& text, RegionBuilder& builder) {
    WktReader(text, builder).read();
}

} // namespace steradian::app
