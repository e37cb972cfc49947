#pragma once

#include "authoring/lesson_editor.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace steradian::app {

/// Makes a button the blue one, or a plain one.
void setLeading(QPushButton& button, bool leads);

/// Stands over the views, and says whether they show the step's own picture. In a trial it leads back to the
/// editor.
class PictureBar : public QWidget {
    Q_OBJECT

public:
    struct Actions {
        QAction* keep;
        QAction* restore;
        QAction* endTrial;
    };

    /// It enables the first two actions while there is a change.
    PictureBar(LessonEditor& editor, const Actions& actions);

    /// While it is, a changed scene is more likely a solution than a new start, so Keep does not lead.
    void setTaskAtHand(bool isAtHand);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    [[nodiscard]] QString words(PictureChange change) const;
    void refresh();

    LessonEditor& m_editor;
    Actions m_actions;
    QLabel* m_words;
    QPushButton* m_keep;
    QPushButton* m_restore;
    QPushButton* m_endTrial;
    bool m_isTaskAtHand = false;
};

} // namespace steradian::app
