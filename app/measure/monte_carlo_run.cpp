#include "measure/monte_carlo_run.h"

#include "text/progress.h"

#include <QtConcurrentMap>

namespace steradian::app {
namespace {

constexpr std::uint64_t blockPoints = 1U << 13U;
constexpr std::uint64_t mostRoundPoints = 1U << 25U;

QFuture<std::uint64_t> countInBlocks(const Region& region, Seed seed, std::uint64_t first, std::uint64_t end,
                                     QThreadPool* pool) {
    QList<std::uint64_t> starts;
    for (std::uint64_t start = first; start < end; start += blockPoints) {
        starts.append(start);
    }
    const std::function<std::uint64_t(const std::uint64_t&)> count = [region, seed,
                                                                      end](const std::uint64_t& start) {
        return countHits(region, seed, start, std::min(blockPoints, end - start));
    };
    return QtConcurrent::mappedReduced<std::uint64_t>(
        pool, std::move(starts), count, [](std::uint64_t& sum, const std::uint64_t& hits) { sum += hits; },
        std::uint64_t{0});
}

} // namespace

Tally tallyInParallel(const Region& region, Seed seed, std::uint64_t samples, QThreadPool* pool) {
    Tally tally{0, samples};
    Progress progress(measuringStage, static_cast<qint64>(samples / mostRoundPoints + 1));
    for (std::uint64_t first = 0; first < samples; first += mostRoundPoints) {
        progress.step();
        tally.hits += countInBlocks(region, seed, first, std::min(samples, first + mostRoundPoints), pool).result();
    }
    return tally;
}

MonteCarloRun::MonteCarloRun(QObject* parent) : QObject(parent) {
    m_pause.setSingleShot(true);
    connect(&m_pause, &QTimer::timeout, this, &MonteCarloRun::beginRound);
    connect(&m_round, &QFutureWatcherBase::finished, this, &MonteCarloRun::endRound);
}

void MonteCarloRun::start(const Region& region, Seed seed, std::uint64_t samples, Pace pace) {
    stop();
    m_region = region;
    m_seed = seed;
    m_samples = samples;
    m_pace = pace;
    m_history.clear();
    beginRound();
}

void MonteCarloRun::stop() {
    m_region.reset();
    m_pause.stop();
    m_round.cancel();
}

void MonteCarloRun::beginRound() {
    if (m_region) {
        const std::uint64_t done = m_history.isEmpty() ? 0 : m_history.constLast().samples;
        m_roundEnd = std::min(m_samples, done + std::clamp<std::uint64_t>(done / 6, 10, mostRoundPoints));
        m_round.setFuture(countInBlocks(*m_region, m_seed, done, m_roundEnd, QThreadPool::globalInstance()));
    }
}

void MonteCarloRun::endRound() {
    if (!m_region || m_round.isCanceled()) {
        return;
    }
    m_history.append({m_history.value(m_history.size() - 1).hits + m_round.result(), m_roundEnd});
    if (m_roundEnd == m_samples) {
        m_region.reset();
    } else {
        m_pause.start(m_pace == Pace::Watchable && m_roundEnd < 1'000'000 ? 35 : 0);
    }
    emit progressed();
}

} // namespace steradian::app
