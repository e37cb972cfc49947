#pragma once

#include "document/workspace.h"

#include <QWidget>

class QLabel;

namespace steradian::app {

/// The operands of a shape, where they or the shapes to choose from are too many for a box each. A row takes
/// another shape's name, and an empty one is removed.
class OperandList : public QWidget {
    Q_OBJECT

public:
    OperandList(Workspace& workspace, ShapeId shape, QWidget* parent = nullptr);

    void refresh();

private:
    class Model;

    /// A position past the last adds one.
    bool type(qsizetype position, const QString& name);

    Workspace& m_workspace;
    ShapeId m_shape;
    Model* m_model;
    QLabel* m_heading;
    QLabel* m_refusal;
};

} // namespace steradian::app
