#pragma once

#include "document/edit.h"

#include <QFutureWatcher>

namespace steradian::app {

/// Measures a stream of edits on a worker thread, one at a time. Of those that wait, only the newest is kept.
class PreviewJob : public QObject {
    Q_OBJECT

public:
    explicit PreviewJob(QObject* parent = nullptr);

    /// `start` and `earlier` are those of the first edit for as long as the job keeps running.
    void submit(const EditState& start, const Edit& change, const MeasuredScene& earlier);

    /// No outcome comes after this. Returns the last edit that was submitted and has had none, if any.
    Edit drop();

    [[nodiscard]] bool isRunning() const { return static_cast<bool>(m_running); }

signals:
    /// By now the next edit has been started, if one was waiting.
    void finished(const steradian::app::EditOutcome& outcome);

private:
    void startWaiting();
    void finish();

    EditState m_start;
    MeasuredScene m_earlier;
    Edit m_running;
    Edit m_waiting;
    QFutureWatcher<EditOutcome> m_watcher;
};

} // namespace steradian::app
