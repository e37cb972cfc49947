#pragma once

#include "text/progress.h"

#include <QFutureWatcher>

#include <functional>
#include <future>

namespace steradian::app {

/// Work on another thread that nobody waits for. Its result comes back through the event loop.
class BackgroundTask : public QObject {
public:
    BackgroundTask();
    ~BackgroundTask() override { stop(); }

    /// Runs `work`, which must own all that it uses, and then calls `done` with its result on this thread. Earlier
    /// work is stopped, and its thread ends before this begins.
    template <typename Work, typename Done>
    void start(Work work, const Done& done) {
        const auto task = std::make_shared<std::packaged_task<decltype(work())()>>(std::move(work));
        enqueue([task] { (*task)(); }, [result = task->get_future().share(), done] { done(result.get()); });
    }

    /// No result comes after this.
    void stop();

    /// From `start` until the result is handed over. That is later than the end of the work, and on a busy machine
    /// much later, so a future's own state cannot say whether a result is still to come.
    [[nodiscard]] bool isRunning() const { return static_cast<bool>(m_handOver); }
    [[nodiscard]] Job::Report report() const { return m_job && !m_waiting ? m_job->report() : Job::Report(); }

private:
    void enqueue(std::function<void()> work, std::function<void()> handOver);
    void startWaiting();
    void finish();

    std::function<void()> m_waiting;
    std::function<void()> m_handOver;
    /// Null while no thread is at work.
    std::shared_ptr<Job> m_job;
    QFutureWatcher<void> m_watcher;
};

} // namespace steradian::app
