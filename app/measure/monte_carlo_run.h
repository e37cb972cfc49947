#pragma once

#include "measure/snapshot.h"

#include <steradian/monte_carlo.h>

#include <QFutureWatcher>
#include <QThreadPool>
#include <QTimer>

namespace steradian::app {

/// A shape's value in one measure, as something to count points in.
class Sampling {
public:
    /// Samples the region's solid angle.
    Sampling(Region region) : m_region(std::move(region)) {}
    Sampling(const MeasuredScene& measured, const ShapeId& id, Measure measure);

    [[nodiscard]] Sample sample(Seed seed, std::uint64_t index) const;
    [[nodiscard]] std::uint64_t countHits(Seed seed, std::uint64_t first, std::uint64_t count) const;
    [[nodiscard]] Tally tallyOf(std::uint64_t hits, std::uint64_t samples) const {
        return {hits, samples, m_whole};
    }

    friend bool operator==(const Sampling&, const Sampling&) = default;

private:
    Region m_region;
    std::optional<Direction> m_normal;
    double m_whole = wholeSphere;
};

/// Waits for the result, which is the same for a pool of any size.
[[nodiscard]] Tally tallyInParallel(const Sampling& sampling, Seed seed, std::uint64_t samples,
                                    QThreadPool* pool = QThreadPool::globalInstance());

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
    [[nodiscard]] const QList<Tally>& history() const { return m_history; }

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
    QList<Tally> m_history;
    QFutureWatcher<std::uint64_t> m_round;
    QTimer m_pause;
};

} // namespace steradian::app
