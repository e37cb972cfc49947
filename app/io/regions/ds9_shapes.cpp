#include "io/regions/ds9_shapes.h"

#include <QVarLengthArray>

namespace steradian::app {
namespace {

Problem ds9PixelProblem(const QString& finding) {
    return {ProblemCode::UnsupportedFormat,
            Text::tr("%1, which have no place on the sky without their image; save the regions from "
                     "DS9 in a sky frame such as icrs")
                .arg(finding)};
}

/// An angle, with the unit that it names itself. Colons name none, but make it an angle all the same.
struct Ds9Number {
    explicit Ds9Number(QStringView word) {
        if (const std::optional<double> bare = regionNumberIn(word)) {
            value = *bare;
            return;
        }
        static const QHash<QChar, WrittenUnit> suffixes{
            {u'd', WrittenUnit::Degrees},    {u'°', WrittenUnit::Degrees},     {u'r', WrittenUnit::Radians},
            {u'h', WrittenUnit::Hours},      {u'\'', WrittenUnit::Arcminutes}, {u'′', WrittenUnit::Arcminutes},
            {u'’', WrittenUnit::Arcminutes}, {u'"', WrittenUnit::Arcseconds},  {u'″', WrittenUnit::Arcseconds},
            {u'”', WrittenUnit::Arcseconds}};
        const std::optional<double> beforeSuffix = regionNumberIn(word.chopped(1));
        if (beforeSuffix && suffixes.contains(word.back())) {
            value = *beforeSuffix;
            unit = suffixes[word.back()];
        } else if (beforeSuffix && (word.back() == u'p' || word.back() == u'i')) {
            throw ds9PixelProblem(Text::tr("%1 is in pixels").arg(inQuotes(word.toString())));
        } else if (const auto parts = sexagesimalIn(word.toString(), regionNumberIn);
                   parts && parts->isWellFormed) {
            value = parts->value;
            unit = parts->unit;
            hasColons = !unit;
        } else {
            throw Problem(ProblemCode::BadNumber, Text::tr("%1 is no angle").arg(inQuotes(word.toString())));
        }
    }

    [[nodiscard]] bool isBare() const { return !unit && !hasColons; }
    [[nodiscard]] Angle angle(WrittenUnit ofColons = WrittenUnit::Degrees) const {
        const Angle result = angleIn(unit.value_or(hasColons ? ofColons : WrittenUnit::Degrees), value);
        if (!std::isfinite(result.inDegrees())) {
            throw Problem(ProblemCode::OutOfRange, Text::tr("an angle is too large"));
        }
        return result;
    }

    double value = 0;
    std::optional<WrittenUnit> unit;
    bool hasColons = false;
};

/// One shape, from the words after its name.
class Ds9Shape {
public:
    Ds9Shape(QString type, QList<QStringView> words, QString frame, RegionBuilder& builder)
        : m_type(std::move(type)), m_words(std::move(words)), m_frame(std::move(frame)),
          m_isInPixels(m_frame.isEmpty() || isDs9Word(m_frame, ds9PixelFrames)), m_builder(builder) {
        // It only says how many rings are drawn between the two radii.
        m_words.removeIf([](QStringView word) { return word.startsWith(u"n="); });
    }

    MaybePart read() {
        if (m_type == "circle") {
            requireCount(m_words.size() == 3, "x, y, radius");
            return m_builder.circle(placeAt(0), sizeAt(2));
        }
        if (m_type == "polygon") {
            return polygon();
        }
        if (m_type == "annulus") {
            requireCount(m_words.size() >= 4, "x, y, inner, outer");
            return annulus(2, m_words.size());
        }
        if (m_type == "panda") {
            return panda();
        }
        if (m_type.endsWith("panda")) {
            return ellipseOrBoxPanda();
        }
        if (m_type == "pie") {
            throw Problem(ProblemCode::UnsupportedFormat,
                          Text::tr("a pie has no outer edge, and is not read; write it as a panda"));
        }
        return ellipseOrBox();
    }

private:
    void requireCount(bool isRight, const char* form) const {
        if (!isRight) {
            throw Problem(
                ProblemCode::MalformedFile,
                Text::tr("expected %1(%2), but the count of numbers is %3").arg(m_type, form).arg(m_words.size()));
        }
    }

    Ds9Number lengthAt(qsizetype index) const {
        const Ds9Number number(m_words[index]);
        if (m_isInPixels && number.isBare()) {
            throw ds9PixelProblem(m_frame.isEmpty()
                                      ? Text::tr("with no line that names a frame, the numbers are pixels")
                                      : Text::tr("the frame %1 is one of pixels").arg(inQuotes(m_frame)));
        }
        return number;
    }

    Angle sizeAt(qsizetype index) const { return lengthAt(index).angle(); }

    LonLat placeAt(qsizetype index) const {
        const bool hasHours = m_frame != u"galactic" && m_frame != u"ecliptic";
        const Angle lon = lengthAt(index).angle(hasHours ? WrittenUnit::Hours : WrittenUnit::Degrees);
        return placeOnSky(lon, sizeAt(index + 1));
    }

    /// DS9 turns from west through north: counter-clockwise from x, on an image with north up and east to the left.
    Angle fromNorthAt(qsizetype index) const {
        return quarterTurn - wrapped(index < m_words.size() ? Ds9Number(m_words[index]).angle() : Angle());
    }

