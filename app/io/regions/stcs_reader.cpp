#include "io/regions/part_overlap.h"
#include "io/regions/region_tokens.h"

#include <QRegularExpression>

// The IVOA's STC-S, as its note and TAP 1.0 give it, and as archives write it in s_region.
// The shapes of DALI, which queries give as POS, are the same but for RANGE.

namespace steradian::app {
namespace {

constexpr const char* stcsShapes = "CIRCLE|POLYGON|BOX|ELLIPSE|ALLSKY|POSITIONINTERVAL|CONVEX|RANGE";
constexpr const char* stcsOperations = "UNION|INTERSECTION|DIFFERENCE|NOT";
constexpr const char* stcsFrames =
    "ICRS|FK[45]|J2000|B1950|ECLIPTIC|GALACTIC(?:_II?)?|SUPER_GALACTIC|GEO_[CD]|UNKNOWNFRAME";
constexpr const char* stcsOrigins =
    "(?:GEO|BARY|HELIO|TOPO|EMBARY|GALACTIC_)CENTER|LSR[KD]?|RELOCATABLE|UNKNOWNREFPOS|"
    "MOON|MERCURY|VENUS|MARS|JUPITER|SATURN|URANUS|NEPTUNE|PLUTO";
/// The phrases that say nothing of directions.
constexpr const char* stcsOtherAxes = "(?:TIME|VELOCITY|SPECTRAL|REDSHIFT)(?:INTERVAL)?|STARTTIME|STOPTIME";

QRegularExpression stcsWords(const QStringList& patterns) {
    return QRegularExpression(QRegularExpression::anchoredPattern(patterns.join(u'|')));
}

class StcsReader {
public:
    StcsReader(const QString& text, RegionBuilder& builder) : m_tokens(text), m_builder(builder) {}

    void read() {
        std::vector<MaybePart> parts;
        m_tokens.readAll([&](const QString& line) {
            if (m_tokens.accept(u"POS")) {
                m_tokens.expect(u"=");
            }
            skipOtherAxes();
            MaybePart part = region(0, {});
            if (part) {
                part->place = line;
            }
            unite(parts, std::move(part));
            skipDetails();
            skipOtherAxes();
        });
        for (MaybePart& part : parts) {
            const QString line = part ? part->place : QString();
            m_builder.add(std::move(part), QString(), line);
        }
    }

private:
    bool isNext(const QRegularExpression& words) const { return m_tokens.peekInCapitals().contains(words); }

    bool isAtRegion() const {
        static const QRegularExpression words = stcsWords({stcsShapes, stcsOperations});
        return isNext(words);
    }

    void skipOtherAxes() {
        static const QRegularExpression words = stcsWords({stcsOtherAxes});
        if (isNext(words)) {
            while (!m_tokens.peek().isEmpty() && !isAtRegion()) {
                m_tokens.advance();
            }
        }
    }

    /// A region may be followed by a position in it, its unit, and the sizes of errors and pixels.
    void skipDetails() {
        static const QRegularExpression words = stcsWords({"POSITION|ERROR|RESOLUTION|SIZE|PIXSIZE|UNIT"});
        while (isNext(words)) {
            const QString word = m_tokens.peekInCapitals();
            m_tokens.advance();
            if (word == "POSITION") {
                position();
            } else if (word != "UNIT") {
                numbers();
            } else if (!m_tokens.accept(u"deg")) {
                throw m_tokens.mismatch(Text::tr("\"deg\", the only unit of STC-S that is read"));
            }
            m_tokens.accept(u"deg"); // There may be one for each axis.
        }
    }

    MaybePart position() {
        frame();
        numbers();
        return m_builder.skip(Skipped::Point);
    }

