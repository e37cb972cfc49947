#include "study/in_parallel.h"

#include "text/progress.h"

#include <QThread>

#include <future>
#include <vector>

namespace steradian::app {

void inParallel(qsizetype count, const std::function<void(qsizetype)>& work) {
    Job workers;
    std::atomic<qsizetype> next = 0;
    const auto takeTurns = [&] {
        const Job::Scope scope(workers);
        for (qsizetype index = next++; index < count; index = next++) {
            throwIfStopped();
            work(index);
        }
    };
    if (count <= 1) {
        takeTurns();
        return;
    }
    // The threads are this call's own. After a fork, a pool would wait for threads that the child does not have.
    std::vector<std::future<void>> threads(
        static_cast<std::size_t>(std::min<qsizetype>(count, QThread::idealThreadCount())));
    try {
        for (std::future<void>& thread : threads) {
            thread = std::async(std::launch::async, takeTurns);
        }
        for (std::future<void>& thread : threads) {
            while (thread.wait_for(std::chrono::milliseconds(20)) != std::future_status::ready) {
                throwIfStopped();
            }
            thread.get();
        }
    } catch (...) {
        workers.stop(); // Each future waits for its thread as it is destroyed.
        throw;
    }
}

} // namespace steradian::app
