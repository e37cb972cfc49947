#include "measure/background.h"

#include <QCoreApplication>
#include <QEventLoop>
#include <QThreadPool>

namespace steradian::app {

Background& Background::instance() {
    static Background background;
    return background;
}

QThreadPool& Background::pool() {
    static QThreadPool threads;
    threads.setMaxThreadCount(std::max(4, QThread::idealThreadCount()));
    return threads;
}

void Background::wait(const std::function<void()>& work) {
    if (QCoreApplication::instance() == nullptr ||
        QThread::currentThread() != QCoreApplication::instance()->thread()) {
        work();
        return;
    }
    QEventLoop loop;
    std::promise<void> ended;
    const std::future<void> done = ended.get_future();
    std::thread worker([&] {
        work();
        ended.set_value();
        QMetaObject::invokeMethod(&loop, &QEventLoop::quit, Qt::QueuedConnection);
    });
    if (done.wait_for(std::chrono::milliseconds(30)) != std::future_status::ready) {
        ++m_waits;
        emit waitingChanged();
        loop.exec(QEventLoop::ExcludeUserInputEvents);
        --m_waits;
        emit waitingChanged();
    }
    worker.join();
}

} // namespace steradian::app
