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

#include <QDeadlineTimer>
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
        m_shares.resize(4 * static_cast<std::size_t>(QThread::idealThreadCount()));
    }

    [[nodiscard]] const ValueRows& measure(qsizetype first, qsizetype count) {
        m_rows.first = first;
        m_rows.count = count;
        m_rows.values.resize(static_cast<std::size_t>(count * m_ids.size()));
        m_rows.warnings.clear();
        const qsizetype shares = std::min<qsizetype>(count, std::ssize(m_shares));
        inParallel(shares, [this](qsizetype share) { survey(share); });

        if (first == 0) {
            spareOwnSituation();
        }
        std::vector<Finding> findings;
        for (Share& share : m_shares) {
            std::ranges::move(std::exchange(share.findings, {}), std::back_inserter(findings));
        }
        std::vector<Finding*> inFull;
        for (Finding& finding : findings) {
            if (!finding.situation || m_situations.insert(*finding.situation).second) {
                inFull.push_back(&finding);
            }
        }
        inParallel(std::ssize(inFull), [&](qsizetype index) { measureInFull(*inFull[index]); });
        for (Finding& finding : findings) {
            report(finding);
        }
        return m_rows;
    }

private:
    /// What is known of one observer beside the values.
    struct Finding {
        qsizetype row = 0;
        /// The given position, moved onto a surface if its digits allow that.
        Vec3 position{};
        /// It is there if the values came from a survey, which gives no warnings.
        std::optional<Situation> situation;
        Warnings warnings;
        /// Why the observer has no values.
        std::optional<Problem> fault;
    };

    /// A run of a batch's rows, for one thread.
    struct Share {
        /// It keeps its buffers for the next batch.
        std::optional<ObserverSurvey> survey;
        /// Only of the rows that differ from the one before, since the others can bring no new warning.
        std::vector<Finding> findings;
    };

    [[nodiscard]] std::size_t observerAt(qsizetype row) const {
        return static_cast<std::size_t>(m_rows.first + row);
    }
    [[nodiscard]] bool wasMoved(qsizetype row, const Vec3& position) const {
        return position != m_observers.positions[observerAt(row)];
    }
    void store(qsizetype row, const ShapeValues& values) {
        std::copy(values.begin(), values.end(), m_rows.values.begin() + row * m_ids.size());
    }

    void survey(qsizetype index) {
        const bool hasNormals = !m_observers.normals.empty();
        auto& [surveyor, findings] = m_shares[static_cast<std::size_t>(index)];
        if (!surveyor) {
            using enum ObserverSurvey::Normals;
            surveyor = ObserverSurvey::of(m_measured, m_ids, m_measure, hasNormals ? OfEachObserver : OfTheScene);
        }
        const qsizetype length = 1 + (m_rows.count - 1) / std::ssize(m_shares);
        for (qsizetype row = index * length; row < std::min((index + 1) * length, m_rows.count); ++row) {
            const Vec3 position = m_measured.space().settled(m_observers.positions[observerAt(row)], m_rounding);
            if (!surveyor) {
                findings.push_back({row, position});
                continue;
            }
            const Observer observer{position, hasNormals ? Direction::along(m_observers.normals[observerAt(row)])
                                                         : m_usualNormal};
            store(row, surveyor->valuesFrom(observer));
            Situation situation = surveyor->situationOf(observer);
            if (findings.empty() || findings.back().situation != situation ||
                wasMoved(findings.back().row, findings.back().position) != wasMoved(row, position)) {
                findings.push_back({row, position, std::move(situation)});
            }
        }
    }

    /// If the scene's own observer gets no warning, nor does any other in that situation. An optimiser, which asks
    /// for one row at a time, then pays only for the query.
    void spareOwnSituation() {
        std::optional<ObserverSurvey>& surveyor = m_shares.front().survey;
        if (surveyor && m_measured.hasSight() && warningsOfShapes(m_measured).isEmpty()) {
            m_situations.insert(surveyor->situationOf(observerOf(m_scene)));
        }
    }

    void measureInFull(Finding& finding) {
        Scene scene = m_scene;
        placeObserver(scene, finding.position);
        if (!m_observers.normals.empty()) {
            aimObserver(scene, m_observers.normals[observerAt(finding.row)]);
        }
        try {
            const MeasuredScene moved(scene, m_measured);
            if (!finding.situation) {
                store(finding.row, valuesOfShapes(moved, m_ids, m_measure));
            }
            finding.warnings = warningsOfShapes(moved);
        } catch (const Problem& problem) {
            finding.fault = problem;
        }
    }

    void report(Finding& finding) {
        const qsizetype observer = m_rows.first + finding.row;
        if (finding.fault) {
            throw finding.fault->within(m_observers.nameOf(observer));
        }
        if (wasMoved(finding.row, finding.position)) {
            finding.warnings.prepend(m_settledWarning);
        }
        for (const Warning& warning : std::as_const(finding.warnings)) {
            if (m_warned.emplace(warning.code, json::of(warning.arguments)).second) {
                m_rows.warnings << warning.within(Text::tr("first at %1").arg(m_observers.nameOf(observer)));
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
    std::vector<Share> m_shares;
    /// The warnings of these situations have been found.
    std::set<Situation> m_situations;
    /// The code and the arguments, as JSON, of each warning that has been given.
    std::set<std::pair<WarningCode, QString>> m_warned;

    ValueRows m_rows;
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
    // Starting threads costs as much as a hundred quick rows, so the batches grow while they take little time.
    constexpr qsizetype mostValues = 1 << 16;
    qsizetype batchSize = qsizetype{mayBeSlow(measured.scene()) ? 64 : 1024} * QThread::idealThreadCount();
    for (qsizetype first = 0; first < total;) {
        const qsizetype count = std::min(batchSize, total - first);
        progress.step(count);
        const QDeadlineTimer quick(std::chrono::milliseconds(50));
        receive(measurer.measure(first, count));
        first += count;
        if (!quick.hasExpired() && batchSize * (1 + measured.scene().shapes.size()) < mostValues) {
            batchSize *= 2;
        }
    }
}

} // namespace steradian::app
