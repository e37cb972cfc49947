#include "ui/working/monte_carlo_run.h"

#include "measure/parallel_tally.h"

#include <unistd.h>

namespace steradian::app {
namespace {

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

} // namespace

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
        m_round.setFuture(countInBlocks(*m_sampling, m_seed, done, m_roundEnd, &poolOfRuns(), giveWayToDrawing));
    }
}

void MonteCarloRun::endRound() {
    if (!m_sampling || m_round.isCanceled()) {
        return;
    }
    m_history.append(m_history.value(m_history.size() - 1) += m_round.result());
    if (m_roundEnd == m_samples) {
        m_sampling.reset();
    } else {
        m_pause.start(m_pace == Pace::Watchable && m_roundEnd < 1'000'000 ? 35 : 0);
    }
    emit progressed();
}

} // namespace steradian::app
