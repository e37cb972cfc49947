#include "ui/panels/shape_list.h"

#include "figure/glyph.h"
#include "figure/theme.h"
#include "scene/edits.h"
#include "scene/kind.h"
#include "widgets/style.h"

#include <QHeaderView>
#include <QScopedValueRollback>

namespace steradian::app {

class ShapeList::Model : public QAbstractTableModel {
public:
    static constexpr int nameColumn = 0;
    static constexpr int valueColumn = 1;

    Model(Workspace& workspace, QObject* parent) : QAbstractTableModel(parent), m_workspace(workspace) {}

    [[nodiscard]] const QList<ShapeId>& ids() const { return m_ids; }

    void refresh() {
        QList<ShapeId> ids;
        for (const app::Shape& shape : m_workspace.scene().shapes) {
            ids.append(shape.id);
        }
        if (ids != m_ids) {
            beginResetModel();
            m_ids = ids;
            endResetModel();
        } else if (!ids.isEmpty()) {
            emit dataChanged(index(0, nameColumn), index(rowCount({}) - 1, valueColumn));
        }
    }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(m_ids.size());
    }
    [[nodiscard]] int columnCount(const QModelIndex& /*parent*/) const override { return 2; }

    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override {
        const Qt::ItemFlags common = QAbstractTableModel::flags(index);
        return index.column() == nameColumn ? common | Qt::ItemIsEditable | Qt::ItemIsUserCheckable : common;
    }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override {
        if (!m_workspace.scene().has(m_ids.value(index.row()))) {
            return {};
        }
        const app::Shape& shape = m_workspace.scene().shape(m_ids[index.row()]);
        if (role == Qt::ToolTipRole) {
            return asPlainToolTip(shape.kind().traits().name + ": " + shape.name);
        }
        return index.column() == nameColumn ? nameData(shape, role) : valueData(shape, role);
    }

    bool setData(const QModelIndex& index, const QVariant& value, int role) override {
        const ShapeId id = m_ids[index.row()];
        const QString name = labelText(m_workspace.scene().shape(id).name);
        if (role == Qt::CheckStateRole) {
            const bool visible = value.toInt() == Qt::Checked;
            return !m_workspace.document().edit(
                (visible ? ShapeList::tr("Show %1") : ShapeList::tr("Hide %1")).arg(name),
                [&](Scene& scene, Selection&) { scene.shape(id).visible = visible; });
        }
        return !m_workspace.document().edit(ShapeList::tr("Rename %1").arg(name), [&](Scene& scene, Selection&) {
            renameShape(scene, id, value.toString());
        });
    }

private:
    static QVariant nameData(const app::Shape& shape, int role) {
        switch (role) {
        case Qt::DisplayRole:
            return shape.name.simplified();
        case Qt::EditRole:
            return shape.name;
        case Qt::DecorationRole:
            return swatch(shape.colour);
        case Qt::CheckStateRole:
            return shape.visible ? Qt::Checked : Qt::Unchecked;
        default:
            return {};
        }
    }

    [[nodiscard]] QVariant valueData(const app::Shape& shape, int role) const {
        const Measurement& measurement = m_workspace.measured().of(shape.id);
        const std::optional<Estimate>& value = measurement.solidAngle;
        Notation notation = m_workspace.notation();
        notation.digits = std::min(notation.digits, 7); // The rest is in the values panel.
        switch (role) {
        case Qt::DisplayRole:
            return value ? solidAngleText(*value, notation) : ShapeList::tr("no value");
        case Qt::ForegroundRole:
            return faded(measurement.warnings.isEmpty() ? theme().ink : theme().warning,
                         m_workspace.document().isStale() ? 0.4 : 1);
        case Qt::TextAlignmentRole:
            return static_cast<int>(Qt::AlignRight | Qt::AlignVCenter);
        default:
            return {};
        }
    }

    Workspace& m_workspace;
    QList<ShapeId> m_ids;
};

ShapeList::ShapeList(Workspace& workspace, QWidget* parent)
    : QTreeView(parent), m_workspace(workspace), m_model(new Model(workspace, this)) {
    setObjectName("shapeList");
    setAccessibleName(tr("Shapes"));
    setModel(m_model);
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    setTextElideMode(Qt::ElideMiddle);
    setSelectionMode(ExtendedSelection);
    setEditTriggers(DoubleClicked);
    setContextMenuPolicy(Qt::CustomContextMenu);
    setIconSize({15, 15});
    header()->hide();
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(Model::nameColumn, QHeaderView::Stretch);
    header()->setSectionResizeMode(Model::valueColumn, QHeaderView::ResizeToContents);
    connect(&workspace, &Workspace::changed, this, &ShapeList::refresh);
    connect(&workspace.document(), &Document::stalenessChanged, this, &ShapeList::refresh);
    refresh();
}

void ShapeList::renameCurrent() {
    edit(m_model->index(static_cast<int>(m_model->ids().indexOf(m_workspace.selection().current())),
                        Model::nameColumn));
}

void ShapeList::refresh() {
    const QScopedValueRollback refreshing(m_refreshing, true);
    m_model->refresh();
    QItemSelection rows;
    for (const ShapeId& id : m_workspace.selection().shapes) {
        const int row = static_cast<int>(m_model->ids().indexOf(id));
        rows.select(m_model->index(row, Model::nameColumn), m_model->index(row, Model::valueColumn));
    }
    if (!rows.isEmpty() && currentIndex().row() != rows.last().top()) {
        selectionModel()->setCurrentIndex(rows.last().topLeft(), QItemSelectionModel::NoUpdate);
    }
    selectionModel()->select(rows, QItemSelectionModel::ClearAndSelect);
}

void ShapeList::selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) {
    QTreeView::selectionChanged(selected, deselected);
    if (m_refreshing) {
        return;
    }
    QList<ShapeId> shapes;
    for (const QModelIndex& row : selectionModel()->selectedRows()) {
        shapes.append(m_model->ids()[row.row()]);
    }
    m_workspace.document().select({shapes});
}

} // namespace steradian::app
