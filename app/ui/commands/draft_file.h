#pragma once

#include "authoring/lesson_editor.h"
#include "document/recovery.h"

class QWidget;

namespace steradian::app {

class FileCommands;

/// The tie between the editor's draft and a file: opening, saving, recovery, and the questions about unsaved work.
class DraftFile : public QObject, public Borrower {
    Q_OBJECT

public:
    DraftFile(LessonEditor& editor, FileCommands& files, QWidget* window);

    /// Both ask first about a draft that is open. A lesson without a path is saved under a new name.
    void beginWith(const Snapshot& picture);
    void open(const QByteArray& bytes, const QString& path, qsizetype index = 0);
    void offerRecovery();

    /// Asks whether a changed picture is to be kept in its step. Returns false if the user cancels.
    [[nodiscard]] bool settlePicture();
    /// Settles the picture, and reads the draft as a lesson. Throws Stopped if the user cancels, and a Problem that
    /// names the step and the field if the draft is not valid.
    [[nodiscard]] Lesson checkedLesson();

    [[nodiscard]] QString name() const override;
    [[nodiscard]] bool isModified() const override { return m_editor.isModified(); }
    bool save() override;
    bool saveAs() override;
    [[nodiscard]] bool mayClose() override;

signals:
    /// The editor is at the fault's step.
    void faultFound(const KeyPath& path);

private:
    void take(const Draft& draft, const QString& path, qsizetype index);
    /// Settles the picture and checks the draft. The editor turns to a fault.
    [[nodiscard]] std::variant<Lesson, DraftFault> check();
    /// Asks whether a draft with a fault is to be saved unfinished. Throws Stopped if the user cancels.
    [[nodiscard]] QByteArray fileToSave();
    /// Without a path, it asks for one once the draft has been checked.
    bool saveTo(QString path);
    [[nodiscard]] Recovery::Writer recoveryWriter() const;
    void recover(const QByteArray& bytes);
    void follow();

    LessonEditor& m_editor;
    FileCommands& m_files;
    QWidget* m_window;
    QString m_path;
    Recovery m_recovery;
    /// What recovery last heard of.
    Draft m_followed;
    Scene m_followedScene;
};

} // namespace steradian::app
