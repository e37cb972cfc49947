#include "sources/parallel.h"

#include <steradian/stop.h>

#include <algorithm>
#include <atomic>
#include <exception>
#include <thread>
#include <vector>

namespace steradian {

unsigned threadCount(unsigned wanted) {
    return wanted > 0 ? wanted : std::max(1U, std::thread::hardware_concurrency());
}

void forEachInParallel(std::size_t count, unsigned threads,
                       const std::function<void(std::size_t, unsigned)>& work) {
    std::atomic<std::size_t> next = 0;
    std::stop_source failure;
    std::exception_ptr cause;
    const auto run = [&](unsigned thread) {
        try {
            const StopScope scope(failure.get_token());
            for (std::size_t index = next++; index < count; index = next++) {
                throwIfStopped();
                work(index, thread);
            }
        } catch (...) {
            // Only the first request succeeds, so the others' Stopped does not hide the cause.
            if (failure.request_stop()) {
                cause = std::current_exception();
            }
        }
    };
    {
        std::vector<std::jthread> others;
        for (unsigned thread = 1; thread < threads && thread < count; ++thread) {
            others.emplace_back(run, thread);
        }
        run(0);
    }
    if (cause) {
        std::rethrow_exception(cause);
    }
}

} // namespace steradian
