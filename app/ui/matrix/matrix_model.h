#pragma once

#include "io/view_factor_table.h"

#include <QAbstractTableModel>

namespace steradian::app {

/// A matrix of view factors as cells, each shaded by its value.
class MatrixModel : public QAbstractTableModel {
    Q_OBJECT

public:
    using QAbstractTableModel::QAbstractTableModel;

    /// Null while there is none.
    [[nodiscard]] const std::shared_ptr<const ViewFactorTable>& table() const { return m_table; }
    /// The view keeps its place if the new table is of the same size.
    void setTable(std::shared_ptr<const ViewFactorTable> table);

    /// A stale table is of the scene before an edit. It is grey and has no shades.
    [[nodiscard]] bool isStale() const { return m_isStale; }
    void markStale();

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    [[nodiscard]] QColor shadeOf(const QModelIndex& index) const;
    [[nodiscard]] QColor inkOf(const QModelIndex& index) const;
    void announceNewValues();

    std::shared_ptr<const ViewFactorTable> m_table;
    bool m_isStale = false;
};

} // namespace steradian::app
