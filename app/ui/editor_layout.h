#pragma once

#include "authoring/picture_bar.h"

class QBoxLayout;
class QDockWidget;
class QMainWindow;

namespace steradian::app {

class Presentation;
class StepPanel;

/// Puts the editor's parts into the window while a lesson is being written. Its panel takes the place of the
/// values.
class EditorLayout : public QObject {
    Q_OBJECT

public:
    struct Places {
        QDockWidget* strip;
        QDockWidget* panel;
        QDockWidget* values;
        QBoxLayout* overViews;
        Presentation* presentation;
    };
    struct Actions {
        QList<QAction*> ofStrip;
        QList<QAction*> ofPanel;
        PictureBar::Actions ofPicture{};
    };

    EditorLayout(QMainWindow& window, LessonEditor& editor, const Places& places, Actions actions);

    /// The editor must be open.
    [[nodiscard]] StepPanel& panel() const { return *m_panel; }

signals:
    void stepRequested(qsizetype index);

private:
    void makeParts();
    void followEditor();
    void arrange();

    QMainWindow& m_window;
    LessonEditor& m_editor;
    Places m_places;
    Actions m_actions;
    /// That of the values when the editor opened, or 0 if they were hidden. It is empty while the editor is closed.
    std::optional<int> m_valuesWidth;
    // These are made when the editor first opens.
    StepPanel* m_panel = nullptr;
    PictureBar* m_bar = nullptr;
};

} // namespace steradian::app