    /// One that names no frame is in that of the operation around it.
    MaybePart region(int depth, const NamedFrame& around) {
        requireNestingWithinLimit(depth);
        if (m_tokens.accept(u"POSITION")) {
            return position();
        }
        if (!isAtRegion()) {
            throw m_tokens.mismatch(Text::tr("a region of STC-S, such as Polygon or Circle"));
        }
        const QString type = m_tokens.peekInCapitals();
        if (type == "CONVEX") {
            throw Problem(ProblemCode::UnsupportedFormat,
                          Text::tr("a Convex is not read; write it as an Intersection of Circles"));
        }
        m_tokens.advance();
        if (m_tokens.accept(u"FILLFACTOR") && m_tokens.expectNumber() != 1) {
            m_builder.assume(
                {RegionFinding::Topic::FillFactor},
                Warning{WarningCode::Skipped,
                        Text::tr("the fill factor was left out: the value is that of the whole region")});
        }
        NamedFrame named = frame();
        named = named.sort == NamedFrame::Sort::Unknown ? around : named;
        // In the order of `Operation`.
        const qsizetype operation = QStringList{"INTERSECTION", "UNION", "DIFFERENCE", "NOT"}.indexOf(type);
        if (operation >= 0) {
            return combination(static_cast<Operation>(operation), depth, named);
        }
        m_builder.useFrame(named);
        return shape(type);
    }

    NamedFrame frame() {
        static const QRegularExpression frames = stcsWords({stcsFrames});
        static const QRegularExpression equinox = stcsWords({R"([BJ]\d{4}(?:\.\d*)?)"});
        static const QRegularExpression harmless = stcsWords({stcsOrigins, "SPHER(?:ICAL)?2"});
        static const QRegularExpression otherFlavour =
            stcsWords({"CART(?:ESIAN)?[123]|SPHER(?:ICAL)?3|UNITSPHERE?"});
        const auto take = [this](const QRegularExpression& words) {
            QString word = isNext(words) ? m_tokens.peekInCapitals() : QString();
            if (!word.isEmpty()) {
                m_tokens.advance();
            }
            return word;
        };
        const QString word = take(frames);
        const QString year = take(equinox);
        while (isNext(harmless)) {
            m_tokens.advance();
        }
        if (isNext(otherFlavour)) {
            throw m_tokens.mismatch(Text::tr("SPHERICAL2, as only longitudes and latitudes are read"));
        }
        // An equinox alone is one of right ascension.
        const QString implied = year.startsWith(u'B') ? "FK4" : "FK5";
        return frameNamed(word.isEmpty() && !year.isEmpty() ? implied : word, year);
    }

    /// Archives write a hole as a Not after its polygon, where the standard would mean nearly the whole sky. True
    /// if the part was one.
    bool unite(std::vector<MaybePart>& parts, MaybePart part) {
        constexpr std::ptrdiff_t mostSearched = 100;
        auto* negation = part ? std::get_if<RegionPart::Combined>(&part->content) : nullptr;
        if (negation != nullptr && negation->operation == Operation::Complement && !parts.empty()) {
            RegionPart& hole = negation->operands.front();
            const auto last = parts.rbegin() + std::min(std::ssize(parts), mostSearched);
            const auto owner = std::find_if(
                parts.rbegin(), last, [&](const MaybePart& each) { return each && reachesInto(hole, *each); });
            if (owner != last) {
                m_builder.addHole(*owner, std::move(hole));
                return true;
            }
            m_builder.assume(
                {RegionFinding::Topic::LoneNot},
                Warning{WarningCode::SideAssumed,
                        Text::tr("a Not lies in no region before it, so it is no hole, and adds all of the sky "
                                 "outside it")});
        }
        parts.push_back(std::move(part));
        return false;
    }

