#pragma once

#include "document/workspace.h"

#include <QWidget>

namespace steradian::app {

/// The reported shape's value, very large, over its counts of points and the values of other visible shapes.
class LargeValues : public QWidget {
    Q_OBJECT

public:
    explicit LargeValues(const Workspace& workspace);

    /// `line` is the height of an ordinary row.
    void fit(int line, qsizetype mostOthers);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    struct Row {
        QString name;
        QString value;
        QColor colour;
        bool isStale = false;
    };

    void refresh();

    const Workspace& m_workspace;
    QList<Row> m_rows;
    int m_line = 40;
    qsizetype m_mostOthers = 0;
};

} // namespace steradian::app
