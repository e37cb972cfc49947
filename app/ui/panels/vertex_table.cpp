#include "ui/panels/vertex_table.h"

#include "figure/graticule_numbers.h"
#include "kinds/polygon/polygon.h"
#include "scene/expression_units.h"
#include "scene/reframing.h"
#include "widgets/fitted_text.h"
#include "widgets/refusal_view.h"
#include "widgets/style.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QPushButton>
#include <QScopedValueRollback>
#include <QTableView>
#include <QVBoxLayout>

namespace steradian::app {

namespace {

/// A letter begins an expression in the current cell, and is none of the window's shortcuts.
class TypedTable : public QTableView {
protected:
    bool event(QEvent* event) override {
        if (const auto* key = dynamic_cast<QKeyEvent*>(event);
            event->type() == QEvent::ShortcutOverride && key != nullptr && selectionModel()->hasSelection() &&
            !key->text().isEmpty() && key->text().front().isPrint() &&
            !key->modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier)) {
            event->accept();
            return true;
        }
        return QTableView::event(event);
    }

    void closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) override {
        QTableView::closeEditor(editor, hint);
        m_entered = hint == QAbstractItemDelegate::SubmitModelCache ? currentIndex() : QModelIndex();
    }

    /// After Enter, Tab goes on to the next cell, as it does to the next field. Otherwise it leaves the table.
    bool focusNextPrevChild(bool next) override {
        const QModelIndex entered = std::exchange(m_entered, {});
        if (!hasFocus() || !entered.isValid() || entered != currentIndex()) {
            return QTableView::focusNextPrevChild(next);
        }
        setCurrentIndex(moveCursor(next ? MoveNext : MovePrevious, {}));
        return true;
    }

private:
    QPersistentModelIndex m_entered;
};

} // namespace

class VertexTable::Model : public QAbstractTableModel {
public:
    explicit Model(VertexTable& owner) : QAbstractTableModel(&owner), m_owner(owner) {}

    void refresh() {
        const app::Shape& polygon = m_owner.m_workspace.scene().shape(m_owner.m_polygon);
        const QList<Coordinates>& vertices = polygon.geometry.get<PolygonShape>().vertices;
        const bool showsVectors = std::any_of(polygon.expressions.keyBegin(), polygon.expressions.keyEnd(),
                                              [](const QString& key) { return key.front() >= u'x'; });
        const std::optional<SkyFrame> frame = frameOfNumbers(m_owner.m_workspace.scene(), polygon);
        const bool isReshaped =
            vertices.size() != m_vertices.size() || showsVectors != m_showsVectors || frame != m_frame;
        if (isReshaped) {
            beginResetModel();
        }
        m_vertices = vertices;
        m_expressions = polygon.expressions;
        m_showsVectors = showsVectors;
        m_frame = frame;
        if (isReshaped) {
            endResetModel();
        } else {
            emit dataChanged(index(0, 0), index(rowCount({}) - 1, columnCount({}) - 1));
        }
    }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(m_vertices.size());
    }
    [[nodiscard]] int columnCount(const QModelIndex& /*parent*/) const override { return m_showsVectors ? 3 : 2; }
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override {
        return QAbstractTableModel::flags(index) | Qt::ItemIsEditable;
    }

    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        if (orientation == Qt::Horizontal && role == Qt::DisplayRole) {
            if (m_frame && !m_showsVectors) {
                return section == 0 ? longitudeWordsOf(*m_frame).label : latitudeWordsOf(*m_frame).label;
            }
            return m_showsVectors
                       ? keyOf(componentIn(section))
                       : QStringList{VertexTable::tr("Longitude"), VertexTable::tr("Latitude")}.value(section);
        }
        return QAbstractTableModel::headerData(section, orientation, role);
    }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override {
        if (role == Qt::TextAlignmentRole) {
            return static_cast<int>(Qt::AlignRight | Qt::AlignVCenter);
        }
        if (role != Qt::DisplayRole && role != Qt::EditRole && role != Qt::ToolTipRole) {
            return {};
        }
        const Estimate coordinate = coordinateAt(index);
        const QString typed =
            inAngleUnit(m_expressions.value(quantityAt(index).key), unit(), m_owner.m_workspace.scene()).text;
        if (typed.isEmpty() && role == Qt::ToolTipRole && m_frame == SkyFrame::Icrs &&
            componentIn(index.column()) == Component::Longitude) {
            return QString(textOf(coordinate, fieldDigits) + " = " + hoursText({coordinate.value, unit()}));
        }
        if (typed.isEmpty()) {
            return role == Qt::DisplayRole ? fitted(coordinate, index.column()) : textOf(coordinate, fieldDigits);
        }
        return role == Qt::EditRole ? typed
                                    : typed + " = " + textOf(coordinate, role == Qt::DisplayRole ? 4 : fieldDigits);
    }

    bool setData(const QModelIndex& index, const QVariant& value, int role) override {
        // The text is rounded, so committing it untouched would move the vertex.
        if (value == data(index, role)) {
            return true;
        }
        return !m_owner.m_refusal->type(quantityAt(index), value.toString());
    }

