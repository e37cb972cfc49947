#pragma once

#include "text/progress.h"

#include <thread>

namespace steradian::app {

/// While it lives, the progress of long work on its thread is shown on one line of standard error, if that is a
/// terminal.
class ProgressLine {
public:
    ProgressLine();
    ~ProgressLine();
    Q_DISABLE_COPY_MOVE(ProgressLine)

    /// Erases the line, and keeps it away while the lock is held. Hold the lock to print anything else.
    [[nodiscard]] static std::unique_lock<std::mutex> clear();

private:
    void keepShowing(const std::stop_token& token) const;

    Job m_job;
    Job::Scope m_scope{m_job};
    std::jthread m_thread;
};

} // namespace steradian::app
