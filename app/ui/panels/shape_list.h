#pragma once

#include "document/document.h"

#include <QTreeView>

namespace steradian::app {

/// Each shape's visibility, colour, name and live value. Its selection is the Document's.
class ShapeList : public QTreeView {
    Q_OBJECT

public:
    explicit ShapeList(Document& document, QWidget* parent = nullptr);

    void renameCurrent();

protected:
    void selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) override;

private:
    class Model;

    void refresh();

    Document& m_document;
    Model* m_model;
    bool m_refreshing = false;
};

} // namespace steradian::app
