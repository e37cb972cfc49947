#include "ui/matrix/matrix_model.h"

#include "figure/theme.h"
#include "widgets/style.h"

#include <QColorSpace>

namespace steradian::app {
namespace {

/// Whichever of black and white has more contrast with the shade. That is never less than 4.5 to 1.
QColor blackOrWhiteOn(const QColor& shade) {
    static const QColorTransform toLinear =
        QColorSpace(QColorSpace::SRgb).transformationToColorSpace(QColorSpace::SRgbLinear);
    const QColor linear = toLinear.map(shade);
    const double luminance = 0.2126 * linear.redF() + 0.7152 * linear.greenF() + 0.0722 * linear.blueF();
    return luminance > 0.179 ? Qt::black : Qt::white;
}

} // namespace

void MatrixModel::setTable(std::shared_ptr<const ViewFactorTable> table) {
    m_isStale = false;
    if (table && m_table && table->rows.size() == m_table->rows.size()) {
        m_table = std::move(table);
        announceNewValues();
        emit headerDataChanged(Qt::Horizontal, 0, columnCount() - 1);
        emit headerDataChanged(Qt::Vertical, 0, rowCount() - 1);
        return;
    }
    beginResetModel();
    m_table = std::move(table);
    endResetModel();
}

void MatrixModel::markStale() {
    if (!std::exchange(m_isStale, true) && m_table) {
        announceNewValues();
    }
}

void MatrixModel::announceNewValues() {
    emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
}

int MatrixModel::rowCount(const QModelIndex& parent) const {
    return m_table && !parent.isValid() ? static_cast<int>(m_table->surfaces.size()) : 0;
}

int MatrixModel::columnCount(const QModelIndex& parent) const {
    return m_table && !parent.isValid() ? static_cast<int>(m_table->columnCount()) : 0;
}

QColor MatrixModel::shadeOf(const QModelIndex& index) const {
    if (index.column() == 0) {
        return theme().panel;
    }
    // Most factors of a large matrix are small, and the root keeps them apart.
    const double strength = m_isStale ? 0 : std::sqrt(m_table->numberAt(index.row(), index.column()));
    return blended(theme().background, index.column() == columnCount() - 1 ? theme().dent : theme().convex,
                   strength);
}

QColor MatrixModel::inkOf(const QModelIndex& index) const {
    return m_isStale || m_table->numberAt(index.row(), index.column()) == 0 ? theme().quiet
                                                                            : blackOrWhiteOn(shadeOf(index));
}

QVariant MatrixModel::data(const QModelIndex& index, int role) const {
    switch (role) {
    case Qt::DisplayRole:
        return m_table->textAt(index.row(), index.column());
    case Qt::BackgroundRole:
        return shadeOf(index);
    case Qt::ForegroundRole:
        return inkOf(index);
    default:
        return {};
    }
}

QVariant MatrixModel::headerData(int section, Qt::Orientation orientation, int role) const {
    const bool isColumn = orientation == Qt::Horizontal;
    if ((role != Qt::DisplayRole && role != Qt::ToolTipRole) ||
        section >= (isColumn ? columnCount() : rowCount())) {
        return {};
    }
    QString heading = m_table->headingOf(isColumn ? section : section + 1).simplified();
    if (role == Qt::ToolTipRole) {
        return asPlainToolTip(heading);
    }
    // A face's name goes under that of its solid, which keeps the columns narrow.
    const qsizetype comma = heading.lastIndexOf(", ");
    return isColumn && comma > 0 ? heading.replace(comma, 2, u'\n') : heading;
}

} // namespace steradian::app
