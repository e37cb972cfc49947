#pragma once

#include "document/edit.h"
#include "text/progress.h"

#include <QFutureWatcher>
#include <QTimer>

namespace steradian::app {

/// Measures a stream of edits on a worker thread, one at a time. Of those that wait, only the newest is kept.
/// One that is overtaken may finish if it is quick, so that the value follows a drag. Otherwise it is stopped.
class PreviewJob : public QObject {
    Q_OBJECT

public:
    explicit PreviewJob(QObject* parent = nullptr);

    ~PreviewJob() override { drop(); }

    /// `start` and `earlier` are those of the first edit for as long as the job keeps running.
    void submit(const EditState& start, const Edit& change, const MeasuredScene& earlier);

    /// Stops the work, and no outcome comes after this. Returns the last edit that was submitted and has had none,
    /// if any.
    Edit drop();

    [[nodiscard]] bool isRunning() const { return static_cast<bool>(m_running); }

signals:
    /// By now the next edit has been started, if one was waiting.
    void finished(const steradian::app::EditOutcome& outcome);

private:
    void startWaiting();
    void finish();
    void stopIfOvertaken();

    EditState m_start;
    MeasuredScene m_earlier;
    Edit m_running;
    Edit m_waiting;
    std::shared_ptr<Job> m_job = std::make_shared<Job>();
    QTimer m_patience;
    QFutureWatcher<EditOutcome> m_watcher;
};

} // namespace steradian::app
