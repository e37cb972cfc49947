#pragma once

#include "document/workspace.h"
#include "working/working.h"

#include <QTableView>

namespace steradian::app {

/// A table of the working. Its cells light their marks, and are lit by them.
class TableView : public QTableView {
    Q_OBJECT

public:
    explicit TableView(Workspace& workspace);

    void show(const Table& table);

protected:
    void leaveEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    class Model;

    void fitColumns();

    Workspace& m_workspace;
    Model* m_model;
};

} // namespace steradian::app
