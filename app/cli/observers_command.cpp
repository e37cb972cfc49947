#include "cli/console.h"

#include "io/tables/observer_table.h"
#include "kinds/observer_survey.h"
#include "scene/observer.h"
#include "text/files.h"
#include "text/number_text.h"
#include "text/progress.h"
#include "text/text.h"

#include <QCommandLineParser>
#include <QtConcurrent>

#include <set>

namespace steradian::app {
namespace {

struct RowValues {
    const ObserverRow* row;
    /// The row's, moved onto a surface if its digits allow that.
    Vec3 position{};
    QString cells;
    /// If the values came from a survey, which gives no warnings.
    std::optional<Situation> situation;
    QStringList warnings;
    /// If it has no values.
    QString fault;
};

/// Finds the values of a table's rows on all cores, and each warning for the first row that has it.
class TableMeasurer {
public:
    TableMeasurer(const MeasuredScene& measured, Measure measure, Rounding rounding,
                  ObserverSurvey::Normals normals)
        : m_measured(measured), m_scene(measured.scene()), m_measure(measure), m_rounding(rounding),
          m_normals(normals) {
        releaseDerivedPlaces(m_scene);
    }

    [[nodiscard]] std::vector<RowValues> valuesOf(std::span<const ObserverRow> rows) {
        std::vector<RowValues> all;
        all.reserve(rows.size());
        for (const ObserverRow& row : rows) {
            all.push_back({&row, m_measured.space().settled(row.position, m_rounding)});
        }
        // More shares than cores, since rows differ in their cost.
        const std::size_t length = 1 + rows.size() / (4 * static_cast<std::size_t>(QThread::idealThreadCount()));
        QList<std::span<RowValues>> shares;
        for (std::size_t first = 0; first < all.size(); first += length) {
            shares << std::span(all).subspan(first, std::min(length, all.size() - first));
        }
        QtConcurrent::blockingMap(shares, [this](std::span<RowValues> share) { survey(share); });

        QList<RowValues*> inFull;
        for (RowValues& values : all) {
            if (!values.situation || m_situations.insert(*values.situation).second) {
                inFull << &values;
            }
        }
        QtConcurrent::blockingMap(inFull, [this](RowValues* values) { measureInFull(*values); });
        return all;
    }

private:
    void survey(std::span<RowValues> share) const {
        std::optional<ObserverSurvey> surveyor = ObserverSurvey::of(m_measured, m_measure, m_normals);
        if (!surveyor) {
            return;
        }
        const Direction usualNormal = observerOf(m_scene).normal;
        for (RowValues& values : share) {
            const std::optional<Vec3>& normal = values.row->normal;
            const Observer observer{values.position, normal ? Direction::along(*normal) : usualNormal};
            for (const std::optional<double>& value : surveyor->valuesFrom(observer)) {
                values.cells += u',' + (value ? exactText(*value) : QString());
            }
            values.situation = surveyor->situationOf(observer);
        }
    }

    void measureInFull(RowValues& values) const {
        Scene scene = m_scene;
        placeObserver(scene, values.position);
        if (const std::optional<Vec3>& normal = values.row->normal) {
            aimObserver(scene, *normal);
        }
        try {
            const MeasuredScene moved(scene, m_measured);
            values.cells = values.situation ? values.cells : valueCells(moved, m_measure);
            for (const Shape& shape : moved.scene().shapes) {
                for (const QString& warning : moved.of(shape.id).warnings) {
                    values.warnings << Text::tr("shape %1: %2").arg(inQuotes(shape.id), warning);
                }
            }
        } catch (const Problem& problem) {
            values.fault = problem.message();
        }
    }

    const MeasuredScene& m_measured;
    Scene m_scene;
    Measure m_measure;
    Rounding m_rounding;
    ObserverSurvey::Normals m_normals;
    /// Those whose warnings have been found.
    std::set<Situation> m_situations;
};

void printRows(const ObserverTable& table, const QString& path, const MeasuredScene& measured, Measure measure,
               Rounding rounding) {
    const bool hasNormals = !table.rows.isEmpty() && table.rows.first().normal.has_value();
    TableMeasurer measurer(measured, measure, rounding,
                           hasNormals ? ObserverSurvey::Normals::OfEachObserver
                                      : ObserverSurvey::Normals::OfTheScene);
    const QString settledWarning = settledObserverWarning(rounding, measured.scene());
    QSet<QString> warned;
    Progress progress(measuringStage, table.rows.size());
    // In batches, so that rows come out as they are done. The rows of a small scene are quick, and take larger
    // ones.
    const qsizetype batchSize = qsizetype{mayBeSlow(measured.scene()) ? 64 : 1024} * QThread::idealThreadCount();
    for (qsizetype first = 0; first < table.rows.size(); first += batchSize) {
        const qsizetype count = std::min(batchSize, table.rows.size() - first);
        progress.step(count);
        QString csv;
        for (RowValues& values :
             measurer.valuesOf({table.rows.constData() + first, static_cast<std::size_t>(count)})) {
            const auto place = [&] { return Text::tr("%1: line %2").arg(sourceName(path)).arg(values.row->line); };
            if (!values.fault.isEmpty()) {
                throw Problem(place(), values.fault);
            }
            if (values.position != values.row->position) {
                values.warnings.prepend(settledWarning);
            }
            for (const QString& warning : std::as_const(values.warnings)) {
                if (!warned.contains(warning)) {
                    warned << warning;
                    complain(Text::tr("warning: first at %1: %2").arg(place(), warning));
                }
            }
            csv += values.row->csv + values.cells + u'\n';
        }
        print(csv);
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
    const Scene& scene = measured.scene();
    const ObserverTable table = naming(path, [&] { return readObservers(readBytes(path), scene.lengthUnit); });
    for (const QString& warning : table.warnings) {
        complain(Text::tr("warning: %1: %2").arg(sourceName(path), warning));
    }
    print(table.headerCsv + idCells(scene) + u'\n');
    std::vector<Vec3> positions(table.rows.size());
    std::transform(table.rows.begin(), table.rows.end(), positions.begin(), std::mem_fn(&ObserverRow::position));
    printRows(table, path, measured, measure, roundingOfObservers(positions, scene, call));
}

} // namespace steradian::app
