#include "io/view_factor_table.h"

#include "io/value_table.h"
#include "text/json_text.h"
#include "text/number_text.h"
#include "text/plain_text.h"
#include "text/text.h"

#include <steradian/stop.h>

#include <QRegularExpression>
#include <QSet>

namespace steradian::app {
namespace {

/// With the most decimals on which everything within the error agrees.
QString viewFactorText(const Estimate& factor, int mostDecimals) {
    if (factor.value == 0) {
        return QStringLiteral("0");
    }
    for (int decimals = mostDecimals; decimals > 0; --decimals) {
        QString least = QString::number(std::max(factor.value - factor.error, 0.0), 'f', decimals);
        if (least == QString::number(std::min(factor.value + factor.error, 1.0), 'f', decimals)) {
            return least;
        }
    }
    return "≈ " + QString::number(factor.value, 'f', 1);
}

QString exactRowOf(const ViewFactorTable& table, qsizetype row, QChar separator) {
    throwIfStopped();
    QString text;
    for (qsizetype column = 0; column < table.columnCount(); ++column) {
        text += separator + exactText(table.numberAt(row, column));
    }
    return text;
}

/// A comma or a semicolon would end the field, and an exclamation mark the line.
QString energyPlusName(QString label, const QString& ifEmpty) {
    static const QRegularExpression special(R"([,;!\p{Cc}])");
    constexpr qsizetype mostBytes = 90; // The limit is 100, and a number may be added.
    QString name = label.replace(special, " ").simplified().left(mostBytes);
    while (name.toUtf8().size() > mostBytes || (!name.isEmpty() && name.back().isHighSurrogate())) {
        name.chop(1);
    }
    return name.isEmpty() ? ifEmpty : name.trimmed();
}

/// Names are compared in capitals.
QStringList energyPlusNames(const QList<MatrixSurface>& surfaces) {
    QStringList names;
    QSet<QString> taken;
    for (const MatrixSurface& surface : surfaces) {
        const QString stem = energyPlusName(surface.label, "Surface");
        QString name = stem;
        for (int number = 2; taken.contains(name.toUpper()); ++number) {
            name = stem + u' ' + QString::number(number);
        }
        taken << name.toUpper();
        names << name;
    }
    return names;
}

} // namespace

double ViewFactorTable::errorBound() const {
    double bound = 0;
    for (const ViewFactorRow& row : rows) {
        bound = std::max(bound, row.error);
    }
    return bound;
}

QString ViewFactorTable::headingOf(qsizetype column) const {
    if (column == 0) {
        return Text::tr("Area (%1)").arg(symbolOf(lengthUnit) + "²");
    }
    if (column <= surfaces.size()) {
        return surfaces[column - 1].label;
    }
    return column == surfaces.size() + 1 ? Text::tr("Sky") : Text::tr("Backs");
}

double ViewFactorTable::numberAt(qsizetype row, qsizetype column) const {
    const ViewFactorRow& from = rows[static_cast<std::size_t>(row)];
    if (column == 0) {
        return from.area;
    }
    if (column <= surfaces.size()) {
        return from.factors[static_cast<std::size_t>(column - 1)];
    }
    return column == surfaces.size() + 1 ? from.sky : from.backs;
}

QString ViewFactorTable::textAt(qsizetype row, qsizetype column) const {
    const ViewFactorRow& from = rows[static_cast<std::size_t>(row)];
    const int digits = std::clamp(static_cast<int>(std::ceil(-std::log10(tolerance) - 1e-9)), 6, 12);
    if (column == 0) {
        return estimateText({from.area, from.area * from.error}, digits);
    }
    return from.area > 0 ? viewFactorText({numberAt(row, column), from.error}, digits) : QStringLiteral("–");
}

QString viewFactorsAsText(const ViewFactorTable& table) {
    // This text is pasted into spreadsheets too.
    const auto plain = [](const QString& name) { return asPlainCell(name.simplified()); };
    QList<QStringList> lines{{Text::tr("From"), QString(), table.headingOf(0)}};
    for (const MatrixSurface& surface : table.surfaces) {
        lines.first() << plain(surface.id);
    }
    lines.first() << table.headingOf(table.columnCount() - 2) << table.headingOf(table.columnCount() - 1);
    for (qsizetype row = 0; row < table.surfaces.size(); ++row) {
        throwIfStopped();
        const auto& [id, label] = table.surfaces[row];
        lines << QStringList{plain(id), label == id ? QString() : plain(label)};
        for (qsizetype column = 0; column < table.columnCount(); ++column) {
            lines.last() << table.textAt(row, column);
        }
    }
    QList<qsizetype> widths(lines.first().size());
    for (const QStringList& cells : lines) {
        for (qsizetype column = 0; column < cells.size(); ++column) {
            widths[column] = std::max(widths[column], std::min<qsizetype>(cells[column].size(), 120));
        }
    }
    QString text;
    for (const QStringList& cells : lines) {
        for (qsizetype column = 0; column + 1 < cells.size(); ++column) {
            text += widths[column] > 0 ? cells[column].leftJustified(widths[column]) + "  " : QString();
        }
        text += cells.last() + u'\n';
    }
    return text;
}

QString viewFactorsAsCells(const ViewFactorTable& table) {
    // A spreadsheet takes a leading quotation mark as the start of a cell that may span lines.
    const auto cell = [](const QString& label) { return asPlainCell(label.simplified().replace(u'"', u'″')); };
    QString text = Text::tr("From");
    for (qsizetype column = 0; column < table.columnCount(); ++column) {
        text += u'\t' + cell(table.headingOf(column));
    }
    for (qsizetype row = 0; row < table.surfaces.size(); ++row) {
        text += u'\n' + cell(table.surfaces[row].label) + exactRowOf(table, row, u'\t');
    }
    return text + u'\n';
}

QString viewFactorsAsJson(const ViewFactorTable& table) {
    const auto ofSurfaces = [&](QString MatrixSurface::* name) {
        QStringList items;
        for (const MatrixSurface& surface : table.surfaces) {
            items << json::of(surface.*name);
        }
        return json::list(items);
    };
    const auto ofRows = [&](double ViewFactorRow::* number) {
        QStringList items;
        for (const ViewFactorRow& row : table.rows) {
            items << exactText(row.*number);
        }
        return json::list(items);
    };
    QStringList matrix;
    for (const ViewFactorRow& row : table.rows) {
        throwIfStopped();
        QStringList factors;
        for (const double factor : row.factors) {
            factors << exactText(factor);
        }
        matrix << json::list(factors);
    }
    using json::member;
    const QStringList members{
        member("ids", ofSurfaces(&MatrixSurface::id)),      member("names", ofSurfaces(&MatrixSurface::label)),
        member("areas", ofRows(&ViewFactorRow::area)),      member("viewFactors", json::tallList(matrix)),
        member("sky", ofRows(&ViewFactorRow::sky)),         member("backs", ofRows(&ViewFactorRow::backs)),
        member("errorBound", exactText(table.errorBound()))};
    return json::tallObject(members + warningMembers(table.warnings)) + u'\n';
}

QString viewFactorsAsCsv(const ViewFactorTable& table) {
    QString csv = "id,name,area";
    for (const MatrixSurface& surface : table.surfaces) {
        csv += u',' + csvText(surface.id);
    }
    csv += ",sky,backs,errorBound\n";
    for (qsizetype row = 0; row < table.surfaces.size(); ++row) {
        csv += csvText(table.surfaces[row].id) + u',' + csvText(table.surfaces[row].label) +
               exactRowOf(table, row, u',') + u',' + exactText(table.rows[static_cast<std::size_t>(row)].error) +
               u'\n';
    }
    return csv;
}

QString viewFactorsAsEnergyPlus(const ViewFactorTable& table) {
    const QStringList names = energyPlusNames(table.surfaces);
    QString text = "ZoneProperty:UserViewFactors:BySurfaceName,\n  " + energyPlusName(table.title, "Zone");
    for (qsizetype from = 0; from < names.size(); ++from) {
        throwIfStopped();
        for (qsizetype to = 0; to < names.size(); ++to) {
            text += ",\n  " + names[from] + ", " + names[to] + ", " + exactText(table.numberAt(from, to + 1));
        }
    }
    return text + ";\n";
}

} // namespace steradian::app
