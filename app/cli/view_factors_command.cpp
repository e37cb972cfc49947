#include "cli/console.h"

#include "study/view_factor_matrix.h"

namespace steradian::app {

void runViewFactors(const QCommandLineParser& call) {
    const qsizetype format =
        call.isSet("format") ? choiceOf("format", call.value("format"), {"text", "json", "csv", "energyplus"}) : 0;
    const MatrixOptions options{call.isSet("faces") ? FaceGrouping::Apart : FaceGrouping::Together,
                                call.isSet("tolerance") ? toleranceOption(call) : surfaceTolerance};
    const SceneFile file = loadArgument(call);
    const QString path = call.positionalArguments().at(1);
    ViewFactorTable table = naming(path, [&] { return viewFactorTableOf(file.measured, options); });
    for (Warning& warning : table.warnings) {
        warning = warning.within(sourceName(path));
    }
    warn(table.warnings);
    table.warnings = file.warnings + table.warnings;
    constexpr std::array writers{viewFactorsAsText, viewFactorsAsJson, viewFactorsAsCsv, viewFactorsAsEnergyPlus};
    print(writers.at(static_cast<std::size_t>(format))(table));
}

} // namespace steradian::app
