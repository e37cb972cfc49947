#include <pybind11/pytypes.h>

#include "python/long_call.h"
#include "text/progress.h"

#include <QScopeGuard>

#include <future>
#include <mutex>
#include <set>
#include <thread>

#include <pthread.h>

namespace steradian::app {
namespace {

/// The jobs whose threads are still at work.
class RunningJobs {
public:
    /// It is never destroyed, since a daemon thread may use it to the very end.
    static RunningJobs& instance() { return *current(); }
    /// The child of a fork has none of its parent's threads, and one of those may have held the mutex.
    static void forgetAll() { current() = new RunningJobs; }

    void add(Job& job) {
        const std::scoped_lock lock(m_mutex);
        m_jobs.insert(&job);
    }
    void remove(Job& job) {
        const std::scoped_lock lock(m_mutex);
        m_jobs.erase(&job);
    }
    /// Returns whether there were any.
    bool stopAll() {
        const std::scoped_lock lock(m_mutex);
        for (Job* job : m_jobs) {
            job->stop();
        }
        return !m_jobs.empty();
    }

private:
    static RunningJobs*& current() {
        static auto* jobs = new RunningJobs;
        return jobs;
    }

    std::mutex m_mutex;
    std::set<Job*> m_jobs;
};

bool endsSoon(const std::future<void>& work) {
    // Python ends a daemon thread that takes the lock during its exit. In a guard's destructor that would abort.
    PyThreadState* const state = PyEval_SaveThread();
    const std::future_status status = work.wait_for(std::chrono::milliseconds(20));
    PyEval_RestoreThread(state);
    return status == std::future_status::ready;
}

} // namespace

void endLongCallsAtExit() {
    pthread_atfork(nullptr, nullptr, RunningJobs::forgetAll);
    Py_AtExit([] {
        while (RunningJobs::instance().stopAll()) {
            std::this_thread::sleep_for(std::chrono::milliseconds(1));
        }
    });
}

void longCall(const std::function<void()>& work) {
    Job job;
    RunningJobs::instance().add(job);
    auto unlisting = qScopeGuard([&job] { RunningJobs::instance().remove(job); });
    std::future<void> running = std::async(std::launch::async, [&, handedOver = std::move(unlisting)]() mutable {
        const auto atEnd = std::move(handedOver);
        const Job::Scope scope(job);
        work();
    });
    try {
        while (!endsSoon(running)) {
            if (!job.isStopped() && PyErr_CheckSignals() != 0) {
                job.stop();
            }
        }
    } catch (...) {
        job.stop();
        throw;
    }
    if (job.isStopped()) {
        throw pybind11::error_already_set();
    }
    running.get();
}

} // namespace steradian::app
