#include "io/tables/point_columns.h"

#include "io/tables/table_headings.h"
#include "text/text.h"

namespace steradian::app {
namespace {

/// A longitude and a latitude, or their like.
struct PointPair {
    std::array<qsizetype, 2> indices;
    std::array<Column, 2> columns;
    /// Its headings only hint at what they are.
    bool isDoubtful = false;
};

FlagAdvice adviceToChooseColumns() {
    return {FlagAdvice::Choice::Columns, Text::tr("; to say which, use --columns, such as --columns skip,ra,dec")};
}

/// Each title by itself, since a catalogue has no corners or ranges.
QList<ColumnHeading> singleHeadingsOf(const TableLayout& layout) {
    static const QRegularExpression errorOrNote = cellPattern("[en]_.*"); // As VizieR's e_RAJ2000.
    QList<ColumnHeading> headings;
    for (const QString& title : layout.titles) {
        ColumnHeading heading = headingOf(title);
        heading.column = title.contains(errorOrNote) ? Column::Skip : heading.column;
        heading.startsInTheSouth = layout.headings.value(headings.size()).startsInTheSouth;
        headings << heading;
    }
    return headings;
}

/// The first longitude of a kind goes with the first latitude, and so on.
QList<PointPair> namedPairsAmong(const QList<ColumnHeading>& headings) {
    QList<PointPair> pairs;
    for (const QList<Column>& system : systemsAmong(headings)) {
        const QList<qsizetype> around = indicesOf(system.first(), headings);
        const QList<qsizetype> up = indicesOf(system.last(), headings);
        const qsizetype count = system.size() == 2 ? std::min(around.size(), up.size()) : 0;
        for (qsizetype which = 0; which < count; ++which) {
            pairs.append({{around[which], up[which]}, {system[0], system[1]}, around.size() != up.size()});
        }
    }
    // The others are mostly worked out from these, with fewer digits.
    std::stable_partition(pairs.begin(), pairs.end(),
                          [](const PointPair& pair) { return pair.columns[0] == Column::RightAscension; });
    return pairs;
}

/// Such as l and b, which mean something only together.
QList<PointPair> neighbouringPairsAmong(const QStringList& titles, const QList<ColumnHeading>& singles) {
    QList<PointPair> pairs;
    for (qsizetype index = 0; index + 1 < titles.size(); ++index) {
        if (singles[index].column != Column::Skip) {
            continue;
        }
        const QList<ColumnHeading> both = headingsOf(titles.sliced(index, 2));
        if (both[0].column == Column::Longitude && both[1].column == Column::Latitude && !both[0].isMapAxis) {
            pairs.append({{index, index + 1}, {Column::Longitude, Column::Latitude}});
        }
    }
    return pairs;
}

/// Titles that differ only in ra and dec, as raMean and decMean or ALPHA_J2000 and DELTA_J2000 do.
QList<PointPair> likeTitledPairsAmong(const QStringList& titles) {
    static const QRegularExpression rightAscension("ra(?!.*ra)|alpha(?=.*(j2000|icrs|sky))");
    static const QRegularExpression noPosition(
        "pm|mu|err|sig|std|unc|var|cov|corr|off|diff|res|min|max|cos|rate|vel|size|width|delta|^d_?ra|^[en]_");
    QHash<QString, qsizetype> places;
    for (qsizetype index = 0; index < titles.size(); ++index) {
        places.insert(titles[index].toLower(), index);
    }
    QList<PointPair> pairs;
    for (qsizetype index = 0; index < titles.size(); ++index) {
        const QString title = titles[index].left(100).toLower();
        const QRegularExpressionMatch match = rightAscension.match(title);
        if (!match.hasMatch() || title.contains(noPosition)) {
            continue;
        }
        for (const QString& word : QStringList{"dec", "de", "delta"}) {
            const QString partner = QString(title).replace(match.capturedStart(), match.capturedLength(), word);
            if (places.contains(partner)) {
                pairs.append({{index, places[partner]}, {Column::RightAscension, Column::Declination}, true});
            }
        }
    }
    return pairs;
}

/// Those in a frame that can be converted come first.
QList<PointPair> pointPairsOf(const TableLayout& layout) {
    QList<PointPair> pairs =
        namedPairsAmong(layout.headings) + neighbouringPairsAmong(layout.titles, layout.headings);
    if (pairs.isEmpty()) {
        pairs = likeTitledPairsAmong(layout.titles);
    }
    std::stable_partition(pairs.begin(), pairs.end(), [&](const PointPair& pair) {
        const auto [around, up] = pair.indices;
        ColumnHeading latitude = layout.headings[up];
        latitude.column = pair.columns[1];
        const QString titles = layout.titles[around] + u' ' + layout.titles[up];
        return frameOfHeadings(layout.headings[around], latitude, titles).frame.has_value();
    });
    return pairs;
}

QList<Column> columnsOfFirstPair(const QList<PointPair>& pairs, const QStringList& titles,
                                 QList<Assumption>& assumptions) {
    const PointPair& pair = pairs.first();
    QList<Column> columns(titles.size(), Column::Skip);
    columns[pair.indices[0]] = pair.columns[0];
    columns[pair.indices[1]] = pair.columns[1];
    if (pairs.size() > 1 || pair.isDoubtful) {
        const QString sentence =
            pairs.size() > 1 ? Text::tr("the table has several pairs of coordinates, and %1 and %2 were used")
                             : Text::tr("the columns %1 and %2 were taken for the position");
        assumptions.append(
            {Warning{WarningCode::ColumnsAssumed,
                     sentence.arg(inQuotes(titles[pair.indices[0]]), inQuotes(titles[pair.indices[1]]))},
             FlagAdvice{FlagAdvice::Choice::Columns, Text::tr("; to say otherwise, use --columns")}});
    }
    return columns;
}

/// Three numbers without a heading are as often a position and a magnitude.
void requirePlainlyVectors(const TableLayout& layout, const QList<qsizetype>& columns) {
    const auto vectorIn = [&](const TableRow& row) {
        const auto at = [&](qsizetype which) {
            return numberInCell(row.cells.value(columns[which])).value_or(CellNumber()).value;
        };
        return Vec3{at(0), at(1), at(2)};
    };
    const auto isUnit = [&](const TableRow& row) { return std::abs(norm(vectorIn(row)) - 1) < 0.01; };
    if (!std::all_of(layout.sample.begin(), layout.sample.end(), isUnit)) {
        throw Problem(ProblemCode::BadColumns,
                      Text::tr("no header says whether the three columns of numbers are x, y and z, or two angles "
                               "and something else"))
            .withFlagAdvice(adviceToChooseColumns());
    }
}

/// As for a table of vertices, but with no titles by which a radius could make circles of the rows.
QList<Column> columnsAsOfVertices(TableLayout layout, const TableOptions& options, QList<Assumption>& assumptions) {
    layout.titles.clear();
    const ColumnChoice choice = chooseColumns(layout, options, assumptions);
    if (choice.isGuess && !choice.hasAngles()) {
        requirePlainlyVectors(layout, choice.vertices.first());
    }
    return choice.columns();
}

} // namespace

ColumnChoice choosePointColumns(const TableLayout& layout, const TableOptions& options,
                                QList<Assumption>& assumptions) {
    TableLayout single = layout;
    single.headings = singleHeadingsOf(layout);
    TableOptions chosen = options;
    if (chosen.columns.isEmpty()) {
        const QList<PointPair> pairs = pointPairsOf(single);
        chosen.columns = pairs.isEmpty() ? columnsAsOfVertices(layout, options, assumptions)
                                         : columnsOfFirstPair(pairs, layout.titles, assumptions);
    }
    std::replace(chosen.columns.begin(), chosen.columns.end(), Column::Radius, Column::Skip);
    std::replace(chosen.columns.begin(), chosen.columns.end(), Column::Diameter, Column::Skip);
    ColumnChoice choice = chooseColumns(single, chosen, assumptions);
    if (choice.hasCorners()) {
        throw Problem(ProblemCode::BadColumns, Text::tr("each row has several positions, and a point has one"))
            .withFlagAdvice(adviceToChooseColumns());
    }
    return choice;
}

} // namespace steradian::app
