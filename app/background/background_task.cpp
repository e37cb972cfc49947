#include "background/background_task.h"

#include "background/start_job.h"

namespace steradian::app {

BackgroundTask::BackgroundTask() {
    connect(&m_watcher, &QFutureWatcherBase::finished, this, &BackgroundTask::finish);
}

void BackgroundTask::stop() {
    m_waiting = {};
    m_handOver = {};
    if (m_job) {
        m_job->stop();
    }
}

void BackgroundTask::enqueue(std::function<void()> work, std::function<void()> handOver) {
    stop();
    m_waiting = std::move(work);
    m_handOver = std::move(handOver);
    if (!m_job) {
        startWaiting();
    }
}

void BackgroundTask::startWaiting() {
    m_job = std::make_shared<Job>();
    m_watcher.setFuture(startJob(m_job, std::exchange(m_waiting, {})));
}

void BackgroundTask::finish() {
    m_job.reset();
    if (m_waiting) {
        startWaiting();
    } else if (const std::function<void()> handOver = std::exchange(m_handOver, {})) {
        handOver();
    }
}

} // namespace steradian::app
