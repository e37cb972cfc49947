#include "document/preview_job.h"

#include "measure/background.h"

#include <QtConcurrentRun>

namespace steradian::app {

PreviewJob::PreviewJob(QObject* parent) : QObject(parent) {
    connect(&m_watcher, &QFutureWatcherBase::finished, this, &PreviewJob::finish);
}

void PreviewJob::submit(const EditState& start, const Edit& change, const MeasuredScene& earlier) {
    m_waiting = change;
    if (!isRunning()) {
        m_start = start;
        m_earlier = earlier;
        startWaiting();
    }
}

Edit PreviewJob::drop() {
    const Edit running = std::exchange(m_running, {});
    const Edit waiting = std::exchange(m_waiting, {});
    m_watcher.setFuture({});
    m_start = {};
    m_earlier = {};
    return waiting ? waiting : running;
}

void PreviewJob::startWaiting() {
    m_running = std::exchange(m_waiting, {});
    m_watcher.setFuture(QtConcurrent::run(&Background::pool(), outcomeOf, m_start, m_running, m_earlier));
}

void PreviewJob::finish() {
    if (!std::exchange(m_running, {})) {
        return; // It was dropped.
    }
    const EditOutcome outcome = m_watcher.result();
    m_earlier = outcome.measured.value_or(m_earlier);
    if (m_waiting) {
        startWaiting();
    }
    emit finished(outcome);
}

} // namespace steradian::app