    MaybePart combination(Operation operation, int depth, const NamedFrame& named) {
        std::vector<MaybePart> operands;
        m_tokens.expect(u"(");
        do {
            if (operation != Operation::Union) {
                operands.push_back(region(depth + 1, named));
            } else if (unite(operands, region(depth + 1, named))) {
                m_builder.assume(
                    {RegionFinding::Topic::NotAsHole},
                    Warning{WarningCode::SideAssumed,
                            Text::tr("a Not in a Union was taken for a hole in the region before it, as "
                                     "archives mean it; by the standard it would add all of the sky outside it")});
            }
            m_tokens.accept(u",");
        } while (operation != Operation::Complement && m_tokens.peek() != u")" && !m_tokens.peek().isEmpty());
        m_tokens.expect(u")");
        return m_builder.combined(operation, std::move(operands));
    }

    void numbers() {
        while (m_tokens.acceptNumber()) {
        }
    }

    Angle angle() { return Angle::degrees(m_tokens.expectNumber()); }

    LonLat place() {
        const Angle lon = angle();
        return placeOnSky(lon, angle());
    }

    MaybePart shape(const QString& type) {
        if (type == "ALLSKY") {
            return m_builder.wholeSky();
        }
        if (type == "RANGE") {
            return range();
        }
        const LonLat first = place();
        if (type == "POLYGON") {
            return polygonFrom(first);
        }
        if (type == "CIRCLE") {
            return m_builder.circle(first, angle());
        }
        if (type == "POSITIONINTERVAL") {
            return m_builder.range(first, place());
        }
        const Angle along = angle();
        const Angle across = angle();
        // A box's first size runs east, and an ellipse's angle from north through east.
        return type == "BOX" ? m_builder.rectangle(first, -quarterTurn, along, across)
                             : m_builder.ellipse(first, -angle(), along, across);
    }

    /// Both longitudes come first, and any end may be left open.
    MaybePart range() {
        const auto end = [this](double widest) {
            const bool isOpen = m_tokens.accept(u"-Inf") || m_tokens.accept(u"+Inf") || m_tokens.accept(u"Inf");
            return isOpen ? Angle::degrees(widest) : angle();
        };
        const std::array ends{end(0), end(360), end(-90), end(90)};
        return m_builder.range(placeOnSky(ends[0], ends[2]), placeOnSky(ends[1], ends[3]));
    }

    MaybePart polygonFrom(const LonLat& first) {
        QList<Coordinates> vertices{first};
        while (vertices.size() < 3 || regionNumberIn(m_tokens.peek())) {
            m_builder.addVertex(vertices, place());
        }
        return m_builder.outline(std::move(vertices));
    }

    RegionTokens m_tokens;
    RegionBuilder& m_builder;
};

} // namespace

bool startsAsStcs(const QString& text) {
    // A table may have a row "Box 10 20", or "Polygon 1" above its vertices. So with no frame, all the numbers must
    // be on the line.
    static const QRegularExpression start(
        QString(
            R"(^\s*+(?:POS\h*+=\h*+)?(?:(?:%1)\h++(?:TT|T[ACDE][BGIT]|UTC|M?JD|%5|\d)[\s\S]{0,300}?\s)?(?:)"
            R"((?:%2|%3|POSITION)\s++(?:%4|%5|FILLFACTOR|SPHER(?:ICAL)?2|CART(?:ESIAN)?[23])\b|)"
            R"((?:%3)\s*+\(\s*+(?:%2|%3|POSITION)\b|ALLSKY\s*+$|POSITION%6{2}\s*+$|)"
            R"(RANGE(?:%6|\h++[-+]?INF){4}\h*+(?:$|[\n,;|]|\pL)|CIRCLE%6{3}|(?:BOX|POSITIONINTERVAL)%6{4}|ELLIPSE%6{5}|POLYGON%6{6}))")
            .arg(stcsOtherAxes, stcsShapes, stcsOperations, stcsFrames, stcsOrigins,
                 R"((?:\h++[-+−.\d][-+.\deE]*+))"),
        QRegularExpression::CaseInsensitiveOption | QRegularExpression::UseUnicodePropertiesOption);
    return text.contains(start);
}

void readStcs(const QString& text, RegionBuilder& builder) {
    StcsReader(text, builder).read();
}

} // namespace steradian::app
