#pragma once

#include "document/workspace.h"

#include <QWidget>

class QLabel;

namespace steradian::app {

/// How many points of each visible catalogue lie in the reported shape, and how dense they are. It is hidden if
/// there are none.
class CountsView : public QWidget {
    Q_OBJECT

public:
    explicit CountsView(const Workspace& workspace, QWidget* parent = nullptr);

    void refresh();

private:
    struct Row {
        QLabel* count;
        QLabel* density;
    };

    [[nodiscard]] const Row& rowAt(qsizetype index);
    void showCount(const Row& row, const Catalogue& catalogue) const;

    const Workspace& m_workspace;
    QList<Row> m_rows;
};

} // namespace steradian::app
