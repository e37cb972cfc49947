#include <pybind11/pytypes.h>

#include "python/long_call.h"
#include "text/progress.h"

#include <future>

namespace steradian::app {
namespace {

bool endsSoon(const std::future<void>& work) {
    // Python ends a daemon thread that takes the lock during its exit. In a guard's destructor that would abort.
    PyThreadState* const state = PyEval_SaveThread();
    const std::future_status status = work.wait_for(std::chrono::milliseconds(20));
    PyEval_RestoreThread(state);
    return status == std::future_status::ready;
}

} // namespace

void longCall(const std::function<void()>& work) {
    Job job;
    std::future<void> running = std::async(std::launch::async, [&] {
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
