#pragma once

#include "text/progress.h"

#include <QObject>

#include <functional>
#include <future>

class QThreadPool;

namespace steradian::app {

/// Keeps slow work off the GUI thread, and says when there is some.
class Background : public QObject {
    Q_OBJECT

public:
    [[nodiscard]] static Background& instance();

    /// Apart from the global pool, which must stay free: Qt 3D makes every frame with it.
    [[nodiscard]] static QThreadPool& pool();

    /// Runs `work` on a worker thread and gives its result, or throws what it threw. If that takes longer than a
    /// frame, the window goes on painting meanwhile, and input waits. Off the GUI thread it is a plain call.
    ///
    /// Esc ends the wait at once, with Stopped. The worker may need longer, so `work` must own all that it uses.
    template <typename Work>
    static auto await(Work work) {
        const auto task = std::make_shared<std::packaged_task<decltype(work())()>>(std::move(work));
        auto result = task->get_future();
        instance().wait([task] { (*task)(); });
        return result.get();
    }

    [[nodiscard]] bool isWaiting() const { return m_awaited != nullptr; }
    [[nodiscard]] Job::Report report() const { return m_awaited ? m_awaited->report() : Job::Report(); }
    /// As Esc does.
    void stop();

signals:
    void waitingChanged();
    void stopped();

private:
    /// `work` must not throw.
    void wait(const std::function<void()>& work);

    std::shared_ptr<Job> m_awaited;
};

} // namespace steradian::app
