#pragma once

#include "measure/sampling.h"

#include <QFuture>
#include <QThreadPool>

namespace steradian::app {

/// More points than this are counted in several rounds, between which the work can be stopped.
inline constexpr std::uint64_t mostRoundPoints = 1U << 25U;

/// Starts to count the points from `first` up to `end`. Each thread calls `prepare` before each block of them.
[[nodiscard]] QFuture<SampleTally> countInBlocks(const Sampling& sampling, Seed seed, std::uint64_t first,
                                                 std::uint64_t end, QThreadPool* pool, void (*prepare)() = nullptr);

/// Waits for the result, which is the same for a pool of any size.
[[nodiscard]] SampleTally tallyInParallel(const Sampling& sampling, Seed seed, std::uint64_t samples,
                                          QThreadPool* pool = QThreadPool::globalInstance());

} // namespace steradian::app
