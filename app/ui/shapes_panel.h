#pragma once

#include "model/document.h"

#include <QWidget>

class QLabel;
class QMenu;
class QScrollArea;

namespace steradian::app {

class ShapeForm;
class ShapeList;

/// The left of the window: the shapes, and under them the current one's fields.
class ShapesPanel : public QWidget {
    Q_OBJECT

public:
    ShapesPanel(Document& document, QMenu* colourMenu, QWidget* parent = nullptr);

    [[nodiscard]] ShapeList& list() const { return *m_list; }
    [[nodiscard]] QSize sizeHint() const override { return {276, 600}; }

private:
    void refresh();

    Document& m_document;
    QMenu* m_colourMenu;
    ShapeList* m_list;
    QLabel* m_heading;
    QScrollArea* m_formArea;
    /// Null when no shape is selected.
    ShapeForm* m_form = nullptr;
};

} // namespace steradian::app
