#pragma once

#include "model/document.h"

#include <QFutureWatcher>
#include <QLockFile>
#include <QTimer>

namespace steradian::app {

/// Keeps a Document's unsaved work in a scene file of its own, for as long as there is any.
/// A lock file says that the program that it belongs to is still running.
class Recovery : public QObject {
    Q_OBJECT

public:
    explicit Recovery(Document& document, QObject* parent = nullptr);
    /// Removes the file: by now the user has saved the work or chosen to lose it.
    ~Recovery() override;

    /// In the user's application data.
    [[nodiscard]] static QString folder();

    /// A file that a program which no longer runs has left. It is locked for as long as this is kept.
    struct Orphan {
        QString path;
        std::unique_ptr<QLockFile> lock;
    };

    /// The newest first.
    [[nodiscard]] static std::vector<Orphan> orphans();

    /// Goes on with that file, whose work the Document now holds, so that there is never a moment without one.
    void adopt(Orphan orphan);

signals:
    void failed(const QString& reason);

private:
    void follow();
    void write();
    void discard();

    Document& m_document;
    Orphan m_own;
    /// What the file holds.
    std::optional<Scene> m_kept;
    QTimer m_delay;
    QFutureWatcher<QString> m_job;
};

} // namespace steradian::app
