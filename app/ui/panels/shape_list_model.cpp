#include "ui/panels/shape_list_model.h"

#include "figure/glyph.h"
#include "figure/theme.h"
#include "scene/edits.h"
#include "scene/grouping.h"
#include "text/limits.h"
#include "widgets/style.h"

namespace steradian::app {
namespace {

QVariant nameData(const Shape& shape, int role) {
    switch (role) {
    case Qt::DisplayRole:
        return shape.name.simplified();
    case Qt::EditRole:
        return shape.name;
    case Qt::DecorationRole:
        return swatch(toQColor(shape.colour));
    case Qt::CheckStateRole:
        return shape.visible ? Qt::Checked : Qt::Unchecked;
    default:
        return {};
    }
}

} // namespace

ShapeListModel::ShapeListModel(Workspace& workspace, QObject* parent)
    : QAbstractItemModel(parent), m_workspace(workspace) {}

int ShapeListModel::refresh() {
    const QList<Shape>& now = m_workspace.scene().shapes;
    const auto isLaidOutAlike = [&](const Shape& one, const Shape& other) {
        return one.id == other.id && (m_filter.isEmpty() || one.name == other.name) &&
               (one.operands == other.operands ||
                (std::max(one.operands.size(), other.operands.size()) <= fewOperands &&
                 !one.kind().traits().isAssembly && !other.kind().traits().isAssembly));
    };
    if (!now.isSharedWith(m_scene.shapes) &&
        !std::equal(now.begin(), now.end(), m_scene.shapes.cbegin(), m_scene.shapes.cend(), isLaidOutAlike)) {
        layOut();
        return nameColumn;
    }
    const auto isNamedAlike = [](const Shape& one, const Shape& other) {
        return one.name == other.name && one.colour == other.colour && one.visible == other.visible;
    };
    const bool hasSameNames = now.isSharedWith(m_scene.shapes) ||
                              std::equal(now.begin(), now.end(), m_scene.shapes.cbegin(), isNamedAlike);
    const int first = hasSameNames ? valueColumn : nameColumn;
    m_scene = m_workspace.scene();
    if (rowCount({}) > 0) {
        // It is only for screen readers, and Qt goes through every row that it names.
        emit dataChanged(index(0, first, {}), index(std::min(rowCount({}), 200) - 1, valueColumn, {}));
    }
    return first;
}

void ShapeListModel::setFilter(const QString& filter) {
    m_filter = filter.trimmed();
    layOut();
}

void ShapeListModel::findParents() {
    const QList<Shape>& shapes = m_scene.shapes;
    const auto isLarge = [&](qsizetype shape) {
        return shapes[shape].operands.size() > fewOperands && !shapes[shape].kind().traits().isAssembly;
    };
    for (qsizetype region = shapes.size() - 1; region >= 0; --region) { // So that the first one has it in the end.
        for (const ShapeId& id : isLarge(region) ? shapes[region].operands : QList<ShapeId>()) {
            const qsizetype operand = m_scene.indexOf(id);
            m_places[operand].parent = isLarge(operand) ? top : region;
        }
    }
    const Grouping grouping(m_scene);
    for (qsizetype shape = 0; shape < shapes.size(); ++shape) {
        if (const ShapeId group = grouping.groupOf(shapes[shape].id); !group.isEmpty()) {
            m_places[shape].parent = m_scene.indexOf(group);
        }
    }
    // An original stands under its array, unless that would take it out of its group.
    for (qsizetype index = shapes.size() - 1; index >= 0; --index) {
        if (const Shape& array = shapes[index];
            array.kind().traits().isAssembly && !array.kind().carriesOperands() &&
            grouping.groupOf(array.id) == grouping.groupOf(array.operands.first())) {
            m_places[m_scene.indexOf(array.operands.first())].parent = index;
        }
    }
}

void ShapeListModel::layOut() {
    beginResetModel();
    m_scene = m_workspace.scene();
    const QList<Shape>& shapes = m_scene.shapes;
    m_places.fill({}, shapes.size());
    if (m_filter.isEmpty()) {
        findParents();
    }
    m_rows.clear();
    for (qsizetype shape = 0; shape < shapes.size(); ++shape) {
        if (shapes[shape].name.contains(m_filter, Qt::CaseInsensitive)) {
            QList<qsizetype>& siblings = m_rows[m_places[shape].parent];
            m_places[shape].row = static_cast<int>(siblings.size());
            siblings << shape;
        }
    }
    endResetModel();
}

qsizetype ShapeListModel::shapeAt(const QModelIndex& index) const {
    return index.isValid() ? m_rows[static_cast<qsizetype>(index.internalId()) - 1].at(index.row()) : top;
}

QModelIndex ShapeListModel::indexOfShape(qsizetype shape) const {
    const Place place = m_places.value(shape);
    return place.row < 0 ? QModelIndex()
                         : createIndex(place.row, nameColumn, static_cast<quintptr>(place.parent + 1));
}

ShapeId ShapeListModel::idAt(const QModelIndex& index) const {
    return index.isValid() ? m_scene.shapes[shapeAt(index)].id : ShapeId();
}

QModelIndex ShapeListModel::indexOf(const ShapeId& id) const {
    return indexOfShape(m_scene.index.find(id));
}

QModelIndex ShapeListModel::index(int row, int column, const QModelIndex& parent) const {
    return hasIndex(row, column, parent) ? createIndex(row, column, static_cast<quintptr>(shapeAt(parent) + 1))
                                         : QModelIndex();
}

QModelIndex ShapeListModel::parent(const QModelIndex& index) const {
    return indexOfShape(static_cast<qsizetype>(index.internalId()) - 1);
}

int ShapeListModel::rowCount(const QModelIndex& parent) const {
    return parent.column() > 0 ? 0 : static_cast<int>(m_rows[shapeAt(parent)].size());
}

Qt::ItemFlags ShapeListModel::flags(const QModelIndex& index) const {
    const Qt::ItemFlags common = QAbstractItemModel::flags(index);
    return index.column() == nameColumn ? common | Qt::ItemIsEditable | Qt::ItemIsUserCheckable : common;
}

QVariant ShapeListModel::data(const QModelIndex& index, int role) const {
    if (!m_workspace.measured().has(idAt(index))) {
        return {};
    }
    const Shape& shape = m_workspace.scene().shape(idAt(index));
    if (role == Qt::ToolTipRole) {
        return asPlainToolTip((QStringList{shape.kind().traits().name + ": " + shape.name} +
                               sentencesOf(m_workspace.measured().of(shape.id).warnings))
                                  .join(u'\n'));
    }
    if (role == Qt::ForegroundRole && index.column() == nameColumn && shape.visible &&
        !m_workspace.measured().isShown(shape.id)) {
        return faded(theme().ink, 0.4); // Its group hides it.
    }
    return index.column() == nameColumn ? nameData(shape, role) : valueData(shape, role);
}

QVariant ShapeListModel::valueData(const Shape& shape, int role) const {
    const Measurement& measurement = m_workspace.measured().of(shape.id);

    Notation notation = m_workspace.notation();
    // The rest is in the values panel. Of many shapes the values are small and long, and the names matter more.
    // So do the indented names of an assembly's members.
    const int mostDigits = m_scene.index.hasAssemblies() ? 4 : 7;
    notation.digits = std::min(notation.digits, m_scene.shapes.size() > limits::shapesOffered ? 3 : mostDigits);
    switch (role) {
    case Qt::DisplayRole:
        return measureText(m_workspace.valueOf(shape.id), m_workspace.view().measure, notation);
    case Qt::ForegroundRole:
        return faded(
            std::all_of(measurement.warnings.begin(), measurement.warnings.end(), std::mem_fn(&Warning::isNote))
                ? theme().ink
                : theme().warning,
            m_workspace.document().isStale() ? 0.4 : 1);
    case Qt::TextAlignmentRole:
        return static_cast<int>(Qt::AlignRight | Qt::AlignVCenter);
    default:
        return {};
    }
}

bool ShapeListModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    const ShapeId id = idAt(index);
    const QString name = labelText(m_workspace.scene().shape(id).name);
    if (role == Qt::CheckStateRole) {
        const bool visible = value.toInt() == Qt::Checked;
        return !m_workspace.document().edit((visible ? tr("Show %1") : tr("Hide %1")).arg(name),
                                            [&](Scene& scene, Selection&) { scene.shape(id).visible = visible; });
    }
    return !m_workspace.document().edit(
        tr("Rename %1").arg(name), [&](Scene& scene, Selection&) { renameShape(scene, id, value.toString()); });
}

} // namespace steradian::app
