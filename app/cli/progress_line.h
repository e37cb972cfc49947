#pragma once

#include "text/progress.h"

#include <thread>

namespace steradian::app {

/// While it lives, work on its thread that lasts shows on one line of standard error, if that is a terminal.
class ProgressLine {
public:
    ProgressLine();
    ~ProgressLine();
    Q_DISABLE_COPY_MOVE(ProgressLine)

    /// Rubs the line out, and keeps it away for as long as the lock is held. Anything else is printed under it.
    [[nodiscard]] static std::unique_lock<std::mutex> clear();

private:
    void keepShowing(const std::stop_token& token) const;

    Job m_job;
    Job::Scope m_scope{m_job};
    std::jthread m_thread;
};

} // namespace steradian::app
