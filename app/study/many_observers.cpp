#include "study/many_observers.h"

#include "kinds/observer_survey.h"
#include "scene/observer.h"
#include "scene/scene_source.h"
#include "study/in_parallel.h"
#include "study/observer_rounding.h"
#include "study/wrong_call.h"
#include "text/json_text.h"
#include "text/number_text.h"
#include "text/problem.h"
#include "text/progress.h"

#include <QSet>
#include <QThread>

#include <set>

namespace steradian::app {
namespace {

bool isWithinReach(const Vec3& vector, double reach) {
    return std::abs(vector.x) <= reach && std::abs(vector.y) <= reach && std::abs(vector.z) <= reach;
}

void requireValid(const ManyObservers& observers) {
    if (!observers.normals.empty() && observers.normals.size() != observers.positions.size()) {
        throw WrongCall(Text::tr("there are %1 positions but %2 normals")
                            .arg(observers.positions.size())
                            .arg(observers.normals.size()));
    }
    for (std::size_t index = 0; index < observers.positions.size(); ++index) {
        if (!isWithinReach(observers.positions[index], greatestLength)) {
            throw Problem(
                ProblemCode::OutOfRange, observers.nameOf(static_cast<qsizetype>(index)),
                Text::tr("each coordinate must be a number no larger than %1").arg(exactText(greatestLength)));
        }
        if (!observers.normals.empty() && !Direction::of(observers.normals[index])) {
            throw Problem(ProblemCode::OutOfRange, observers.nameOf(static_cast<qsizetype>(index)),
                          Text::tr("the normal has no direction"));
        }
    }
}

/// Finds the values of one batch of observers after another, and each warning for the first observer that has it.
class BatchMeasurer {
public:
    BatchMeasurer(const MeasuredScene& measured, const ManyObservers& observers, Measure measure)
        : m_measured(measured), m_observers(observers), m_scene(measured.scene()), m_ids(idsOfShapes(m_scene)),
          m_measure(measure), m_usualNormal(observerOf(m_scene).normal),
          m_rounding(observers.isRoundingGiven ? Rounding() : roundingOfObservers(observers.positions, m_scene)),
          m_settledWarning(settledObserverWarning(m_rounding, m_scene)) {
        releaseDerivedPlaces(m_scene);
        // There are more shares than cores, since observers differ in their cost.
        m_surveys.resize(4 * static_cast<std::size_t>(QThread::idealThreadCount()));
    }

    [[nodiscard]] const ValueRows& measure(qsizetype first, qsizetype count) {
        m_rows.first = first;
        m_rows.count = count;
        m_rows.values.resize(static_cast<std::size_t>(count * m_ids.size()));
        m_rows.warnings.clear();
        m_findings.assign(static_cast<std::size_t>(count), {});
        inParallel(std::min<qsizetype>(count, std::ssize(m_surveys)), [this](qsizetype share) { survey(share); });

        if (first == 0) {
            spareOwnSituation();
        }
        QList<qsizetype> inFull;
        for (qsizetype row = 0; row < count; ++row) {
            const std::optional<Situation>& situation = findingOf(row).situation;
            if (!situation || m_situations.insert(*situation).second) {
                inFull << row;
            }
        }
        inParallel(inFull.size(), [&](qsizetype index) { measureInFull(inFull.at(index)); });
        for (qsizetype row = 0; row < count; ++row) {
            report(row);
        }
        return m_rows;
    }

private:
    /// What is known of one observer beside the values.
    struct Finding {
        /// The given position, moved onto a surface if its digits allow that.
        Vec3 position{};
        /// It is there if the values came from a survey, which gives no warnings.
        std::optional<Situation> situation;
        Warnings warnings;
        /// Why the observer has no values.
        std::optional<Problem> fault;
    };

    [[nodiscard]] Finding& findingOf(qsizetype row) { return m_findings[static_cast<std::size_t>(row)]; }
    [[nodiscard]] std::size_t observerAt(qsizetype row) const {
        return static_cast<std::size_t>(m_rows.first + row);
    }
    void store(qsizetype row, const ShapeValues& values) {
        std::copy(values.begin(), values.end(), m_rows.values.begin() + row * m_ids.size());
    }

