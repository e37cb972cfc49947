#include "io/tables/table_headings.h"

#include <algorithm>

namespace steradian::app {
namespace {

/// Two words that are too short or too common to name coordinates alone.
struct HeadingPair {
    QRegularExpression around;
    QRegularExpression up;
    std::array<Column, 2> columns;
    bool startsInTheSouth = false;
    bool areMapAxes = false;
};

const QList<HeadingPair>& headingPairs() {
    using enum Column;
    static const QList<HeadingPair> pairs{
        {cellPattern("l|lii|lgal|(gal|galactic|ecl|ecliptic)(l|long?|longitude)"),
         cellPattern("b|bii|bgal|(gal|galactic|ecl|ecliptic)(b|lat|latitude)"),
         {Longitude, Latitude}},
        {cellPattern("λ|lambda"), cellPattern("β|beta"), {Longitude, Latitude}},
        {cellPattern("(sg|supergalactic)(l|long?|longitude)"),
         cellPattern("(sg|supergalactic)(b|lat|latitude)"),
         {Longitude, Latitude}},
        {cellPattern("(horizon)?(az|azi|azim|azimuth?)|bearing"),
         cellPattern("h|hor|horizon|höhe|hauteur|(horizon)?(height|el|elev|elevation|alt|altitude)"),
         {Azimuth, Elevation}},
        // PVGIS calls them A and H_hor.
        {.around = cellPattern("a"),
         .up = cellPattern("hor"),
         .columns = {Azimuth, Elevation},
         .startsInTheSouth = true},
        {.around = cellPattern("(point)?x(coord|coordinate)?"),
         .up = cellPattern("(point)?y(coord|coordinate)?"),
         .columns = {Longitude, Latitude},
         .areMapAxes = true}};
    return pairs;
}

void nameByPair(QList<ColumnHeading>& headings, const HeadingPair& pair) {
    const auto matching = [&](const QRegularExpression& pattern) {
        QList<ColumnHeading*> found;
        for (ColumnHeading& heading : headings) {
            // x (mm) is a length, whatever else is missing.
            if (heading.word.contains(pattern) && (!pair.areMapAxes || heading.remark.isEmpty())) {
                found << &heading;
            }
        }
        return found;
    };
    const std::array found{matching(pair.around), matching(pair.up)};
    if (found[0].isEmpty() || found[1].isEmpty()) {
        return;
    }
    for (std::size_t which = 0; which < found.size(); ++which) {
        for (ColumnHeading* heading : found.at(which)) {
            heading->column = pair.columns.at(which);
            heading->startsInTheSouth = pair.startsInTheSouth && which == 0;
            heading->isMapAxis = pair.areMapAxes;
        }
    }
}

void nameByPairs(QList<ColumnHeading>& headings) {
    for (const HeadingPair& pair : headingPairs()) {
        if (systemsAmong(headings).isEmpty()) {
            nameByPair(headings, pair);
        }
    }
}

/// Of "ra1", "corner_2_dec" or "UL_LAT". Any other title gets an empty heading.
ColumnHeading cornerHeadingOf(const QString& title) {
    static const QRegularExpression corner(
        R"((?<!\d)(\d\d?)(?!\d)|\b(?:(ul|tl|nw)|(ur|tr|ne)|(lr|br|se)|(ll|bl|sw))\b)");
    static const QRegularExpression filler(R"(corner|vertex|point|product|\b(c|p|pt|v)\b)");
    QString words = title.left(100).toLower().replace(u'_', u' ');
    const QRegularExpressionMatch match = corner.match(words);
    if (!match.hasMatch()) {
        return {};
    }
    ColumnHeading heading =
        headingOf(words.replace(match.capturedStart(), match.capturedLength(), u' ').remove(filler).trimmed());
    heading.corner = match.hasCaptured(1) ? match.captured(1).toInt() : match.lastCapturedIndex();
    return heading;
}

/// A corner that lacks a coordinate is an error later, and no reason to take the centres.
bool holdFootprints(const QList<ColumnHeading>& headings) {
    const QList<Column> system = systemsAmong(headings).value(0);
    return std::any_of(system.begin(), system.end(), [&](Column column) {
        const QList<qsizetype> corners = indicesOf(column, headings);
        const auto isSameCorner = [&](qsizetype a, qsizetype b) {
            return headings[a].corner == headings[b].corner;
        };
        return corners.size() >= 3 &&
               std::adjacent_find(corners.begin(), corners.end(), isSameCorner) == corners.end();
    });
}

/// Of "ra_min", "MaxDec (deg)", "lon_west" or "north". Any other title gets an empty heading.
ColumnHeading rangeHeadingOf(const QString& title) {
    static const QRegularExpression end(
        R"((?<!arc)(min)(?:imum)?|(max)(?:imum)?|)"
        R"(\b(?:(lo|low|lower|start|from|west|south)|(hi|high|upper|end|stop|to|east|north))\b)");
    static const QRegularExpression filler("bound(ing|ary|s)?|bbox");
    QString words = title.left(100).toLower().replace(u'_', u' ');
    const QRegularExpressionMatch match = end.match(words);
    if (!match.hasMatch()) {
        return {};
    }
    const QString word = match.captured();
    words = words.replace(match.capturedStart(), match.capturedLength(), u' ').remove(filler).trimmed();
    if ((words.isEmpty() || unitNamed(words)) && (word.endsWith("st") || word.endsWith("th"))) {
        words.prepend(word.endsWith("st") ? "lon " : "lat ");
    }
    ColumnHeading heading = headingOf(words);
    heading.corner = 1 - match.lastCapturedIndex() % 2;
    return heading;
}

bool holdRanges(const QList<ColumnHeading>& headings) {
    const QList<Column> system = systemsAmong(headings).value(0);
    return system.size() == 2 && std::all_of(system.begin(), system.end(), [&](Column column) {
               const QList<qsizetype> ends = indicesOf(column, headings);
               return ends.size() == 2 && headings[ends[0]].corner != headings[ends[1]].corner;
           });
}

/// Of "ra_center", "lon0" or "s_dec".
ColumnHeading centreHeadingOf(const QString& title) {
    static const QRegularExpression filler(
        R"(cent(er|re|roid)|\b(cen|cent|ctr|c|s|field|target|targ|site)\b|(?<=\pL)0$)");
    return headingOf(title.left(100).toLower().replace(u'_', u' ').remove(filler).trimmed());
}

/// In the words of STC-S. It is empty for a plain longitude or latitude.
QString frameWordOf(const ColumnHeading& heading) {
    static const QList<std::pair<QString, QRegularExpression>> frames{
        {"SUPER_GALACTIC", QRegularExpression("^sg|supergal")},
        {"GALACTIC", QRegularExpression(R"(^([lb](ii|gal)?|glon|glat) |\bgal)")},
        {"ECLIPTIC", QRegularExpression(R"(^(elon|elat|λ|β|lambda|beta) |\becl)")}};
    const QString words = heading.word + u' ' + heading.remark;
    const auto found =
        std::find_if(frames.begin(), frames.end(), [&](const auto& frame) { return words.contains(frame.second); });
    return found == frames.end() ? QString() : found->first;
}

/// Of "RAB1950" or "RA (1975.0)". The epoch of a star's place, as in "RA (Ep=2016)", is none.
QString equinoxIn(QString titles) {
    static const QRegularExpression epoch(R"(EP(OCH)?[\s=_]*[JB]?[\d.]+)");
    static const QRegularExpression year(R"(([JB]?)(?<!\d)((?:1[89]|20)\d\d(?:\.\d+)?)(?!\d))");
    const QRegularExpressionMatch match = year.match(titles.remove(epoch));
    if (!match.hasMatch() || match.capturedLength(1) > 0) {
        return match.captured();
    }
    return (match.captured(2).toDouble() <= 1950 ? u'B' : u'J') + match.captured(2);
}

} // namespace

NamedFrame frameOfHeadings(const ColumnHeading& around, const ColumnHeading& up, const QString& titles) {
    const QString capitals = titles.left(400).toUpper();
    const QString equinox = equinoxIn(capitals);
    if (up.column == Column::Elevation) {
        return NamedFrame::horizon();
    }
    if (up.column != Column::Declination) {
        const QString word = frameWordOf(around);
        return up.column == Column::Latitude && word == frameWordOf(up) ? frameNamed(word, equinox) : NamedFrame();
    }
    if (capitals.contains(u"FK4") || equinox.startsWith(u'B')) {
        return frameNamed("FK4", equinox);
    }
    const bool isIcrs = capitals.contains(u"ICRS") || (equinox.isEmpty() && !capitals.contains(u"FK5"));
    return frameNamed(isIcrs ? "ICRS" : "FK5", equinox);
}

QList<ColumnHeading> headingsOf(const QStringList& titles) {
    const auto readWith = [&](ColumnHeading (*read)(const QString&)) {
        QList<ColumnHeading> headings(titles.size());
        std::transform(titles.begin(), titles.end(), headings.begin(), read);
        nameByPairs(headings);
        return headings;
    };
    if (QList<ColumnHeading> corners = readWith(cornerHeadingOf); holdFootprints(corners)) {
        return corners;
    }
    if (QList<ColumnHeading> ends = readWith(rangeHeadingOf); holdRanges(ends)) {
        return ends;
    }
    static const QRegularExpression size = cellPattern(".*(radius|diam|fov).*");
    const QList<ColumnHeading> plain = readWith(headingOf);
    return systemsAmong(plain).isEmpty() && titles.indexOf(size) >= 0 ? readWith(centreHeadingOf) : plain;
}

QList<QList<Column>> systemsAmong(const QList<ColumnHeading>& headings) {
    using enum Column;
    QList<QList<Column>> systems{{Longitude, Latitude},
                                 {RightAscension, Declination},
                                 {Azimuth, Elevation},
                                 {Phi, Theta},
                                 {Azimuth, Theta},
                                 {Longitude, Theta},
                                 {X, Y, Z}};
    systems.removeIf([&](const QList<Column>& system) {
        return std::any_of(system.begin(), system.end(),
                           [&](Column column) { return indicesOf(column, headings).isEmpty(); });
    });
    return systems;
}

QList<qsizetype> indicesOf(Column column, const QList<ColumnHeading>& headings) {
    QList<qsizetype> indices;
    for (qsizetype index = 0; index < headings.size(); ++index) {
        if (headings[index].column == column) {
            indices.append(index);
        }
    }
    std::sort(indices.begin(), indices.end(), [&](qsizetype a, qsizetype b) {
        return std::pair(headings[a].corner, a) < std::pair(headings[b].corner, b);
    });
    return indices;
}

} // namespace steradian::app
