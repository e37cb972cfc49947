#include "cli/console.h"

#include "io/tables/observer_table.h"
#include "scene/observer.h"
#include "text/files.h"
#include "text/progress.h"
#include "text/text.h"

#include <QCommandLineParser>
#include <QtConcurrent>

namespace steradian::app {
namespace {

struct RowValues {
    QString cells;
    QStringList warnings;
    /// If it has no values.
    QString fault;
};

RowValues valuesFor(const ObserverRow& row, Rounding rounding, Scene scene, const MeasuredScene& earlier,
                    Measure measure) {
    const Vec3 position = earlier.space().settled(row.position, rounding);
    placeObserver(scene, position);
    if (row.normal) {
        aimObserver(scene, *row.normal);
    }
    try {
        const MeasuredScene moved(scene, earlier);
        RowValues values{valueCells(moved, measure)};
        if (position != row.position) {
            values.warnings << settledObserverWarning(rounding, scene);
        }
        for (const Shape& shape : moved.scene().shapes) {
            for (const QString& warning : moved.of(shape.id).warnings) {
                values.warnings << Text::tr("shape %1: %2").arg(inQuotes(shape.id), warning);
            }
        }
        return values;
    } catch (const Problem& problem) {
        return {.fault = problem.message()};
    }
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
    Scene scene = measured.scene();
    releaseDerivedPlaces(scene);
    const ObserverTable table = naming(path, [&] { return readObservers(readBytes(path), scene.lengthUnit); });
    for (const QString& warning : table.warnings) {
        complain(Text::tr("warning: %1: %2").arg(sourceName(path), warning));
    }
    print(table.headerCsv + idCells(scene) + u'\n');
    std::vector<Vec3> positions(table.rows.size());
    std::transform(table.rows.begin(), table.rows.end(), positions.begin(), std::mem_fn(&ObserverRow::position));
    const Rounding rounding = roundingOfObservers(positions, scene, call);
    QSet<QString> warned;
    Progress progress(measuringStage, table.rows.size());
    // In batches, so that rows come out as they are done.
    const qsizetype batchSize = qsizetype{64} * QThread::idealThreadCount();
    for (qsizetype first = 0; first < table.rows.size(); first += batchSize) {
        const QList<ObserverRow> batch = table.rows.mid(first, batchSize);
        progress.step(batch.size());
        const std::function<RowValues(const ObserverRow&)> measureRow = [&](const ObserverRow& row) {
            return valuesFor(row, rounding, scene, measured, measure);
        };
        const auto results = QtConcurrent::blockingMapped<QList<RowValues>>(batch, measureRow);
        QString csv;
        for (qsizetype index = 0; index < batch.size(); ++index) {
            const QString place = Text::tr("%1: line %2").arg(sourceName(path)).arg(batch[index].line);
            if (!results[index].fault.isEmpty()) {
                throw Problem(place, results[index].fault);
            }
            for (const QString& warning : results[index].warnings) {
                if (!warned.contains(warning)) {
                    warned << warning;
                    complain(Text::tr("warning: first at %1: %2").arg(place, warning));
                }
            }
            csv += batch[index].csv + results[index].cells + u'\n';
        }
        print(csv);
    }
}

} // namespace steradian::app
