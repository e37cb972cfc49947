#pragma once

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

    /// Apart from the global pool, which a long Monte Carlo run can fill.
    [[nodiscard]] static QThreadPool& pool();

    /// Runs `work` on a worker thread and gives its result, or throws what it threw. If that takes longer than a
    /// frame, the window goes on painting meanwhile, and input waits. Off the GUI thread it is a plain call.
    template <typename Work>
    static auto await(const Work& work) {
        std::packaged_task<decltype(work())()> task(std::cref(work));
        instance().wait(std::ref(task));
        return task.get_future().get();
    }

    [[nodiscard]] bool isWaiting() const { return m_waits > 0; }

signals:
    void waitingChanged();

private:
    /// `work` must not throw.
    void wait(const std::function<void()>& work);

    int m_waits = 0;
};

} // namespace steradian::app