    void survey(qsizetype share) {
        const bool hasNormals = !m_observers.normals.empty();
        std::optional<ObserverSurvey>& surveyor = m_surveys[static_cast<std::size_t>(share)];
        if (!surveyor) {
            using enum ObserverSurvey::Normals;
            surveyor = ObserverSurvey::of(m_measured, m_ids, m_measure, hasNormals ? OfEachObserver : OfTheScene);
        }
        const qsizetype length = 1 + (m_rows.count - 1) / std::ssize(m_surveys);
        for (qsizetype row = share * length; row < std::min((share + 1) * length, m_rows.count); ++row) {
            Finding& finding = findingOf(row);
            finding.position = m_measured.space().settled(m_observers.positions[observerAt(row)], m_rounding);
            if (surveyor) {
                const Observer observer{finding.position,
                                        hasNormals ? Direction::along(m_observers.normals[observerAt(row)])
                                                   : m_usualNormal};
                store(row, surveyor->valuesFrom(observer));
                finding.situation = surveyor->situationOf(observer);
            }
        }
    }

    /// If the scene's own observer gets no warning, nor does any other in that situation. An optimiser, which asks
    /// for one row at a time, then pays only for the query.
    void spareOwnSituation() {
        std::optional<ObserverSurvey>& surveyor = m_surveys.front();
        if (surveyor && m_measured.hasSight() && warningsOfShapes(m_measured).isEmpty()) {
            m_situations.insert(surveyor->situationOf(observerOf(m_scene)));
        }
    }

    void measureInFull(qsizetype row) {
        Finding& finding = findingOf(row);
        Scene scene = m_scene;
        placeObserver(scene, finding.position);
        if (!m_observers.normals.empty()) {
            aimObserver(scene, m_observers.normals[observerAt(row)]);
        }
        try {
            const MeasuredScene moved(scene, m_measured);
            if (!finding.situation) {
                store(row, valuesOfShapes(moved, m_ids, m_measure));
            }
            finding.warnings = warningsOfShapes(moved);
        } catch (const Problem& problem) {
            finding.fault = problem;
        }
    }

    void report(qsizetype row) {
        Finding& finding = findingOf(row);
        if (finding.fault) {
            throw finding.fault->within(m_observers.nameOf(m_rows.first + row));
        }
        if (finding.position != m_observers.positions[observerAt(row)]) {
            finding.warnings.prepend(m_settledWarning);
        }
        for (const Warning& warning : std::as_const(finding.warnings)) {
            if (m_warned.emplace(warning.code, json::of(warning.arguments)).second) {
                m_rows.warnings << warning.within(
                    Text::tr("first at %1").arg(m_observers.nameOf(m_rows.first + row)));
            }
        }
    }

    const MeasuredScene& m_measured;
    const ManyObservers& m_observers;
    Scene m_scene;
    QList<ShapeId> m_ids;
    Measure m_measure;
    Direction m_usualNormal;
    Rounding m_rounding;
    Warning m_settledWarning;
    /// Each share of a batch has its own, which keeps its buffers for the next batch.
    std::vector<std::optional<ObserverSurvey>> m_surveys;
    /// The warnings of these situations have been found.
    std::set<Situation> m_situations;
    /// The code and the arguments, as JSON, of each warning that has been given.
    std::set<std::pair<WarningCode, QString>> m_warned;

    ValueRows m_rows;
    std::vector<Finding> m_findings;
};

} // namespace

ValueRows valuesFromObservers(const MeasuredScene& measured, const ManyObservers& observers, Measure measure) {
    ValueRows all;
    measureFromObservers(measured, observers, measure, [&](const ValueRows& rows) { all.append(rows); });
    return all;
}

void measureFromObservers(const MeasuredScene& measured, const ManyObservers& observers, Measure measure,
                          const RowsReceiver& receive) {
    requireValid(observers);
    if (measured.source() != nullptr) {
        Scene scene = measured.scene();
        setSource(scene, std::nullopt);
        measureFromObservers(MeasuredScene(scene, measured), observers, measure, receive);
        return;
    }
    BatchMeasurer measurer(measured, observers, measure);
    const qsizetype total = std::ssize(observers.positions);
    Progress progress(measuringStage, total);
    // The rows of a small scene are quick to find, so their batches are larger.
    const qsizetype batchSize = qsizetype{mayBeSlow(measured.scene()) ? 64 : 1024} * QThread::idealThreadCount();
    for (qsizetype first = 0; first < total; first += batchSize) {
        const qsizetype count = std::min(batchSize, total - first);
        progress.step(count);
        receive(measurer.measure(first, count));
    }
}

} // namespace steradian::app
