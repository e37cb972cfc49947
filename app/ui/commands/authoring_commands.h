#pragma once

#include "lessons/lesson_player.h"
#include "ui/editor_layout.h"
#include "widgets/actions.h"

class QMenu;

namespace steradian::app {

class DraftFile;
class FileCommands;
class TeachCommands;

/// The Teach menu's commands for writing a lesson, and those of the editor.
class AuthoringCommands : public QObject {
    Q_OBJECT

public:
    struct Parts {
        LessonEditor& editor;
        LessonPlayer& player;
        FileCommands& files;
        TeachCommands& teach;
        EditorLayout::Places places;
    };

    AuthoringCommands(QMainWindow& window, const Parts& parts);

    /// Returns the draft's file while the editor is open, or else that of the running lesson. It may ask about a
    /// changed picture. Throws Stopped if the user cancels, and a Problem if the draft is not valid.
    [[nodiscard]] std::optional<QByteArray> lessonAtHand();
    void offerRecovery();

private:
    /// It is enabled while the editor is active, and shows any Problem that the command throws.
    QAction* makeEditorAction(const ActionSpec& spec, const std::function<void()>& command);
    [[nodiscard]] EditorLayout::Actions makeEditorActions();
    [[nodiscard]] QAction* makeMoreMenu();
    void addTeachActions();
    void write();
    void editRunningLesson();
    void editFile();
    void turnToText();
    void addStep(const Snapshot& picture);
    void addStepFromFile(const QString& path);
    void select(qsizetype index);
    void tryOut();
    void updateActions();

    QMainWindow& m_window;
    LessonEditor& m_editor;
    LessonPlayer& m_player;
    FileCommands& m_files;
    TeachCommands& m_teach;
    DraftFile* m_file;
    /// By their object names.
    QMap<QString, QAction*> m_editorActions;
    QAction* m_editLesson = nullptr;
    EditorLayout* m_layout = nullptr;
};

} // namespace steradian::app
