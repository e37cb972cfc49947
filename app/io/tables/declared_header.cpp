#include "io/tables/declared_header.h"

#include "text/problem.h"
#include "text/text.h"

#include <steradian/stop.h>

#include <QHash>

namespace steradian::app {
namespace {

QString titleWithUnit(const QString& name, const QString& unit) {
    return isNullCell(unit) ? name : name + " (" + unit + u')';
}

struct IpacHeader {
    /// Where the bars stand, between which the cells of every row lie.
    QList<qsizetype> bars;
    /// The names, and as far as they are there the types, the units and the values that stand for null.
    QList<QStringList> rows;
    qsizetype lastLine = 0;
};

QStringList cellsBetweenBars(QStringView line) {
    static const QRegularExpression dashes(R"(^-+(?=\pL)|(?<=\w)-+$)"); // Old tables pad names with them.
    QStringList cells = line.sliced(1).chopped(1).toString().split(u'|');
    for (QString& cell : cells) {
        cell = cell.trimmed().remove(dashes);
    }
    return cells;
}

/// It may be cut short anywhere.
bool isIpacType(const QString& cell) {
    static const QStringList types{"character", "date", "double", "float", "integer", "long", "real"};
    return std::any_of(types.begin(), types.end(),
                       [&](const QString& type) { return type.startsWith(cell, Qt::CaseInsensitive); });
}

/// Unlike those of a Markdown table, the rows under it have no bars.
std::optional<IpacHeader> ipacHeaderOf(QStringView text) {
    IpacHeader header;
    qsizetype number = 0;
    for (const QStringView line : text.tokenize(u'\n')) {
        ++number;
        const QStringView trimmed = line.trimmed();
        if (trimmed.isEmpty() || trimmed.startsWith(u'\\')) {
            continue;
        }
        if (trimmed.size() < 3 || !trimmed.startsWith(u'|') || !trimmed.endsWith(u'|') || header.rows.size() > 4) {
            const QStringList types = header.rows.value(1);
            const bool isIpac = !header.rows.isEmpty() && !trimmed.startsWith(u'|') &&
                                (header.rows.size() > 1 || !trimmed.contains(u'|')) &&
                                std::all_of(types.begin(), types.end(), isIpacType);
            return isIpac ? std::optional(header) : std::nullopt;
        }
        for (qsizetype at = line.indexOf(u'|'); header.rows.isEmpty() && at >= 0; at = line.indexOf(u'|', at + 1)) {
            header.bars << at;
        }
        header.rows << cellsBetweenBars(trimmed);
        header.lastLine = number;
    }
    return std::nullopt;
}

QStringList ipacCellsOf(QStringView line, qsizetype number, const IpacHeader& header) {
    const auto isFilled = [&](qsizetype at) { return at >= 0 && at < line.size() && !line[at].isSpace(); };
    // A value may touch a bar's place, but not run across it.
    const auto crossed = std::find_if(header.bars.begin() + 1, header.bars.end(), [&](qsizetype bar) {
        return isFilled(bar - 1) && isFilled(bar) && isFilled(bar + 1);
    });
    if (crossed != header.bars.end() || line.contains(u'\t')) {
        const QStringList words = line.toString().simplified().split(u' ');
        if (words.size() != header.bars.size() - 1) {
            throw Problem(ProblemCode::MalformedFile, Text::tr("line %1").arg(number),
                          Text::tr("its values do not stand between the bars of the IPAC header"));
        }
        return words;
    }
    QStringList cells;
    qsizetype start = 0;
    for (qsizetype column = 1; column < header.bars.size() && start < line.size(); ++column) {
        const qsizetype bar = header.bars[column];
        const qsizetype end = column == header.bars.size() - 1 ? line.size() : bar + (isFilled(bar - 1) ? 1 : 0);
        cells << line.mid(start, end - start).trimmed().toString();
        start = end;
    }
    return cells;
}

QString rowWithTabs(QStringList cells, const QStringList& nulls) {
    for (qsizetype column = 0; column < cells.size(); ++column) {
        QString& cell = cells[column];
        cell = !cell.isEmpty() && cell == nulls.value(column) ? "null" : u'"' + cell.replace(u'"', "\"\"") + u'"';
    }
    return cells.join(u'\t');
}

/// The value of a key in one item of a YAML list, whether that is in braces or has a key to a line.
QString ecsvValueOf(const QString& item, const QString& key) {
    const QRegularExpression pair(R"((?:^[- ]*|[{,]\s*))" + key +
                                      R"re(: +(?:'([^'\n]*)'|"([^"\n]*)"|([^,}\n]*)))re",
                                  QRegularExpression::MultilineOption);
    const QRegularExpressionMatch match = pair.match(item);
    return (match.captured(1) + match.captured(2) + match.captured(3)).trimmed();
}

/// By the columns' names.
QHash<QString, QString> ecsvUnitsOf(const QStringList& yaml) {
    QStringList items;
    qsizetype indent = -1;
    const qsizetype list = yaml.indexOf("datatype:");
    for (const QString& line : list < 0 ? QStringList() : yaml.sliced(list + 1)) {
        indent = indent < 0 ? line.indexOf(u'-') : indent;
        if (!line.isEmpty() && line.front().isLetter()) {
            break;
        }
        if (items.isEmpty() || line.indexOf(u'-') == indent) {
            items.emplace_back();
        }
        items.last() += line + u'\n';
    }
    QHash<QString, QString> units;
    for (const QString& item : std::as_const(items)) {
        units[ecsvValueOf(item, "name")] = ecsvValueOf(item, "unit");
    }
    return units;
}

/// Takes the next row off the text, but not its line feed. Only a delimiter ends a cell, though spaces may pad it.
QStringList takeEcsvRow(QStringView& text, QChar delimiter) {
    const auto isBlank = [](QChar each) { return each.isSpace() && each != u'\n'; };
    const auto endsCell = [&](QChar each) {
        return each == u'\n' || (delimiter == u' ' ? isBlank(each) : each == delimiter);
    };
    const auto skipBlanks = [&] { text = {std::find_if_not(text.begin(), text.end(), isBlank), text.end()}; };
    const auto isAtEnd = [&] { return text.isEmpty() || text.startsWith(u'\n'); };
    QStringList cells;
    for (bool isMore = true; isMore;) {
        skipBlanks();
        QString cell;
        for (bool isFirst = true; text.startsWith(u'"'); isFirst = false) {
            const qsizetype close = text.indexOf(u'"', 1);
            if (close < 0) {
                throw Problem(ProblemCode::MalformedFile, Text::tr("a quote is never closed"));
            }
            cell += text.first(close).sliced(isFirst ? 1 : 0); // Two quotes in a row stand for one.
            text = text.sliced(close + 1);
        }
        const auto* end = std::find_if(text.begin(), text.end(), endsCell);
        cells << cell.append(QStringView(text.begin(), end).trimmed());
        text = {end, text.end()};
        skipBlanks();
        isMore = !isAtEnd();
        text = text.sliced(isMore && delimiter != u' ' ? 1 : 0);
    }
    return cells;
}

/// Rewrites the rows, and takes the first for the titles.
void splitEcsvRows(TableLayout& layout, QChar delimiter) {
    QString text;
    qsizetype number = 1;
    for (QStringView rest = layout.text; !rest.isEmpty(); rest = rest.mid(1), text += u'\n', ++number) {
        throwIfStopped();
        const QStringView line = rest.left(rest.indexOf(u'\n'));
        if (line.trimmed().isEmpty() || line.trimmed().startsWith(u'#')) {
            rest = rest.sliced(line.size());
            continue;
        }
        try {
            const QStringList cells = takeEcsvRow(rest, delimiter);
            if (layout.titles.isEmpty()) {
                layout.titles = cells;
                layout.headerLine = number;
            } else if (cells.size() != layout.titles.size()) {
                throw Problem(
                    ProblemCode::MalformedFile,
                    Text::tr(R"(it has %1 cells, and the table has %2 columns; in ECSV a missing value is "")")
                        .arg(cells.size())
                        .arg(layout.titles.size()));
            }
            const QString row = rowWithTabs(cells, {});
            text += row;
            number += row.count(u'\n');
        } catch (const Problem& problem) {
            throw problem.within(Text::tr("line %1").arg(number));
        }
    }
    layout.text = text;
}

} // namespace

