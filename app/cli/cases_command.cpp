#include "cli/console.h"

#include "io/tables/case_table.h"
#include "io/value_table.h"
#include "study/many_cases.h"
#include "text/files.h"
#include "text/text.h"

namespace steradian::app {

void runCases(const QCommandLineParser& call) {
    const QString path = call.value("cases");
    if (call.isSet("monte-carlo") || call.isSet("seed") || call.isSet("observers") || call.isSet("cells") ||
        (call.isSet("format") && call.value("format") != "csv")) {
        throw WrongCall(Text::tr(
            "--cases prints CSV, and does not go with --observers, --cells, --monte-carlo or another --format"));
    }
    if (path == u'-' && call.positionalArguments().value(1) == u'-') {
        throw WrongCall(Text::tr("only one of FILE and --cases can be standard input"));
    }
    const Measure measure = measureOf(call).value_or(Measure::SolidAngle);
    const SceneFile file = loadArgument(call);
    noteWhatIsLeftOut(file.measured, measure);
    const Scene& scene = file.measured.scene();
    const CaseTable table = naming(path, [&] { return readCases(readBytes(path), scene, file.angleUnit); });
    for (const Warning& warning : table.warnings) {
        warn({warning.within(sourceName(path))});
    }
    ManyCases cases{table.quantities, {}, file.angleUnit, [&](qsizetype index) {
                        return Text::tr("%1: line %2").arg(sourceName(path)).arg(table.rows[index].line);
                    }};
    for (const CaseRow& row : table.rows) {
        cases.rows << row.values;
    }
    const ValueRows rows = valuesOfCases(file.measured, cases, measure);
    warn(rows.warnings);
    QString csv = csvHeader(table.headerCsv, scene);
    for (qsizetype index = 0; index < rows.count; ++index) {
        appendCsvRow(csv, table.rows[index].csv, rows.row(index));
    }
    print(csv);
}

} // namespace steradian::app