    MaybePart polygon() {
        requireCount(m_words.size() >= 6 && m_words.size() % 2 == 0, "x1, y1, x2, y2, x3, y3, …");
        QList<Coordinates> vertices;
        for (qsizetype index = 0; index < m_words.size(); index += 2) {
            m_builder.addVertex(vertices, placeAt(index));
        }
        return m_builder.outline(std::move(vertices));
    }

    /// All of its rings together, from the least of the radii to the greatest.
    MaybePart annulus(qsizetype first, qsizetype end) {
        QList<Angle> radii;
        for (qsizetype index = first; index < end; ++index) {
            radii << sizeAt(index);
        }
        const auto [inner, outer] = std::minmax_element(radii.cbegin(), radii.cend());
        const MaybePart disc = m_builder.circle(placeAt(0), *outer);
        return *inner == Angle()
                   ? disc
                   : m_builder.combined(Operation::Difference, {disc, m_builder.circle(placeAt(0), *inner)});
    }

    Angle pandaSweep() const {
        const Angle sweep = wrapped(fromNorthAt(2) - fromNorthAt(3));
        // DS9 reckons a whole turn in floats, and its older versions write six digits of that.
        const bool goesRound = magnitude(Ds9Number(m_words[3]).angle() - Ds9Number(m_words[2]).angle()) > halfTurn;
        if (magnitude(sweep).inDegrees() < (goesRound ? 6e-4 : 1e-7)) {
            return fullTurn;
        }
        return sweep < Angle() ? sweep + fullTurn : sweep;
    }

    MaybePart panda() {
        requireCount(m_words.size() == 8, "x, y, start, stop, sectors, inner, outer, rings");
        const Angle sweep = pandaSweep();
        if (sweep == fullTurn) {
            return annulus(5, 7);
        }
        return m_builder.combined(
            Operation::Intersection,
            {annulus(5, 7), m_builder.wedge(placeAt(0), fromNorthAt(3), sweep, std::max(sizeAt(5), sizeAt(6)))});
    }

    /// Its sector turns with its axes.
    MaybePart ellipseOrBoxPanda() {
        requireCount(m_words.size() == 10 || m_words.size() == 11,
                     "x, y, start, stop, sectors, inner, inner, outer, outer, rings, angle");
        const Angle sweep = pandaSweep();
        const Angle start = fromNorthAt(3) + fromNorthAt(10) - quarterTurn;
        const Angle along = std::max(sizeAt(5), sizeAt(7));
        const Angle across = std::max(sizeAt(6), sizeAt(8));
        const bool isBox = m_type == "bpanda";
        if (sweep != fullTurn && (isBox || sizeAt(5) != sizeAt(6) || sizeAt(7) != sizeAt(8))) {
            m_builder.assume(
                {RegionFinding::Topic::SectorOrientation},
                Warning{WarningCode::FrameAssumed,
                        Text::tr("the sector of an epanda or a bpanda depends on how its image is turned, and "
                                 "north up, with east to the left, was assumed")});
        }
        m_type = isBox ? "box" : "ellipse";
        m_words = m_words.mid(0, 2) + m_words.mid(5, 4) + m_words.mid(10);
        if (sweep == fullTurn) {
            return ellipseOrBox();
        }
        const Angle reach = isBox ? (along + across) / 2 : std::max(along, across);
        return m_builder.combined(Operation::Intersection,
                                  {ellipseOrBox(), m_builder.wedge(placeAt(0), start, sweep, reach)});
    }

    /// With several pairs of sizes it is an annulus. The angle after them may be left out.
    MaybePart ellipseOrBox() {
        requireCount(m_words.size() >= 4,
                     m_type == "ellipse" ? "x, y, radius, radius, angle" : "x, y, width, height, angle");
        QList<std::pair<Angle, Angle>> sizes;
        for (qsizetype index = 2; index + 1 < m_words.size(); index += 2) {
            sizes.emplace_back(sizeAt(index), sizeAt(index + 1));
        }
        const auto shapeOf = [&](const std::pair<Angle, Angle>& size) {
            return std::invoke(m_type == "ellipse" ? &RegionBuilder::ellipse : &RegionBuilder::rectangle, m_builder,
                               placeAt(0), fromNorthAt(2 + 2 * sizes.size()), size.first, size.second);
        };
        const auto [inner, outer] = std::minmax_element(sizes.cbegin(), sizes.cend());
        return sizes.size() == 1 || inner->first == Angle()
                   ? shapeOf(*outer)
                   : m_builder.combined(Operation::Difference, {shapeOf(*outer), shapeOf(*inner)});
    }

    QString m_type;
    QList<QStringView> m_words;
    QString m_frame;
    bool m_isInPixels;
    RegionBuilder& m_builder;
};

} // namespace

bool isDs9Word(QStringView word, const char* words) {
    const auto all = QLatin1StringView(words).tokenize(u'|').toContainer<QVarLengthArray<QLatin1StringView, 16>>();
    return all.contains(word);
}

MaybePart readDs9Shape(const QString& type, const QList<QStringView>& words, const QString& frame,
                       RegionBuilder& builder) {
    return Ds9Shape(type, words, frame, builder).read();
}

} // namespace steradian::app
