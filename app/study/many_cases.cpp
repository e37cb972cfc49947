#include "study/many_cases.h"

#include "measure/source_report.h"
#include "scene/observer.h"
#include "study/in_parallel.h"
#include "study/scene_changes.h"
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

void requireValidCases(const ManyCases& cases, const Scene& scene) {
    for (qsizetype index = 0; index < cases.rows.size(); ++index) {
        if (cases.rows[index].size() != cases.quantities.size()) {
            throw WrongCall(Text::tr("%1 has %2 values for %3 quantities")
                                .arg(cases.nameOf(index))
                                .arg(cases.rows[index].size())
                                .arg(cases.quantities.size()));
        }
    }
    const ManyObservers& observers = cases.observers;
    for (const qsizetype count : {std::ssize(observers.positions), std::ssize(observers.normals)}) {
        if (count != 0 && count != cases.rows.size()) {
            throw WrongCall(Text::tr("there are %1 cases but %2 observers").arg(cases.rows.size()).arg(count));
        }
    }
    for (const Quantity& quantity : cases.quantities) {
        const auto& rivals = quantity.dimension == Dimension::Length ? observers.positions : observers.normals;
        if (quantity.owner == scene.observer.ownerId() && !rivals.empty()) {
            throw WrongCall(Text::tr("%1 is given both in the cases and with the observers").arg(quantity.path()));
        }
    }
}

/// Measures a case's scene from that case's observer.
ChangedScene observedCase(const Scene& scene, const ManyCases& cases, qsizetype index,
                          const MeasuredScene& earlier) {
    const auto givenIn = [&](const std::vector<Vec3>& vectors) -> std::optional<GivenVector> {
        if (vectors.empty()) {
            return std::nullopt;
        }
        const auto [x, y, z] = vectors[static_cast<std::size_t>(index)];
        return GivenVector{x, y, z};
    };
    SceneChanges changes{.observer = givenIn(cases.observers.positions),
                         .normal = givenIn(cases.observers.normals),
                         .tolerance = scene.tolerance};
    if (!changes.observer && !changes.normal) {
        return {MeasuredScene(scene, earlier)};
    }
    if (cases.observers.isRoundingGiven) {
        changes.rounding = roundingOf(scene).step;
    }
    return changeScene(scene, changes, cases.angleUnit, earlier);
}

CaseOutcome outcomeOfCase(const MeasuredScene& measured, const ManyCases& cases, qsizetype index, Measure measure) {
    QList<QuantityValue> values;
    for (qsizetype column = 0; column < cases.quantities.size(); ++column) {
        values.append({cases.quantities[column], cases.rows[index][column]});
    }
    try {
        Scene scene = measured.scene();
        setValuesAndResolve(scene, values, cases.angleUnit);
        const auto [changed, ofObserver] = observedCase(scene, cases, index, measured);
        return {valuesOfShapes(changed, idsOfShapes(scene), measure), ofObserver + warningsOfSource(changed) +
                                                                          warningsOfShapes(changed) +
                                                                          warningsOfMeans(changed, {measure})};
    } catch (const Problem& problem) {
        return {.fault = problem};
    }
}

} // namespace

ValueRows valuesOfCases(const MeasuredScene& measured, const ManyCases& cases, Measure measure) {
    requireValidCases(cases, measured.scene());
    FirstWarnings first;
    if (cases.isSceneWarnedOf) {
        static_cast<void>(first.among(warningsOfSource(measured) + warningsOfShapes(measured)));
    }
    ValueRows rows{0, cases.rows.size()};
    Progress progress(measuringStage, rows.count);
    // A mean uses all cores by itself.
    const bool areMeans = measured.source() != nullptr && cases.observers.positions.empty();
    const qsizetype batchSize = areMeans ? 1 : qsizetype{64} * QThread::idealThreadCount();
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
