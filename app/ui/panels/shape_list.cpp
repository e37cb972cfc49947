#include "ui/panels/shape_list.h"

#include "scene/edits.h"
#include "ui/panels/shape_list_model.h"
#include "widgets/fitted_text.h"

#include <QHeaderView>
#include <QResizeEvent>
#include <QScopedValueRollback>

namespace steradian::app {

ShapeList::ShapeList(Workspace& workspace, QWidget* parent)
    : QTreeView(parent), m_workspace(workspace), m_model(new ShapeListModel(workspace, this)) {
    setObjectName("shapeList");
    setAccessibleName(tr("Shapes"));
    setModel(m_model);
    setUniformRowHeights(true);
    setIndentation(12);
    setExpandsOnDoubleClick(false);
    setTextElideMode(Qt::ElideMiddle);
    setSelectionMode(ExtendedSelection);
    setEditTriggers(DoubleClicked);
    setContextMenuPolicy(Qt::CustomContextMenu);
    setIconSize({15, 15});
    header()->hide();
    header()->setStretchLastSection(false);
    header()->setResizeContentsPrecision(0); // Only the rows in sight.
    header()->setSectionResizeMode(ShapeListModel::nameColumn, QHeaderView::Stretch);
    header()->setSectionResizeMode(ShapeListModel::valueColumn, QHeaderView::Fixed);
    setItemDelegateForColumn(ShapeListModel::valueColumn, new FittingDelegate(this));
    connect(&workspace, &Workspace::changed, this, &ShapeList::refresh);
    connect(&workspace.document(), &Document::stalenessChanged, this, &ShapeList::refresh);
    connect(&workspace, &Workspace::closing, this, [this] { m_isUnfolded.clear(); });
    connect(this, &QTreeView::expanded, this,
            [this](const QModelIndex& row) { m_isUnfolded[m_model->idAt(row)] = true; });
    connect(this, &QTreeView::collapsed, this,
            [this](const QModelIndex& row) { m_isUnfolded[m_model->idAt(row)] = false; });
    connect(m_model, &QAbstractItemModel::modelReset, this, [this] {
        m_shownSelection.reset();
        setRootIsDecorated(m_model->hasFolds());
        unfold();
    });
    // A row stays selected while the observer's fields are shown, so choosing it again changes no selection.
    for (const auto signal : {&QTreeView::pressed, &QTreeView::activated}) {
        connect(this, signal, this, [this] {
            Selection selection = m_workspace.selection();
            selection.hasObserver = false;
            m_workspace.document().select(selection);
        });
    }
    setRootIsDecorated(false);
    refresh();
}

/// A small assembly starts with its members in sight.
void ShapeList::unfold() {
    for (const app::Shape& shape : m_workspace.scene().shapes) {
        if (!shape.operands.isEmpty() && m_isUnfolded.value(shape.id, shape.kind().traits().isAssembly &&
                                                                          shape.operands.size() <= fewOperands)) {
            expand(m_model->indexOf(shape.id));
        }
    }
}

void ShapeList::renameCurrent() {
    const QModelIndex row = m_model->indexOf(m_workspace.selection().current());
    scrollTo(row);
    edit(row);
}

void ShapeList::setFilter(const QString& filter) {
    const QScopedValueRollback refreshing(m_refreshing, true);
    m_model->setFilter(filter);
    showSelection();
}

void ShapeList::refresh() {
    const QScopedValueRollback refreshing(m_refreshing, true);
    const int left = columnViewportPosition(m_model->refresh());
    viewport()->update(viewport()->rect().adjusted(left, 0, 0, 0)); // The unfolded rows too.
    showSelection();
    fitValues();
}

/// Qt's own fitting does not follow rows that are scrolled into sight.
void ShapeList::fitValues() {
    // Indented names have little room, so there a long value is rounded to leave them some.
    const int most = m_model->hasFolds() ? viewport()->width() * 2 / 5 : viewport()->width();
    setColumnWidth(ShapeListModel::valueColumn, std::min(most, sizeHintForColumn(ShapeListModel::valueColumn)));
}

void ShapeList::updateGeometries() {
    QTreeView::updateGeometries();
    fitValues();
}

void ShapeList::scrollContentsBy(int dx, int dy) {
    QTreeView::scrollContentsBy(dx, dy);
    fitValues();
}

void ShapeList::showSelection() {
    const QList<ShapeId>& selected = m_workspace.selection().shapes;
    if (std::exchange(m_shownSelection, selected) == selected) {
        return;
    }
    // In as few ranges as keep their order: Qt compares each range with every other.
    QItemSelection ranges;
    QModelIndex first;
    QModelIndex last;
    const auto endRange = [&] {
        if (first.isValid()) {
            ranges.select(first, last.siblingAtColumn(ShapeListModel::valueColumn));
        }
    };
    for (const ShapeId& id : selected) {
        const QModelIndex row = m_model->indexOf(id);
        if (row.isValid() && (!last.isValid() || row != last.siblingAtRow(last.row() + 1))) {
            endRange();
            first = row;
        }
        last = row.isValid() ? row : last;
    }
    endRange();
    if (last.isValid() && currentIndex().siblingAtColumn(ShapeListModel::nameColumn) != last) {
        selectionModel()->setCurrentIndex(last, QItemSelectionModel::NoUpdate);
    }
    selectionModel()->select(ranges, QItemSelectionModel::ClearAndSelect);
}

void ShapeList::resizeEvent(QResizeEvent* event) {
    QTreeView::resizeEvent(event);
    // A scene's sliders take their room after its selection has been scrolled to.
    const QRect row = visualRect(currentIndex());
    if (selectionModel()->hasSelection() && row.top() >= 0 && row.top() < event->oldSize().height()) {
        scrollTo(currentIndex());
    }
}

void ShapeList::selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) {
    QTreeView::selectionChanged(selected, deselected);
    if (m_refreshing) {
        return;
    }
    QList<ShapeId> shapes;
    for (const QItemSelectionRange& range : selectionModel()->selection()) {
        for (int row = range.top(); row <= range.bottom(); ++row) {
            shapes.append(m_model->idAt(m_model->index(row, ShapeListModel::nameColumn, range.parent())));
        }
    }
    shapes.removeDuplicates();
    m_shownSelection = shapes;
    m_workspace.document().select({shapes});
}

} // namespace steradian::app
