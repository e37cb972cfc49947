#include "study/many_cases.h"

#include "measure/source_report.h"
#include "study/in_parallel.h"
#include "study/wrong_call.h"
#include "text/problem.h"
#include "text/progress.h"

#include <QThread>

namespace steradian::app {
namespace {

struct CaseOutcome {
    ShapeValues values;
    Warnings warnings;
    std::optional<Problem> fault;
};

CaseOutcome outcomeOfCase(const MeasuredScene& measured, const ManyCases& cases, qsizetype index, Measure measure) {
    QList<QuantityValue> values;
    for (qsizetype column = 0; column < cases.quantities.size(); ++column) {
        values.append({cases.quantities[column], cases.rows[index][column]});
    }
    try {
        Scene scene = measured.scene();
        setValuesAndResolve(scene, values, cases.angleUnit);
        const MeasuredScene changed(scene, measured);
        return {valuesOfShapes(changed, idsOfShapes(scene), measure),
                warningsOfSource(changed) + warningsOfShapes(changed) + warningsOfMeans(changed, {measure})};
    } catch (const Problem& problem) {
        return {.fault = problem};
    }
}

} // namespace

ValueRows valuesOfCases(const MeasuredScene& measured, const ManyCases& cases, Measure measure) {
    for (qsizetype index = 0; index < cases.rows.size(); ++index) {
        if (cases.rows[index].size() != cases.quantities.size()) {
            throw WrongCall(Text::tr("%1 has %2 values for %3 quantities")
                                .arg(cases.nameOf(index))
                                .arg(cases.rows[index].size())
                                .arg(cases.quantities.size()));
        }
    }
    FirstWarnings first;
    static_cast<void>(first.among(warningsOfSource(measured) + warningsOfShapes(measured)));
    ValueRows rows{0, cases.rows.size()};
    Progress progress(measuringStage, rows.count);
    // A mean uses all cores by itself.
    const qsizetype batchSize = measured.source() != nullptr ? 1 : qsizetype{16} * QThread::idealThreadCount();
    for (qsizetype start = 0; start < rows.count; start += batchSize) {
        std::vector<CaseOutcome> outcomes(static_cast<std::size_t>(std::min(batchSize, rows.count - start)));
        progress.step(std::ssize(outcomes));
        inParallel(std::ssize(outcomes), [&](qsizetype index) {
            outcomes[static_cast<std::size_t>(index)] = outcomeOfCase(measured, cases, start + index, measure);
        });
        qsizetype index = start;
        for (const CaseOutcome& outcome : outcomes) {
            if (outcome.fault) {
                throw outcome.fault->within(cases.nameOf(index));
            }
            rows.values.insert(rows.values.end(), outcome.values.begin(), outcome.values.end());
            for (const Warning& warning : first.among(outcome.warnings)) {
                rows.warnings << warning.within(Text::tr("first at %1").arg(cases.nameOf(index)));
            }
            ++index;
        }
    }
    return rows;
}

} // namespace steradian::app
