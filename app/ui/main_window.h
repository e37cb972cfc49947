#pragma once

#include "authoring/lesson_editor.h"
#include "lessons/lesson_player.h"
#include "tools/controllers.h"
#include "widgets/actions.h"

#include <QMainWindow>

namespace steradian::app {

class AuthoringCommands;
class FileCommands;
class MatrixCommands;
class PlotCommands;
class Presentation;
class QuietLayout;
class SolveView;

/// Puts the parts together, and remembers where they were.
class MainWindow : public QMainWindow, public CommandHost {
    Q_OBJECT

public:
    /// If `openGlFault` says why OpenGL cannot be used, the window tells the user and draws without it.
    explicit MainWindow(const std::optional<QString>& openGlFault);
    ~MainWindow() override;

    [[nodiscard]] Workspace& workspace() { return m_workspace; }
    [[nodiscard]] const Controller& controller() const { return m_controllers.sphere; }
    [[nodiscard]] const Controller& secondController() const { return m_controllers.secondSphere; }
    [[nodiscard]] const SpaceController& spaceController() const { return m_controllers.space; }
    [[nodiscard]] const LessonPlayer& lessonPlayer() const { return m_player; }
    [[nodiscard]] const LessonEditor& lessonEditor() const { return m_editor; }
    void open(const QString& path);
    void offerRecovery();

    /// What every command does to work that is under way: it ends where it is, as one undo step, so that the
    /// command acts on what is seen. Only an animation plays on, through commands that leave the scene alone.
    void prepareFor(CommandScope scope) override;

protected:
    void closeEvent(QCloseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    QDockWidget* addPanel(Qt::DockWidgetArea area, const char* name, const QString& title, QWidget* panel);
    struct Parts;

    void makeMenus(const Parts& parts);
    void makeToolBar(const Parts& parts);
    void makeStatusBar(const Parts& parts);
    void connectLessons(const Parts& parts);
    void arrangeForLesson(const Parts& parts, QWidget* lesson);
    /// False if there was none.
    bool stopLongWork();
    void escape();
    void restoreSettings();
    void saveSettings() const;

    Workspace m_workspace;
    Controllers m_controllers{m_workspace};
    LessonPlayer m_player{m_workspace};
    LessonEditor m_editor{m_workspace};
    FileCommands* m_files;
    AuthoringCommands* m_authoring = nullptr;
    Presentation* m_presentation = nullptr;
    QuietLayout* m_quiet = nullptr;
    PlotCommands* m_plot = nullptr;
    MatrixCommands* m_matrix = nullptr;
    SolveView* m_solving = nullptr;
};

/// What the window and the terminal say when OpenGL cannot be used.
[[nodiscard]] QString openGlAdvice(const QString& fault);

} // namespace steradian::app
