#pragma once

#include "tools/controller.h"

#include <QMainWindow>

namespace steradian::app {

class FileCommands;

/// Puts the parts together, and remembers where they were.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// With a reason why OpenGL cannot be used, it says so and draws without.
    explicit MainWindow(const std::optional<QString>& openGlFault);
    ~MainWindow() override;

    [[nodiscard]] Document& document() { return m_document; }
    [[nodiscard]] const Controller& controller() const { return m_controller; }
    void open(const QString& path);

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    QDockWidget* addPanel(Qt::DockWidgetArea area, const char* name, const QString& title, QWidget* panel);
    void restoreSettings();
    void saveSettings() const;

    Document m_document;
    Controller m_controller{m_document};
    FileCommands* m_files;
};

/// What the window and the terminal say when OpenGL cannot be used.
[[nodiscard]] QString openGlAdvice(const QString& fault);

} // namespace steradian::app
