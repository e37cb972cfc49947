#include "cli/console.h"

#include "io/value_table.h"
#include "study/shape_tallies.h"
#include "study/value_rows.h"
#include "text/limits.h"
#include "text/text.h"

namespace steradian::app {

void runValues(const QCommandLineParser& call) {
    if (call.isSet("cases")) {
        runCases(call);
        return;
    }
    if (call.isSet("cells") || call.isSet("observers")) {
        (call.isSet("cells") ? runCells : runObservers)(call);
        return;
    }
    const Measure measure = measureOf(call).value_or(Measure::SolidAngle);
    const QString format = call.isSet("format") ? call.value("format") : "text";
    if (!QStringList{"text", "json", "csv", "latex"}.contains(format)) {
        throw WrongCall(Text::tr("--format is text, json, csv or latex, not %1").arg(inQuotes(format)));
    }
    const qint64 samples = call.isSet("monte-carlo") ? wholeNumber(call.value("monte-carlo"), "--monte-carlo", 1,
                                                                   limits::monteCarloPoints)
                                                     : 0;
    bool isSeed = true;
    const Seed seed{call.isSet("seed") ? call.value("seed").toULongLong(&isSeed) : 1};
    if (!isSeed || (call.isSet("seed") && samples == 0)) {
        throw WrongCall(Text::tr("--seed is a whole number from 0 up, and goes with --monte-carlo"));
    }

    SceneFile file = loadArgument(call);
    // Those of a shape are given with that shape.
    file.warnings.removeIf([](const Warning& warning) { return warning.arguments.contains("shape"); });
    const MeasuredScene& measured = file.measured;
    const Tallies tallies =
        samples > 0 ? talliesOfShapes(measured, measure, seed, static_cast<std::uint64_t>(samples)) : Tallies();
    const bool hasOneMeasure = format == "text" || format == "latex";
    warn(
        warningsOfMeans(measured, hasOneMeasure ? QList{measure} : QList{Measure::SolidAngle, Measure::Projected}));
    if (samples > 0 && measured.source() != nullptr && tallies.size() < measured.scene().shapes.size()) {
        complain(Text::tr(
            "note: --monte-carlo checks only the means of solids, of the sky and of unions of opaque solids"));
    }
    if (hasOneMeasure) {
        print((format == "text" ? valuesAsText : valuesAsLatex)(measured, {.digits = 13}, tallies, measure));
    } else {
        print(format == "json" ? valuesAsJson(measured, tallies, file.warnings) : valuesAsCsv(measured, tallies));
    }
}

} // namespace steradian::app
