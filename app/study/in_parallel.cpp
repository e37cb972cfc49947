#include "study/in_parallel.h"

#include "text/progress.h"

#include <QSemaphore>
#include <QtConcurrentMap>

#include <numeric>

namespace steradian::app {

void inParallel(qsizetype count, const std::function<void(qsizetype)>& work) {
    constexpr int millisecondsBetweenChecks = 20;
    QList<qsizetype> indices(count);
    std::iota(indices.begin(), indices.end(), 0);
    Job workers;
    QSemaphore finished; // A future cannot be waited for with a time limit.
    QFuture<void> all = QtConcurrent::map(indices, [&](qsizetype index) {
        const QSemaphoreReleaser releaser(finished);
        workers.run([&] { work(index); });
    });
    try {
        while (!finished.tryAcquire(static_cast<int>(count), millisecondsBetweenChecks) && !all.isFinished()) {
            throwIfStopped();
        }
    } catch (const Stopped&) {
        workers.stop();
        all.cancel();
        all.waitForFinished();
        throw;
    }
    all.waitForFinished();
}

} // namespace steradian::app
