#pragma once

#include "document/workspace.h"

#include <QAbstractItemModel>

namespace steradian::app {

/// The scene's shapes, with those of an assembly or of a large region folded under it. While there is a filter, it
/// is a plain list of those whose names have it.
class ShapeListModel : public QAbstractItemModel {
    Q_OBJECT

public:
    static constexpr int nameColumn = 0;
    static constexpr int valueColumn = 1;

    ShapeListModel(Workspace& workspace, QObject* parent);

    /// Returns the first column that may have changed. In a drag only the values do.
    int refresh();
    void setFilter(const QString& filter);

    [[nodiscard]] bool hasFolds() const { return m_rows.size() > 1; }
    [[nodiscard]] ShapeId idAt(const QModelIndex& index) const;
    /// Invalid if the filter leaves it out.
    [[nodiscard]] QModelIndex indexOf(const ShapeId& id) const;

    [[nodiscard]] QModelIndex index(int row, int column, const QModelIndex& parent) const override;
    [[nodiscard]] QModelIndex parent(const QModelIndex& index) const override;
    [[nodiscard]] int rowCount(const QModelIndex& parent) const override;
    [[nodiscard]] int columnCount(const QModelIndex& /*parent*/) const override { return 2; }
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

private:
    /// Stands for the parent of the rows that have none.
    static constexpr qsizetype top = -1;

    struct Place {
        qsizetype parent = top;
        int row = -1;
    };

    void layOut();
    void findParents();
    [[nodiscard]] qsizetype shapeAt(const QModelIndex& index) const;
    [[nodiscard]] QModelIndex indexOfShape(qsizetype shape) const;
    [[nodiscard]] QVariant valueData(const Shape& shape, int role) const;

    Workspace& m_workspace;
    QString m_filter;
    /// The scene as it was when the rows were laid out. The other members use the indices of its shapes.
    Scene m_scene;
    QList<Place> m_places;
    QHash<qsizetype, QList<qsizetype>> m_rows;
};

} // namespace steradian::app
