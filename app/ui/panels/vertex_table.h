#pragma once

#include "document/workspace.h"

#include <QWidget>

class QLabel;
class QTableView;

namespace steradian::app {

/// The longitude and latitude of each vertex of one polygon. Its current row is the Document's selected vertex.
class VertexTable : public QWidget {
    Q_OBJECT

public:
    VertexTable(Workspace& workspace, ShapeId polygon, QWidget* parent = nullptr);

    void refresh();

private:
    class Model;

    void insertVertex();
    void showRefusal(const Refusal& refusal);

    Workspace& m_workspace;
    ShapeId m_polygon;
    Model* m_model;
    QTableView* m_table;
    QLabel* m_refusal;
    QWidget* m_removeButton = nullptr;
    bool m_refreshing = false;
};

/// Removes the selected vertex, as one undo step.
Refusal removeSelectedVertex(Workspace& workspace);

} // namespace steradian::app
