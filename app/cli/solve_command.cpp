#include "cli/console.h"

#include "io/value_table.h"
#include "measure/source_report.h"
#include "study/solve_for.h"
#include "text/plain_text.h"

namespace steradian::app {
namespace {

Question questionOf(const QCommandLineParser& call, const VaryOption& vary, const SceneFile& file,
                    Measure measure) {
    const Scene& scene = file.measured.scene();
    const QString wish = call.value("for");
    Question question{
        .shape = scene.shape(wish.section(u'=', 0, -2)).id, .measure = measure, .sweep = vary.sweepOf(file)};
    try {
        question.wanted = parseWanted(wish.section(u'=', -1), measure, SolidAngleUnit::Steradians, scene);
    } catch (const Problem& problem) {
        throw WrongCall("--for: " + problem.message());
    }
    return question;
}

/// A plateau has a row for each of its ends.
QString solutionsAsCsv(const MeasuredScene& measured, const Answer& answer) {
    const Sweep& sweep = answer.question.sweep;
    const Measure measure = answer.question.measure;
    const auto withLastCell = [&](const QString& line, const QString& cell) {
        return answer.isUncertain ? line.chopped(1) + u',' + cell + u'\n' : line;
    };
    FirstWarnings first;
    static_cast<void>(first.among(warningsOfSource(measured) + warningsOfShapes(measured)));
    QString csv = withLastCell(csvHeader(csvText(sweep.quantity.path()), measured.scene()), "uncertainty");
    const auto addRow = [&](double x, const std::optional<double>& uncertainty) {
        const MeasuredScene solved = measuredAt(measured, sweep.quantity, x, sweep.unit);
        QString line;
        appendCsvRow(line, exactText(x), valuesOfShapes(solved, idsOfShapes(solved.scene()), measure));
        csv += withLastCell(line, exactCell(uncertainty));
        for (const Warning& warning : first.among(warningsOfSource(solved) + warningsOfShapes(solved) +
                                                  warningsOfMeans(solved, {measure}))) {
            warn({warning.within(Text::tr("first with %1 = %2").arg(sweep.quantity.path(), exactText(x)))});
        }
    };
    for (const auto& [solution, uncertainty] : answer.values) {
        addRow(solution.x.value, uncertainty);
        if (solution.plateauEnd) {
            addRow(*solution.plateauEnd, uncertainty);
        }
    }
    return csv;
}

} // namespace

void runSolve(const QCommandLineParser& call) {
    const VaryOption vary(call, VaryOption::Form::Range);
    const QString wish = call.value("for");
    if (call.values("for").size() != 1 || wish.indexOf(u'=') < 1 || wish.endsWith(u'=')) {
        throw WrongCall(Text::tr("solve needs one --for ID=VALUE, such as --for D=0.3 or --for D=5%"));
    }
    const Measure measure = measureOf(call).value_or(Measure::SolidAngle);
    const SceneFile file = loadArgument(call);
    noteWhatIsLeftOut(file.measured, measure);
    naming(call.positionalArguments()[1], [&] {
        const Answer answer = answerTo(file.measured, questionOf(call, vary, file, measure),
                                       {.angleUnit = file.angleUnit, .digits = 10});
        warn(answer.warnings);
        if (answer.values.isEmpty()) {
            throw Problem(ProblemCode::NoValue, "--for " + labelText(wish, 60), answer.whyNone);
        }
        print(solutionsAsCsv(file.measured, answer));
    });
}

} // namespace steradian::app
