#include "document/preview_job.h"

#include "background/start_job.h"

namespace steradian::app {

PreviewJob::PreviewJob(QObject* parent) : QObject(parent) {
    connect(&m_watcher, &QFutureWatcherBase::finished, this, &PreviewJob::finish);
    m_patience.setSingleShot(true);
    m_patience.setInterval(std::chrono::milliseconds(300));
    connect(&m_patience, &QTimer::timeout, this, &PreviewJob::stopIfOvertaken);
}

void PreviewJob::submit(const EditState& start, const Edit& change, const MeasuredScene& earlier) {
    m_waiting = change;
    if (!isRunning()) {
        m_start = start;
        m_earlier = earlier;
        startWaiting();
    }
    stopIfOvertaken();
}

void PreviewJob::stopIfOvertaken() {
    if (m_waiting && !m_patience.isActive()) {
        m_job->stop();
    }
}

Edit PreviewJob::drop() {
    m_job->stop();
    const Edit running = std::exchange(m_running, {});
    const Edit waiting = std::exchange(m_waiting, {});
    m_watcher.setFuture({});
    m_start = {};
    m_earlier = {};
    return waiting ? waiting : running;
}

void PreviewJob::startWaiting() {
    m_running = std::exchange(m_waiting, {});
    m_job = std::make_shared<Job>();
    m_patience.start();
    m_watcher.setFuture(startJob(m_job, [start = m_start, change = m_running, earlier = m_earlier] {
        return outcomeOf(start, change, earlier);
    }));
}

void PreviewJob::finish() {
    if (!std::exchange(m_running, {})) {
        return; // It was dropped.
    }
    const EditOutcome outcome = m_watcher.result();
    m_earlier = outcome.measured.value_or(m_earlier);
    const bool wasStopped = m_job->isStopped();
    if (m_waiting) {
        startWaiting();
    }
    if (!wasStopped) {
        emit finished(outcome);
    }
}

} // namespace steradian::app
