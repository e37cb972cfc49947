#include "cli/console.h"

#include "io/value_table.h"
#include "study/sweep_values.h"
#include "text/number_text.h"
#include "text/plain_text.h"

namespace steradian::app {

void runSweep(const QCommandLineParser& call) {
    const VaryOption vary(call);
    const Measure measure = measureOf(call).value_or(Measure::SolidAngle);
    const SceneFile file = loadArgument(call);
    noteWhatIsLeftOut(file.measured, measure);
    naming(call.positionalArguments()[1], [&] {
        const Sweep sweep = vary.sweepOf(file);
        // Nothing is printed until the end, since a later step may be refused.
        QString csv = csvHeader(csvText(sweep.quantity.path()), file.measured.scene());
        measureSweep(file.measured, sweep, measure, [&](const ValueRows& rows) {
            warn(rows.warnings);
            for (qsizetype index = 0; index < rows.count; ++index) {
                appendCsvRow(csv, exactText(sweep.valueAt(rows.first + index)), rows.row(index));
            }
        });
        print(csv);
    });
}

} // namespace steradian::app
