#pragma once

#include "background/background.h"

#include <QtConcurrentRun>

namespace steradian::app {

/// Starts `Job::run` on a thread of the background pool, and returns its future. `work` must own all that it uses,
/// and may throw only Stopped.
template <typename Work>
[[nodiscard]] auto startJob(const std::shared_ptr<Job>& job, Work work) {
    return QtConcurrent::run(&Background::pool(), [job, work = std::move(work)] { return job->run(work); });
}

} // namespace steradian::app
