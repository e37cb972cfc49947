#include "background/background.h"

#include "background/start_job.h"

#include <QCoreApplication>
#include <QFutureWatcher>
#include <QKeyEvent>
#include <QPointer>
#include <QThreadPool>

namespace steradian::app {
namespace {

/// Holds back the windows' input for later, and listens in it for Esc.
class InputGate : public QObject {
public:
    InputGate() { QCoreApplication::instance()->installEventFilter(this); }

    /// After a stop, only what lets go of a button or a key still counts.
    void release(bool wasStopped) {
        QCoreApplication::instance()->removeEventFilter(this);
        for (auto& [window, event] : m_held) {
            if (window != nullptr && (!wasStopped || event->type() == QEvent::MouseButtonRelease)) {
                QCoreApplication::postEvent(window, event.release());
            }
        }
    }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override {
        if (event->type() == QEvent::ShortcutOverride || event->type() == QEvent::Drop) {
            event->setAccepted(event->type() == QEvent::ShortcutOverride);
            return true;
        }
        if (!watched->isWindowType() || !event->isInputEvent() || event->type() == QEvent::Enter) {
            return false;
        }
        const auto* key = dynamic_cast<QKeyEvent*>(event);
        if (key != nullptr && key->key() == Qt::Key_Escape) {
            if (event->type() == QEvent::KeyPress) {
                Background::instance().stop();
            }
        } else {
            if (event->type() == QEvent::MouseMove && !m_held.empty() &&
                m_held.back().second->type() == QEvent::MouseMove) {
                m_held.pop_back();
            }
            m_held.emplace_back(watched, event->clone());
        }
        return true;
    }

private:
    std::vector<std::pair<QPointer<QObject>, std::unique_ptr<QEvent>>> m_held;
};

} // namespace

Background& Background::instance() {
    static Background background;
    return background;
}

QThreadPool& Background::pool() {
    static QThreadPool threads;
    threads.setMaxThreadCount(
        std::max(16, QThread::idealThreadCount())); // Some may be ending work that was stopped.
    return threads;
}

void Background::stop() {
    if (m_awaited && !m_awaited->isStopped()) {
        m_awaited->stop();
        emit stopped();
    }
}

void Background::wait(const std::function<void()>& work) {
    if (QCoreApplication::instance() == nullptr ||
        QThread::currentThread() != QCoreApplication::instance()->thread()) {
        work();
        return;
    }
    const auto job = std::make_shared<Job>();
    const auto ended = std::make_shared<std::promise<void>>();
    const QFuture<void> running = startJob(job, [work, ended] {
        work();
        ended->set_value();
    });
    if (ended->get_future().wait_for(std::chrono::milliseconds(30)) == std::future_status::ready) {
        return;
    }
    QEventLoop loop;
    QFutureWatcher<void> watcher;
    connect(&watcher, &QFutureWatcherBase::finished, &loop, &QEventLoop::quit);
    connect(this, &Background::stopped, &loop, [&] {
        if (job->isStopped()) {
            loop.quit();
        }
    });
    watcher.setFuture(running);
    const std::shared_ptr<Job> outer = std::exchange(m_awaited, job);
    emit waitingChanged();
    InputGate gate;
    const bool wasCutShort = loop.exec() != 0 || !running.isFinished(); // As when the program is told to quit.
    gate.release(job->isStopped());
    m_awaited = outer;
    emit waitingChanged();
    if (job->isStopped() || wasCutShort) {
        job->stop();
        throw Stopped();
    }
}

} // namespace steradian::app
