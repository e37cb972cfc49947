#pragma once

#include "document/workspace.h"

#include <QWidget>

class QTableView;

namespace steradian::app {

class RefusalView;

/// The longitude and latitude of each vertex of one polygon, or x, y and z if expressions give those. Its current
/// row is the Document's selected vertex.
class VertexTable : public QWidget {
    Q_OBJECT

public:
    VertexTable(Workspace& workspace, ShapeId polygon, QWidget* parent = nullptr);

    void refresh();

private:
    class Model;

    void insertVertex();

    Workspace& m_workspace;
    ShapeId m_polygon;
    Model* m_model;
    QTableView* m_table;
    RefusalView* m_refusal;
    QWidget* m_removeButton = nullptr;
    bool m_refreshing = false;
};

/// Removes the selected vertex, as one undo step.
Refusal removeSelectedVertex(Workspace& workspace);

} // namespace steradian::app