bool readIpacHeader(TableLayout& layout) {
    const std::optional<IpacHeader> header = ipacHeaderOf(layout.text);
    if (!header) {
        return false;
    }
    QString text;
    qsizetype number = 0;
    for (const QStringView line : QStringView(layout.text).tokenize(u'\n')) {
        throwIfStopped();
        if (++number > header->lastLine && !line.trimmed().isEmpty() && !line.startsWith(u'\\')) {
            text += rowWithTabs(ipacCellsOf(line, number, *header), header->rows.value(3));
        }
        text += u'\n';
    }
    layout.text = text;
    layout.delimiter = u'\t';
    layout.headerLine = header->lastLine;
    layout.isDeclared = true;
    for (const QString& name : header->rows.first()) {
        layout.titles << titleWithUnit(name, header->rows.value(2).value(layout.titles.size()));
    }
    return true;
}

bool readEcsvHeader(TableLayout& layout) {
    if (!QStringView(layout.text).left(100).trimmed().startsWith(u"# %ECSV")) {
        return false;
    }
    QStringList yaml;
    for (const QStringView line : QStringView(layout.text).tokenize(u'\n')) {
        if (!line.trimmed().isEmpty() && !line.trimmed().startsWith(u'#')) {
            break;
        }
        yaml << line.trimmed().mid(2).toString();
    }
    const QChar delimiter = yaml.filter(QRegularExpression("^delimiter: .?,")).isEmpty() ? u' ' : u',';
    splitEcsvRows(layout, delimiter);
    // Astropy writes the column "place" of sky coordinates as place.ra and place.dec.
    static const QRegularExpression owner(R"(^\w+\.(?=(ra|dec|l|b|lon|lat|az|alt)$))");
    const QHash<QString, QString> units = ecsvUnitsOf(yaml);
    for (QString& title : layout.titles) {
        title = titleWithUnit(QString(title).remove(owner), units.value(title));
    }
    layout.delimiter = u'\t';
    layout.isDeclared = true;
    return true;
}

} // namespace steradian::app
