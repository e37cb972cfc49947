#include "measure/monte_carlo_run.h"

#include "scene/observer.h"
#include "text/progress.h"

#include <QtConcurrentMap>

#include <unistd.h>

namespace steradian::app {
namespace {

constexpr std::uint64_t blockPoints = 1U << 13U;
constexpr std::uint64_t mostRoundPoints = 1U << 25U;

/// Not the global pool, in which Qt 3D's jobs for a frame would wait for a whole round.
QThreadPool& poolOfRuns() {
    static QThreadPool threads;
    return threads;
}

/// Lets the threads that draw go first. On Linux each thread has a niceness of its own, and Qt's priorities do not
/// set it.
void giveWayToDrawing() {
    constexpr int niceness = 5;
    if (thread_local bool hasGivenWay = false; !std::exchange(hasGivenWay, true)) {
        std::ignore = nice(niceness);
    }
}

QFuture<std::uint64_t> countInBlocks(const Sampling& sampling, Seed seed, std::uint64_t first, std::uint64_t end,
                                     QThreadPool* pool) {
    QList<std::uint64_t> starts;
    for (std::uint64_t start = first; start < end; start += blockPoints) {
        starts.append(start);
    }
    const std::function<std::uint64_t(const std::uint64_t&)> count = [sampling, seed, end,
                                                                      pool](const std::uint64_t& start) {
        if (pool == &poolOfRuns()) {
            giveWayToDrawing();
        }
        return sampling.countHits(seed, start, std::min(blockPoints, end - start));
    };
    return QtConcurrent::mappedReduced<std::uint64_t>(
        pool, std::move(starts), count, [](std::uint64_t& sum, const std::uint64_t& hits) { sum += hits; },
        std::uint64_t{0});
}

} // namespace

Sampling::Sampling(const MeasuredScene& measured, const ShapeId& id, Measure measure)
    : m_region(measured.of(id).region),
      m_normal(isProjected(measure) ? std::optional(observerOf(measured.scene()).normal) : std::nullopt),
      m_whole(traitsOf(measure).whole) {}

Sample Sampling::sample(Seed seed, std::uint64_t index) const {
    const Direction place = m_normal ? samplePoint(seed, index, *m_normal) : samplePoint(seed, index);
    return {place, contains(m_region, place)};
}

std::uint64_t Sampling::countHits(Seed seed, std::uint64_t first, std::uint64_t count) const {
    return m_normal ? steradian::countHits(m_region, seed, first, count, *m_normal)
                    : steradian::countHits(m_region, seed, first, count);
}

Tally tallyInParallel(const Sampling& sampling, Seed seed, std::uint64_t samples, QThreadPool* pool) {
    Tally tally = sampling.tallyOf(0, samples);
    Progress progress(measuringStage, static_cast<qint64>(samples / mostRoundPoints + 1));
    for (std::uint64_t first = 0; first < samples; first += mostRoundPoints) {
        progress.step();
        tally.hits +=
            countInBlocks(sampling, seed, first, std::min(samples, first + mostRoundPoints), pool).result();
    }
    return tally;
}

MonteCarloRun::MonteCarloRun(QObject* parent) : QObject(parent) {
    m_pause.setSingleShot(true);
    connect(&m_pause, &QTimer::timeout, this, &MonteCarloRun::beginRound);
    connect(&m_round, &QFutureWatcherBase::finished, this, &MonteCarloRun::endRound);
}

void MonteCarloRun::start(const Sampling& sampling, Seed seed, std::uint64_t samples, Pace pace) {
    stop();
    m_sampling = sampling;
    m_seed = seed;
    m_samples = samples;
    m_pace = pace;
    m_history.clear();
    beginRound();
}

void MonteCarloRun::stop() {
    m_sampling.reset();
    m_pause.stop();
    m_round.cancel();
}

void MonteCarloRun::beginRound() {
    if (m_sampling) {
        const std::uint64_t done = m_history.isEmpty() ? 0 : m_history.constLast().samples;
        m_roundEnd = std::min(m_samples, done + std::clamp<std::uint64_t>(done / 6, 10, mostRoundPoints));
        m_round.setFuture(countInBlocks(*m_sampling, m_seed, done, m_roundEnd, &poolOfRuns()));
    }
}

void MonteCarloRun::endRound() {
    if (!m_sampling || m_round.isCanceled()) {
        return;
    }
    m_history.append(
        m_sampling->tallyOf(m_history.value(m_history.size() - 1).hits + m_round.result(), m_roundEnd));
    if (m_roundEnd == m_samples) {
        m_sampling.reset();
    } else {
        m_pause.start(m_pace == Pace::Watchable && m_roundEnd < 1'000'000 ? 35 : 0);
    }
    emit progressed();
}

} // namespace steradian::app
