#pragma once

#include "document/workspace.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QLineEdit;
class QMenu;
class QPushButton;

namespace steradian::app {

class CatalogueList;
class ShapeFormArea;
class ShapeList;

/// The left of the window: the shapes, the catalogues and variables if there are any, and the current shape's
/// fields.
class ShapesPanel : public QWidget {
    Q_OBJECT

public:
    ShapesPanel(Workspace& workspace, QMenu* colourMenu, QWidget* parent = nullptr);

    [[nodiscard]] ShapeList& list() const { return *m_list; }
    [[nodiscard]] CatalogueList& catalogues() const { return *m_catalogues; }
    /// During a lesson, `lesson` takes the place of the list, and the form has only the shape's numbers.
    void setLesson(QWidget* lesson);
    [[nodiscard]] QSize sizeHint() const override { return {m_lesson != nullptr ? 336 : 276, 600}; }

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    /// Settles where the form begins. No edit moves a form that stays: what comes to stand above it takes its room
    /// from the list.
    void shareHeight();
    [[nodiscard]] QWidget* makeObserverRow();
    void refresh();

    Workspace& m_workspace;

    QLineEdit* m_filter;
    ShapeList* m_list;
    QLabel* m_listHeading;
    CatalogueList* m_catalogues;
    QLabel* m_cataloguesHeading;
    QWidget* m_lesson = nullptr;
    QPushButton* m_observer;
    QComboBox* m_lengthUnit;
    QLabel* m_heading;
    ShapeFormArea* m_formArea;
    QWidget* m_variables;
    /// All that is above the form.
    QWidget* m_top;
    /// As at the last refresh.
    ShapeId m_current;
    qsizetype m_variableCount = 0;
    qsizetype m_catalogueCount = 0;
};

} // namespace steradian::app
