#include "io/tables/region_rows.h"

#include "io/regions/region_builder.h"
#include "io/regions/region_formats.h"
#include "io/tables/part_columns.h"
#include "io/tables/size_column.h"
#include "io/tables/vertex_reader.h"
#include "kinds/cone/cone.h"
#include "text/progress.h"
#include "text/text.h"

#include <QHash>

namespace steradian::app {
namespace {

/// By its heading, the plainest first; in a table with none, the first that is free.
std::optional<qsizetype> columnOfRowNames(const TableLayout& layout, const QList<qsizetype>& free) {
    static const std::array patterns{cellPattern("name|label|title"), cellPattern("(obs_?|object_?)?id|fid"),
                                     cellPattern(R"(\w*(name|[_ ]id)|name\w+)")};
    for (const QRegularExpression& pattern : patterns) {
        for (const qsizetype column : free) {
            if (layout.titles.value(column).contains(pattern)) {
                return column;
            }
        }
    }
    const auto found = std::find_if(free.begin(), free.end(), [&](qsizetype column) {
        return layout.titles.isEmpty() || namesPart(layout.titles.value(column));
    });
    return found == free.end() ? std::nullopt : std::optional(*found);
}

std::optional<qsizetype> columnOfRowGroups(const TableLayout& layout, const TableOptions& options,
                                           QList<Assumption>& assumptions) {
    if (!options.parts) {
        return std::nullopt;
    }
    if (QStringList{blankParts, noParts}.contains(*options.parts, Qt::CaseInsensitive)) {
        assumptions.append(
            {Warning{WarningCode::IdleOption, Text::tr("each row is a part of its own")},
             FlagAdvice{FlagAdvice::Choice::Parts, Text::tr(", so --parts %1 has no effect").arg(*options.parts)}});
        return std::nullopt;
    }
    return partColumnNamed(*options.parts, layout);
}

/// One union for each name, in the order in which they first come.
std::vector<RegionPart> unionsByName(std::vector<RegionPart> parts, const QStringList& names) {
    std::vector<RegionPart> unions;
    QHash<QString, std::size_t> indices;
    for (std::size_t index = 0; index < parts.size(); ++index) {
        const QString& name = names[static_cast<qsizetype>(index)];
        if (!indices.contains(name)) {
            indices[name] = unions.size();
            unions.push_back({RegionPart::Combined{Operation::Union, {}}, name, parts[index].place});
        }
        std::get<RegionPart::Combined>(unions[indices[name]].content).operands.push_back(std::move(parts[index]));
    }
    return unions;
}

/// `columns` hold the region. `readRow` takes a row, which it may regroup, and a function that then gives its name,
/// and adds its parts to the reading.
template <typename ReadRow>
void readRowsAsParts(const TableLayout& layout, const TableOptions& options, const QList<qsizetype>& columns,
                     TableReading& reading, const ReadRow& readRow) {
    RegionReading& regions = reading.regions;
    for (qsizetype column = 0; column < std::max(layout.titles.size(), layout.sample.first().cells.size());
         ++column) {
        if (!columns.contains(column) && layout.headings.value(column).column == Column::Skip) {
            reading.partColumns << column;
        }
    }
    reading.hasPartInEachRow = true;
    const std::optional<qsizetype> nameColumn = columnOfRowNames(layout, reading.partColumns);
    const std::optional<qsizetype> groupColumn = columnOfRowGroups(layout, options, regions.assumptions);
    QStringList groups;
    QList<qsizetype> emptyLines;
    TableRows rows(layout.text, layout.delimiter);
    Progress progress(readingStage, layout.text.count(u'\n') + 1);
    while (std::optional<TableRow> row = rows.next()) {
        progress.step();
        if (row->isComment || row->line < layout.sample.first().line || row->cells == layout.titles ||
            skipsAsSummary(*row, regions.assumptions)) {
            continue;
        }
        const auto nameIn = [&](std::optional<qsizetype> column) {
            return column ? partNameOf(row->cells.value(*column), *column, layout) : QString();
        };
        if (std::all_of(columns.begin(), columns.end(),
                        [&](qsizetype column) { return isNullCell(row->cells.value(column)); })) {
            emptyLines << row->line;
            continue;
        }
        readRow(*row, [&] { return nameIn(nameColumn); });
        groups += QStringList(std::ssize(regions.parts) - groups.size(), nameIn(groupColumn));
    }
    if (!emptyLines.isEmpty()) {
        regions.assumptions.append({Warning{WarningCode::Skipped,
                                            Text::tr("rows with no region were skipped: %1, the first on line %2")
                                                .arg(emptyLines.size())
                                                .arg(emptyLines.first()),
                                            {{"line", emptyLines.first()}, {"count", emptyLines.size()}}}});
    }
    if (groupColumn) {
        regions.parts = unionsByName(std::move(regions.parts), groups);
    }
}

} // namespace

void readFootprintRows(const TableLayout& layout, const TableOptions& options, const ColumnChoice& choice,
                       TableReading& reading) {
    VertexReader reader(layout, options, choice);
    QList<qsizetype> columns;
    for (const QList<qsizetype>& corner : choice.vertices) {
        columns += corner;
    }
    qsizetype vertexCount = 0;
    readRowsAsParts(layout, options, columns, reading, [&](const TableRow& row, const auto& name) {
        // A triangle among quadrilaterals leaves its last corner empty.
        QList<QList<qsizetype>> corners = choice.vertices;
        const auto isNull = [&](qsizetype column) { return isNullCell(row.cells.value(column)); };
        while (corners.size() > 3 && std::all_of(corners.constLast().begin(), corners.constLast().end(), isNull)) {
            corners.removeLast();
        }
        RegionPart::Outline outline;
        for (const QList<qsizetype>& corner : std::as_const(corners)) {
            outline.vertices << reader.vertexOf(row, corner);
        }
        requireFewEnoughVertices(vertexCount += corners.size());
        reading.regions.parts.push_back({outline, name(), Text::tr("line %1").arg(row.line)});
    });
    reading.regions.assumptions += reader.doubts();
    reading.regions.unit = reader.unit();
}

void readCircleRows(const TableLayout& layout, const TableOptions& options, const ColumnChoice& choice,
                    qsizetype sizeColumn, TableReading& reading) {
    VertexReader centres(layout, options, choice);
    RadiusReader radii(layout, options, choice, sizeColumn);
    RegionBuilder builder(reading.regions);
    const QList<qsizetype>& centre = choice.vertices.first();
    readRowsAsParts(layout, options, centre + QList{sizeColumn}, reading, [&](TableRow& row, const auto& name) {
        centres.joinAngles(row);
        const Coordinates axis = centres.vertexOf(row, centre);
        const Angle radius = radii.radiusOf(row);
        builder.add(radius == Angle() ? builder.skip(Skipped::EmptyShape) : builder.shape(ConeShape{axis, radius}),
                    name(), Text::tr("line %1").arg(row.line));
    });
    reading.regions.assumptions += radii.doubts() + centres.doubts();
    reading.regions.unit = centres.unit();
}

void readRangeRows(const TableLayout& layout, const TableOptions& options, const ColumnChoice& choice,
                   TableReading& reading) {
    VertexReader reader(layout, options, choice);
    RegionBuilder builder(reading.regions);
    const QList<QList<qsizetype>>& ends = choice.vertices;
    readRowsAsParts(layout, options, ends[0] + ends[1], reading, [&](const TableRow& row, const auto& name) {
        LonLat low = std::get<LonLat>(reader.vertexOf(row, ends[0]));
        LonLat high = std::get<LonLat>(reader.vertexOf(row, ends[1]));
        if (choice.heading(0).isReversed) {
            std::swap(low.lon, high.lon);
        }
        if (choice.heading(1).isReversed || choice.heading(1).column == Column::Theta) {
            std::swap(low.lat, high.lat);
        }
        const QString place = Text::tr("line %1").arg(row.line);
        try {
            builder.add(builder.range(low, high), name(), place);
        } catch (const Problem& problem) {
            throw problem.within(place);
        }
    });
    reading.regions.assumptions += reader.doubts();
    reading.regions.unit = reader.unit();
}

void readRegionColumn(const TableLayout& layout, const TableOptions& options, qsizetype column,
                      TableReading& reading) {
    std::optional<RegionFormat> firstFormat;
    readRowsAsParts(layout, options, {column}, reading, [&](const TableRow& row, const auto& name) {
        const QString place = Text::tr("line %1, column %2").arg(row.line).arg(column + 1);
        const QString& cell = row.cells[column];
        const std::optional<RegionFormat> format = formatOfCell(cell);
        if (!format) {
            throw Problem(ProblemCode::MalformedFile, place,
                          Text::tr("%1 is no region in WKT, STC-S or GeoJSON").arg(inQuotes(cell)));
        }
        // A cell such as POLYGON EMPTY could be in either.
        firstFormat = firstFormat.value_or(*format);
        readRegionCell(cell, *firstFormat, name(), place, reading.regions);
    });
}

} // namespace steradian::app