private:
    [[nodiscard]] Component componentIn(int column) const {
        return static_cast<Component>(column + (m_showsVectors ? 2 : 0));
    }
    [[nodiscard]] Quantity quantityAt(const QModelIndex& index) const {
        return vertexQuantity(m_owner.m_polygon, index.row(), componentIn(index.column()));
    }
    [[nodiscard]] Estimate coordinateAt(const QModelIndex& index) const {
        const Scene& scene = m_owner.m_workspace.scene();
        const Estimate coordinate = componentOf(m_vertices[index.row()], componentIn(index.column()), unit());
        // A table whose polygon is gone may be painted once more.
        return scene.index.contains(m_owner.m_polygon) ? shownValue(scene, quantityAt(index), coordinate, unit())
                                                       : coordinate;
    }
    [[nodiscard]] QString textOf(const Estimate& coordinate, int digits) const {
        return m_showsVectors ? editableText(coordinate.value, digits) : editableText(coordinate, unit(), digits);
    }
    [[nodiscard]] AngleUnit unit() const { return m_owner.m_workspace.notation().angleUnit; }

    /// Rounded to the column's width: cut short, it would lose its exponent and its unit.
    [[nodiscard]] QString fitted(const Estimate& coordinate, int column) const {
        constexpr int margins = 9;
        constexpr int leastDigits = 3; // With fewer, 123° would be 1e+02°, and a tie could leave no digit at all.
        const QTableView& table = *m_owner.m_table;
        for (int digits = fieldDigits;; --digits) {
            QString text = textOf(coordinate, digits);
            if (digits == leastDigits ||
                table.fontMetrics().horizontalAdvance(text) <= table.columnWidth(column) - margins) {
                return text;
            }
        }
    }

    VertexTable& m_owner;
    QList<Coordinates> m_vertices;
    QMap<QString, Expression> m_expressions;
    bool m_showsVectors = false;
    std::optional<SkyFrame> m_frame;
};

VertexTable::VertexTable(Workspace& workspace, ShapeId polygon, QWidget* parent)
    : QWidget(parent), m_workspace(workspace), m_polygon(std::move(polygon)), m_model(new Model(*this)),
      m_table(new TypedTable), m_refusal(new RefusalView(workspace, "vertex")) {
    m_table->setObjectName("vertexTable");
    m_table->setAccessibleName(tr("Vertices"));
    m_table->setModel(m_model);
    m_table->setItemDelegate(new FittingDelegate(this));
    m_table->setSelectionMode(QAbstractItemView::SingleSelection);
    m_table->setTabKeyNavigation(false);
    m_table->setWordWrap(false);
    m_table->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    m_table->horizontalHeader()->setHighlightSections(false);
    m_table->horizontalHeader()->setDefaultAlignment(Qt::AlignRight | Qt::AlignVCenter);
    m_table->verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    m_table->verticalHeader()->setDefaultSectionSize(23);
    m_table->setMinimumHeight(120);
    m_table->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    connect(m_table->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this](const QItemSelection& cells) {
                if (!m_refreshing && !cells.isEmpty()) {
                    m_workspace.document().select({{m_polygon}, cells.first().top()});
                }
            });

    auto* buttons = new QHBoxLayout;
    const auto addButton = [&](const QString& text, const char* name, const std::function<void()>& action) {
        auto* button = new QPushButton(text);
        button->setObjectName(name);
        connect(button, &QPushButton::clicked, this, action);
        buttons->addWidget(button);
        return button;
    };
    addButton(tr("Add vertex"), "addVertex", [this] { insertVertex(); });
    m_removeButton = addButton(tr("Remove vertex"), "removeVertex",
                               [this] { m_refusal->showRefusal(removeSelectedVertex(m_workspace)); });

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    auto* room = new QVBoxLayout; // So that it keeps its least height beside a refusal, which wraps.
    room->addWidget(m_table);
    layout->addLayout(room, 1);
    layout->addWidget(m_refusal);
    layout->addLayout(buttons);
    refresh();
}

void VertexTable::refresh() {
    const QScopedValueRollback refreshing(m_refreshing, true);
    m_model->refresh();
    const std::optional<qsizetype> vertex = m_workspace.selection().vertex;
    if (!vertex) {
        m_table->clearSelection();
    } else if (*vertex != m_table->currentIndex().row() || !m_table->selectionModel()->hasSelection()) {
        m_table->setCurrentIndex(
            m_model->index(static_cast<int>(*vertex), std::max(0, m_table->currentIndex().column())));
    }
    m_removeButton->setEnabled(vertex.has_value());
    m_refusal->showRefusal(std::nullopt);
}

void VertexTable::insertVertex() {
    m_refusal->showRefusal(m_workspace.document().edit(tr("Add a Vertex"), [&](Scene& scene, Selection& selection) {
        const qsizetype last = scene.get<PolygonShape>(m_polygon).vertices.size() - 1;
        selection.vertex =
            splitEdge(scene.shape(m_polygon), selection.vertex.value_or(last), m_workspace.notation().angleUnit);
    }));
}

Refusal removeSelectedVertex(Workspace& workspace) {
    return workspace.document().edit(VertexTable::tr("Remove a Vertex"), [](Scene& scene, Selection& selection) {
        if (const std::optional<qsizetype> vertex = selection.vertex) {
            // The next vertex is selected, so that another Delete does not take the whole polygon.
            removeVertex(scene.shape(selection.current()), *vertex);
            selection.vertex = *vertex % scene.get<PolygonShape>(selection.current()).vertices.size();
        }
    });
}

} // namespace steradian::app
