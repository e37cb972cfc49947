#include "text/progress.h"

#include "text/text.h"

#include <algorithm>
#include <utility>

namespace steradian::app {
namespace {

thread_local Job* jobOfThread = nullptr;
thread_local Progress* innermostStage = nullptr;

} // namespace

Job::Scope::Scope(Job& job) : m_stopping(job.m_source.get_token()), m_outer(std::exchange(jobOfThread, &job)) {}

Job::Scope::~Scope() {
    jobOfThread = m_outer;
}

Job::Report Job::report() const {
    const std::scoped_lock lock(m_mutex);
    return {m_stage, m_share};
}

void Job::setStage(const QString& stage) {
    const std::scoped_lock lock(m_mutex);
    m_stage = stage;
    m_share = 0;
}

Progress::Progress(const char* stage, qint64 steps)
    : m_outer(std::exchange(innermostStage, this)), m_start(m_outer != nullptr ? m_outer->m_start : 0),
      m_stepWidth((m_outer != nullptr ? m_outer->m_width : 1) / static_cast<double>(std::max<qint64>(steps, 1))) {
    if (jobOfThread != nullptr && m_outer == nullptr) {
        jobOfThread->setStage(Text::tr(stage));
    }
}

Progress::~Progress() {
    innermostStage = m_outer;
    if (jobOfThread != nullptr && m_outer == nullptr) {
        jobOfThread->setStage({});
    }
}

void Progress::step(qint64 count) {
    throwIfStopped();
    m_start += std::exchange(m_width, m_stepWidth * static_cast<double>(count));
    if (jobOfThread != nullptr && m_start > jobOfThread->m_share) {
        jobOfThread->m_share.store(m_start, std::memory_order_relaxed);
    }
}

} // namespace steradian::app
