#include "ui/working/table_view.h"

#include "figure/theme.h"
#include "widgets/fitted_text.h"

#include <QHeaderView>

namespace steradian::app {

class TableView::Model : public QAbstractTableModel {
public:
    Model(const Workspace& workspace, QObject* parent) : QAbstractTableModel(parent), m_workspace(workspace) {}

    [[nodiscard]] const Table& table() const { return m_table; }

    void setTable(const Table& table) {
        const bool isReshaped = table.rows != m_table.rows || table.headings != m_table.headings;
        if (isReshaped) {
            beginResetModel();
        }
        m_table = table;
        m_measured = m_workspace.measured();
        if (isReshaped) {
            endResetModel();
        }
    }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(m_table.rows);
    }
    [[nodiscard]] int columnCount(const QModelIndex& /*parent*/) const override {
        return static_cast<int>(m_table.headings.size());
    }

    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        return role == Qt::DisplayRole && orientation == Qt::Horizontal ? m_table.headings[section] : QVariant();
    }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override {
        switch (role) {
        case Qt::DisplayRole:
            return m_table.cell(index.row(), index.column()).text;
        case Qt::BackgroundRole:
            return !m_workspace.display().highlight().name.isEmpty() &&
                           m_workspace.display().highlight().matches(
                               m_table.cell(index.row(), index.column()).symbol)
                       ? theme().highlight
                       : QVariant();
        case Qt::TextAlignmentRole:
            return static_cast<int>(Qt::AlignRight | Qt::AlignVCenter);
        default:
            return {};
        }
    }

private:
    const Workspace& m_workspace;
    Table m_table;
    /// Keeps alive what the cells are made from.
    MeasuredScene m_measured;
};

TableView::TableView(Workspace& workspace) : m_workspace(workspace), m_model(new Model(workspace, this)) {
    setObjectName("workingTable");
    setAccessibleName(tr("The terms of the working"));
    setModel(m_model);
    setItemDelegate(new FittingDelegate(this));
    setFont(typeface(12));
    setMouseTracking(true);
    setShowGrid(false);
    setWordWrap(false);
    setTabKeyNavigation(false);
    setSelectionMode(SingleSelection);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    verticalHeader()->hide();
    verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    verticalHeader()->setMinimumSectionSize(1);
    verticalHeader()->setDefaultSectionSize(20);
    horizontalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    horizontalHeader()->setMinimumSectionSize(1);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setDefaultAlignment(Qt::AlignRight | Qt::AlignVCenter);

    const auto light = [this](const QModelIndex& index) {
        if (index.isValid()) {
            m_workspace.display().setHighlight(m_model->table().cell(index.row(), index.column()).symbol);
        }
    };
    connect(this, &QTableView::entered, this, light);
    connect(selectionModel(), &QItemSelectionModel::currentChanged, this, light);
    connect(&workspace.display(), &Display::marksChanged, this, [this] {
        if (m_workspace.display().highlight().index >= 0 && !underMouse()) {
            scrollTo(m_model->index(
                static_cast<int>(m_model->table().rowOf(m_workspace.display().highlight().index)), 0));
        }
        viewport()->update();
    });
}

void TableView::show(const Table& table) {
    constexpr qsizetype mostRowsShown = 8;
    if (table.rows != m_model->table().rows || table.headings != m_model->table().headings) {
        m_model->setTable(table);
        fitColumns();
        setFixedHeight(horizontalHeader()->sizeHint().height() + 2 * frameWidth() +
                       verticalHeader()->defaultSectionSize() *
                           static_cast<int>(std::min(table.rows, mostRowsShown)));
    } else {
        m_model->setTable(table);
    }
    viewport()->update();
}

void TableView::fitColumns() {
    const Table& table = m_model->table();
    QList<int> shares = table.shares;
    shares.resize(std::max<qsizetype>(0, table.headings.size() - 1), 1);
    setColumnWidth(0, 8 + fontMetrics().horizontalAdvance(QString(QString::number(table.rows).size(), u'0')));
    const int room = viewport()->width() - columnWidth(0);
    for (int column = 0; column < shares.size(); ++column) {
        setColumnWidth(column + 1, room * shares[column] / std::reduce(shares.begin(), shares.end()));
    }
}

void TableView::resizeEvent(QResizeEvent* event) {
    QTableView::resizeEvent(event);
    fitColumns();
}

void TableView::leaveEvent(QEvent* /*event*/) {
    m_workspace.display().setHighlight({});
}

} // namespace steradian::app
