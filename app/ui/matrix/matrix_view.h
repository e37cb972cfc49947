#pragma once

#include "ui/matrix/matrix_model.h"

#include <QTableView>

namespace steradian::app {

/// The cells of a matrix, in columns that are wide enough for every digit.
class MatrixView : public QTableView {
    Q_OBJECT

public:
    explicit MatrixView(MatrixModel& model);

    void fitColumns();

signals:
    /// By the pointer or the keys. The index is invalid when no cell is pointed at any more.
    void pointedAt(const QModelIndex& index);
    void copyRequested();

protected:
    bool event(QEvent* event) override;
    bool viewportEvent(QEvent* event) override;
    void scrollContentsBy(int dx, int dy) override;
    void keyPressEvent(QKeyEvent* event) override;
    void currentChanged(const QModelIndex& current, const QModelIndex& previous) override;

private:
    MatrixModel& m_model;
};

} // namespace steradian::app
