#pragma once

#include "measure/sampling.h"

#include <QFutureWatcher>
#include <QTimer>

namespace steradian::app {

/// Counts hits on worker threads, in ever larger rounds, so that the estimate can be watched as it settles.
class MonteCarloRun : public QObject {
    Q_OBJECT

public:
    /// A million points take a few milliseconds, so a run that is to be watched waits between rounds.
    enum class Pace { Watchable, Full };

    explicit MonteCarloRun(QObject* parent = nullptr);
    ~MonteCarloRun() override { stop(); }

    void start(const Sampling& sampling, Seed seed, std::uint64_t samples, Pace pace);
    /// Keeps the rounds that were finished.
    void stop();

    [[nodiscard]] bool isRunning() const { return m_sampling.has_value(); }
    /// The tally after each round.
    [[nodiscard]] const QList<SampleTally>& history() const { return m_history; }

signals:
    void progressed();

private:
    void beginRound();
    void endRound();

    std::optional<Sampling> m_sampling;
    Seed m_seed{};
    std::uint64_t m_samples = 0;
    std::uint64_t m_roundEnd = 0;
    Pace m_pace = Pace::Full;
    QList<SampleTally> m_history;
    QFutureWatcher<SampleTally> m_round;
    QTimer m_pause;
};

} // namespace steradian::app
