#include "cli/console.h"

#include "text/plain_text.h"

#include "scene/sweep.h"
#include "text/number_text.h"
#include "text/problem.h"
#include "text/progress.h"
#include "text/text.h"

#include <QSet>

namespace steradian::app {
namespace {

QString sweepAsCsv(const MeasuredScene& measured, const Sweep& sweep, Measure measure) {
    const QString name = csvText(sweep.quantity.path());
    QSet<ShapeId> warned;
    for (const Shape& shape : measured.scene().shapes) {

        if (!measured.of(shape.id).warnings.isEmpty()) {
            warned << shape.id;
        }
    }
    QString csv = name + idCells(measured.scene()) + u'\n';
    Progress progress(QT_TRANSLATE_NOOP("Steradian", "Sweeping"), sweep.count);
    for (qsizetype step = 0; step < sweep.count; ++step) {
        progress.step();
        const MeasuredScene varied = measuredAt(measured, sweep.quantity, sweep.valueAt(step), sweep.unit);
        const QString value = exactText(sweep.valueAt(step));
        csv += value + valueCells(varied, measure);
        for (const Shape& shape : varied.scene().shapes) {
            const Measurement& measurement = varied.of(shape.id);

            if (!measurement.warnings.isEmpty() && !warned.contains(shape.id)) {
                warned << shape.id;
                complain(Text::tr("warning: first with %1 = %2: shape %3: %4")
                             .arg(name, value, inQuotes(shape.id), measurement.warnings.join(u' ')));
            }
        }
        csv += u'\n';
    }
    return csv;
}

} // namespace

void runSweep(const QCommandLineParser& call) {
    const VaryOption vary(call);
    const Measure measure = measureOf(call).value_or(Measure::SolidAngle);
    const SceneFile file = loadArgument(call);
    try {
        print(sweepAsCsv(file.measured, vary.sweepOf(file), measure));
    } catch (const Problem& problem) {
        throw problem.within(sourceName(call.positionalArguments()[1]));
    }
}

} // namespace steradian::app
