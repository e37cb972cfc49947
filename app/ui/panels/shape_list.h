#pragma once

#include "document/workspace.h"

#include <QTreeView>

namespace steradian::app {

/// Each shape's visibility, colour, name and live value. Its selection is the Document's.
class ShapeList : public QTreeView {
    Q_OBJECT

public:
    explicit ShapeList(Workspace& workspace, QWidget* parent = nullptr);

    void renameCurrent();

protected:
    void selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) override;

private:
    class Model;

    void refresh();

    Workspace& m_workspace;
    Model* m_model;
    bool m_refreshing = false;
};

} // namespace steradian::app
