#include "measure/parallel_tally.h"

#include "text/progress.h"

#include <QtConcurrentMap>

namespace steradian::app {

QFuture<SampleTally> countInBlocks(const Sampling& sampling, Seed seed, std::uint64_t first, std::uint64_t end,
                                   QThreadPool* pool, void (*prepare)()) {
    static constexpr std::uint64_t blockPoints = 1U << 13U;
    QList<std::uint64_t> starts;
    for (std::uint64_t start = first; start < end; start += blockPoints) {
        starts.append(start);
    }
    const std::function<SampleTally(const std::uint64_t&)> count = [sampling, seed, end,
                                                                    prepare](const std::uint64_t& start) {
        if (prepare != nullptr) {
            prepare();
        }
        return sampling.tallyOf(seed, start, std::min(blockPoints, end - start));
    };
    // Weights are added in order, so that every digit is the same for any number of threads.
    return QtConcurrent::mappedReduced<SampleTally>(
        pool, std::move(starts), count, [](SampleTally& sum, const SampleTally& block) { sum += block; },
        SampleTally(), QtConcurrent::OrderedReduce | QtConcurrent::SequentialReduce);
}

SampleTally tallyInParallel(const Sampling& sampling, Seed seed, std::uint64_t samples, QThreadPool* pool) {
    SampleTally tally;
    Progress progress(measuringStage, static_cast<qint64>(samples / mostRoundPoints + 1));
    for (std::uint64_t first = 0; first < samples; first += mostRoundPoints) {
        progress.step();
        tally += countInBlocks(sampling, seed, first, std::min(samples, first + mostRoundPoints), pool).result();
    }
    return tally;
}

} // namespace steradian::app
