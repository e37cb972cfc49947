#include "cli/console.h"

#include "io/tables/case_table.h"
#include "io/tables/observer_table.h"
#include "io/value_table.h"
#include "study/many_observers.h"
#include "text/files.h"
#include "text/text.h"

namespace steradian::app {
namespace {

/// The table must outlive the result, which names each observer by its line.
ManyObservers observersOf(const ObserverTable& table, const QString& path, bool isRoundingGiven) {
    ManyObservers observers{.isRoundingGiven = isRoundingGiven, .nameOf = [&table, path](qsizetype index) {
                                return Text::tr("%1: line %2").arg(sourceName(path)).arg(table.rows[index].line);
                            }};
    observers.positions.reserve(static_cast<std::size_t>(table.rows.size()));
    for (const ObserverRow& row : table.rows) {
        observers.positions.push_back(row.position);
        if (row.normal) {
            observers.normals.push_back(*row.normal);
        }
    }
    return observers;
}

} // namespace

void runObservers(const QCommandLineParser& call) {
    const QString path = call.value("observers");
    if (call.isSet("monte-carlo") || call.isSet("seed") || call.isSet("observer") ||
        (call.isSet("format") && call.value("format") != "csv")) {
        throw WrongCall(
            Text::tr("--observers prints CSV, and does not go with --observer, --monte-carlo or another --format"));
    }
    if (path == u'-' && call.positionalArguments().value(1) == u'-') {
        throw WrongCall(Text::tr("only one of FILE and --observers can be standard input"));
    }
    const Measure measure = measureOf(call).value_or(Measure::SolidAngle);
    const MeasuredScene measured = loadArgument(call).measured;
    const Scene& scene = measured.scene();
    const ObserverTable table = naming(path, [&] { return readObservers(readBytes(path), scene.lengthUnit); });
    for (const Warning& warning : table.warnings) {
        complain(Text::tr("warning: %1: %2").arg(sourceName(path), warning.sentence));
    }
    for (const QString& title : table.otherTitles) {
        if (namesQuantity(scene, title)) {
            warn({Warning{
                WarningCode::ColumnsAssumed,
                Text::tr("%1: the column %2 is named like a variable or a number of the scene, but is only "
                         "passed through; to set it in each row, use --cases, with observer.x and so on")
                    .arg(sourceName(path), inQuotes(title))}});
        }
    }
    print(csvHeader(table.headerCsv, scene));
    measureFromObservers(measured, observersOf(table, path, call.isSet("rounding")), measure,
                         [&](const ValueRows& rows) {
                             warn(rows.warnings);
                             QString csv;
                             for (qsizetype index = 0; index < rows.count; ++index) {
                                 appendCsvRow(csv, table.rows[rows.first + index].csv, rows.row(index));
                             }
                             print(csv);
                         });
}

} // namespace steradian::app
