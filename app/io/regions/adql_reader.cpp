#include "io/regions/region_tokens.h"

#include <QRegularExpression>

// The regions of ADQL 2.0 and 2.1, alone or in a query.

namespace steradian::app {
namespace {

class AdqlReader {
public:
    AdqlReader(const QString& text, RegionBuilder& builder) : m_tokens(text), m_builder(builder) {}

    void read() {
        m_tokens.readAll([this](const QString& line) { m_builder.add(region(), QString(), line); });
    }

private:
    MaybePart region() {
        const QString type = m_tokens.peekInCapitals();
        if (type != "CIRCLE" && type != "BOX" && type != "POLYGON") {
            throw m_tokens.mismatch(Text::tr("CIRCLE, BOX or POLYGON"));
        }
        m_tokens.advance();
        m_tokens.expect(u"(");
        m_frame = {};
        if (!frame() && m_tokens.peekInCapitals() != "POINT") {
            m_builder.assume(
                {RegionFinding::Topic::NoFrame},
                Warning{WarningCode::FrameAssumed,
                        Text::tr("a shape names no frame, and was taken for ADQL, in degrees; in a DS9 file "
                                 "its numbers would be pixels")});
        }
        const LonLat first = place();
        if (type != "POLYGON") {
            m_builder.useFrame(m_frame);
        }
        MaybePart part;
        if (type == "CIRCLE") {
            part = m_builder.circle(first, nextAngle());
        } else if (type == "BOX") {
            const Angle width = nextAngle();
            part = m_builder.rectangle(first, -quarterTurn, width, nextAngle());
        } else {
            QList<Coordinates> vertices{first};
            while (vertices.size() < 3 || m_tokens.peek() == u",") {
                m_tokens.expect(u",");
                m_builder.addVertex(vertices, place());
            }
            m_builder.useFrame(m_frame); // A later point may be the first to name it.
            part = m_builder.outline(std::move(vertices));
        }
        m_tokens.expect(u")");
        return part;
    }

    /// Passes a first argument such as 'ICRS GEOCENTER', '' or NULL. False if there is none.
    bool frame() {
        static const QRegularExpression quotes(R"(['"‘’“”])");
        if (!m_tokens.peek().left(1).toString().contains(quotes) && m_tokens.peekInCapitals() != "NULL") {
            return false;
        }
        static const QRegularExpression equinox(R"(^[BJ]\d{4}(?:\.\d*)?$)");
        QStringList words;
        while (!m_tokens.peek().isEmpty() && m_tokens.peek() != u"," && m_tokens.peek() != u")") {
            if (m_tokens.peekInCapitals().contains("CART")) {
                throw m_tokens.mismatch(Text::tr("SPHERICAL2, as only longitudes and latitudes are read"));
            }
            words << m_tokens.peekInCapitals().remove(quotes);
            m_tokens.advance();
        }
        words.removeAll(QString());
        const NamedFrame named = frameNamed(words.value(0), words.mid(1).filter(equinox).value(0));
        if (m_frame.sort == NamedFrame::Sort::Unknown) {
            m_frame = named;
        } else if (named.sort != NamedFrame::Sort::Unknown && named != m_frame &&
                   (!named.frame || named.frame != m_frame.frame)) {
            throw Problem(ProblemCode::UnsupportedFormat,
                          Text::tr("this point is in %1, but its shape is in %2; give the shape one frame")
                              .arg(named.name, m_frame.name));
        }
        m_tokens.expect(u",");
        return true;
    }

    LonLat place() {
        const bool isPoint = m_tokens.accept(u"POINT");
        if (isPoint) {
            m_tokens.expect(u"(");
            frame();
        }
        const Angle lon = angle();
        const LonLat found = placeOnSky(lon, nextAngle());
        if (isPoint) {
            m_tokens.expect(u")");
        }
        return found;
    }

    Angle nextAngle() {
        m_tokens.expect(u",");
        return angle();
    }

    /// People write a radius as 5./60.
    Angle angle() {
        double value = m_tokens.expectNumber();
        while (m_tokens.peek() == u"/" || m_tokens.peek() == u"*") {
            const bool divides = m_tokens.peek() == u"/";
            m_tokens.advance();
            value = divides ? value / m_tokens.expectNumber() : value * m_tokens.expectNumber();
        }
        if (!std::isfinite(value)) {
            throw Problem(ProblemCode::OutOfRange, Text::tr("an angle is too large"));
        }
        return Angle::degrees(value);
    }

    RegionTokens m_tokens;
    RegionBuilder& m_builder;
    /// Of the shape that is being read.
    NamedFrame m_frame;
};

bool isAdqlQuery(const QString& text) {
    static const QRegularExpression query(
        R"(^(?:\s*+--.*+)*+\s*+(?:SELECT\b[\s\S]*?|(?:WHERE|AND)\b[\s\S]*?|[01]\s*+=\s*+)?\b(?:CONTAINS|INTERSECTS)\s*+\()",
        QRegularExpression::CaseInsensitiveOption);
    return text.contains(query);
}

/// What a query does with several regions, or with one that it leaves out, is a matter for its database.
QString onlyRegionOfQuery(QString query) {
    static const QRegularExpression comment("--.*");
    static const QRegularExpression region(R"(\b(?:CIRCLE|BOX|POLYGON|REGION)\s*+(\((?:[^()]++|(?1))*+\)))",
                                           QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression negation(
        R"((?:\b0\s*+=|\b1\s*+(?:!=|<>)|\bNOT[\s(]*+(?:1\s*+=)?)\s*+(?:CONTAINS|INTERSECTS)|\)\s*+\)\s*+(?:=\s*+0|(?:!=|<>)\s*+1)\b)",
        QRegularExpression::CaseInsensitiveOption);
    query.remove(comment);
    const QRegularExpressionMatch match = region.match(query);
    if (!match.hasMatch() || query.indexOf(region, match.capturedEnd()) >= 0 || query.contains(negation)) {
        throw Problem(ProblemCode::UnsupportedFormat,
                      Text::tr("this is an ADQL query that does not search within just one region; give its "
                               "CIRCLE, BOX or POLYGON alone"));
    }
    return QString(query.first(match.capturedStart()).count(u'\n'), u'\n') + match.captured();
}

} // namespace

bool startsAsAdql(const QString& text) {
    // With bare numbers only its capitals tell it from DS9.
    static const QRegularExpression start(
        R"(^\s*+(?:(?i:(?:CIRCLE|BOX|POLYGON|REGION)\s*+\(\s*+(?:['"‘“]|NULL\b|POINT\s*+\([^()]*,))|)"
        R"((?:CIRCLE|BOX|POLYGON)\s*+\((?:[-+.\dE/*\s]++,){2,}+[-+.\deE/*\s]++(?:\)|$)))");
    return text.contains(start) || isAdqlQuery(text);
}

void readAdql(const QString& text, RegionBuilder& builder) {
    static const QRegularExpression stcs(R"(^\s*+REGION\s*+\(\s*+'([^']*+)'\s*+\)[\s;]*+$)",
                                         QRegularExpression::CaseInsensitiveOption);
    QString regions = text;
    if (isAdqlQuery(text)) {
        regions = onlyRegionOfQuery(text);
        builder.assume(
            {RegionFinding::Topic::Query},
            Warning{WarningCode::Skipped, Text::tr("this is a query, of which only the region was read")});
    }
    if (const QRegularExpressionMatch match = stcs.match(regions); match.hasMatch()) {
        readStcs(match.captured(1), builder);
    } else {
        AdqlReader(regions.replace("/", " / ").replace("*", " * "), builder).read();
    }
}

} // namespace steradian::app
