#pragma once

#include <steradian/stop.h>

#include <QString>

#include <atomic>
#include <mutex>

namespace steradian::app {

/// Work on one thread that others can watch and stop.
class Job {
public:
    struct Report {
        /// Empty between stages.
        QString stage;
        double share = 0;
    };

    /// While it lives, its thread works for the job.
    class Scope {
    public:
        explicit Scope(Job& job);
        ~Scope();
        Q_DISABLE_COPY_MOVE(Scope)

    private:
        StopScope m_stopping;
        Job* m_outer;
    };

    /// Does `work` for this job on the calling thread, and returns its result. If the job is stopped meanwhile, the
    /// result is the default value of its type.
    template <typename Work>
    auto run(const Work& work) {
        const Scope scope(*this);
        try {
            return work();
        } catch (const Stopped&) {
            return decltype(work())();
        }
    }

    /// The work ends soon, by throwing Stopped.
    void stop() { m_source.request_stop(); }
    [[nodiscard]] bool isStopped() const { return m_source.stop_requested(); }
    [[nodiscard]] Report report() const;

private:
    friend class Progress;

    void setStage(const QString& stage);

    std::stop_source m_source;
    mutable std::mutex m_mutex;
    QString m_stage;
    std::atomic<double> m_share = 0;
};

/// A stage of this thread's job, if it has one. One inside another only divides that one's present step.
class Progress {
public:
    /// `stage` is marked for translation, which waits until it is shown.
    Progress(const char* stage, qint64 steps);
    ~Progress();
    Q_DISABLE_COPY_MOVE(Progress)

    /// Begins the next steps. Throws Stopped.
    void step(qint64 count = 1);

private:
    Progress* m_outer;
    double m_start = 0;
    double m_width = 0;
    double m_stepWidth;
};

inline constexpr const char* readingStage = QT_TRANSLATE_NOOP("Steradian", "Reading");
inline constexpr const char* measuringStage = QT_TRANSLATE_NOOP("Steradian", "Measuring");
inline constexpr const char* drawingStage = QT_TRANSLATE_NOOP("Steradian", "Drawing");
inline constexpr const char* writingStage = QT_TRANSLATE_NOOP("Steradian", "Writing");

} // namespace steradian::app
