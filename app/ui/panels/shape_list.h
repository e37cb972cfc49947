#pragma once

#include "document/workspace.h"

#include <QTreeView>

namespace steradian::app {

class ShapeListModel;

/// Each shape's visibility, colour, name and live value. Its selection is the Document's.
class ShapeList : public QTreeView {
    Q_OBJECT

public:
    explicit ShapeList(Workspace& workspace, QWidget* parent = nullptr);

    void renameCurrent();
    void setFilter(const QString& filter);

protected:
    void resizeEvent(QResizeEvent* event) override;
    void updateGeometries() override;
    void scrollContentsBy(int dx, int dy) override;
    void selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) override;

private:
    void refresh();
    void unfold();
    void fitValues();
    void showSelection();

    Workspace& m_workspace;
    ShapeListModel* m_model;
    /// For each row that has been folded or unfolded, whether it is open now.
    QHash<ShapeId, bool> m_isUnfolded;
    std::optional<QList<ShapeId>> m_shownSelection;
    bool m_refreshing = false;
};

} // namespace steradian::app
