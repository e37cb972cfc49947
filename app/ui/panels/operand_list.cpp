#include "ui/panels/operand_list.h"

#include "scene/edits.h"
#include "scene/regrouping.h"
#include "text/problem.h"
#include "widgets/style.h"

#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QTableView>
#include <QVBoxLayout>

namespace steradian::app {
namespace {

/// An id will do too, where names are not unique.
ShapeId shapeCalled(const Scene& scene, const QString& name) {
    QList<ShapeId> named;
    for (const Shape& shape : scene.shapes) {
        if (shape.name == name) {
            named << shape.id;
        }
    }
    if (named.size() == 1 || scene.has(name)) {
        return named.size() == 1 ? named.first() : name;
    }
    throw Problem(ProblemCode::UnknownName,
                  named.isEmpty() ? Text::tr("no shape is called %1").arg(inQuotes(name))
                                  : Text::tr("several shapes are called %1: rename one").arg(inQuotes(name)));
}

} // namespace

class OperandList::Model : public QAbstractListModel {
public:
    explicit Model(OperandList& owner) : QAbstractListModel(&owner), m_owner(owner) {}

    void setOperands(const QList<ShapeId>& operands) {
        if (operands.size() == m_operands.size()) {
            m_operands = operands;
            emit dataChanged(index(0), index(rowCount({}) - 1));
        } else {
            beginResetModel();
            m_operands = operands;
            endResetModel();
        }
    }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(m_operands.size());
    }
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override {
        return QAbstractListModel::flags(index) | Qt::ItemIsEditable;
    }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override {
        const ShapeId& id = m_operands[index.row()];
        if ((role != Qt::DisplayRole && role != Qt::EditRole) || !m_owner.m_workspace.measured().has(id)) {
            return {};
        }
        return m_owner.m_workspace.scene().shape(id).name;
    }

    bool setData(const QModelIndex& index, const QVariant& value, int role) override {
        return value == data(index, role) || m_owner.type(index.row(), value.toString());
    }

private:
    OperandList& m_owner;
    QList<ShapeId> m_operands;
};

OperandList::OperandList(Workspace& workspace, ShapeId shape, QWidget* parent)
    : QWidget(parent), m_workspace(workspace), m_shape(std::move(shape)), m_model(new Model(*this)),
      m_heading(makeLabel(LabelRole::Note)), m_refusal(makeLabel(LabelRole::Error)) {
    auto* table = new QTableView;
    table->setObjectName("operandList");
    table->setAccessibleName(tr("What it is made from"));
    table->setModel(m_model);
    table->setSelectionMode(QAbstractItemView::SingleSelection);
    table->setEditTriggers(QAbstractItemView::DoubleClicked | QAbstractItemView::SelectedClicked);
    table->setTabKeyNavigation(false);
    table->setWordWrap(false);
    table->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    table->horizontalHeader()->hide();
    table->verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    table->verticalHeader()->setDefaultSectionSize(23);
    table->setMinimumHeight(96);
    table->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    connect(table, &QTableView::activated, table, qOverload<const QModelIndex&>(&QTableView::edit));

    auto* another = new QLineEdit;
    another->setObjectName("addOperand");
    another->setPlaceholderText(tr("Add a shape by its name"));
    another->setAccessibleName(another->placeholderText());
    connect(another, &QLineEdit::returnPressed, this, [this, another] {
        if (!another->text().trimmed().isEmpty() && type(m_model->rowCount({}), another->text())) {
            another->clear();
        }
    });
    m_refusal->setObjectName("operandRefusal");
    m_refusal->hide();

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(5);
    layout->addWidget(m_heading);
    // Beside text that wraps, Qt heeds the table's least height only in a layout of its own.
    auto* room = new QVBoxLayout;
    room->addWidget(table);
    layout->addLayout(room, 1);
    layout->addWidget(another);
    layout->addWidget(m_refusal);
}

void OperandList::refresh() {
    const QList<ShapeId>& operands = m_workspace.scene().shape(m_shape).operands;
    m_heading->setText((m_workspace.scene().shape(m_shape).kind().carriesOperands()
                            ? tr("Members: %1. Double-click one and clear its name to take it out.")
                            : tr("Made from %1. Double-click one to replace it, or clear its name to remove it."))
                           .arg(countText(operands.size())));
    m_model->setOperands(operands);
}

bool OperandList::type(qsizetype position, const QString& name) {
    QString remark;
    const Refusal refusal = m_workspace.document().edit(tr("Choose a Shape"), [&](Scene& scene, Selection&) {
        QList<ShapeId> operands = scene.shape(m_shape).operands;
        if (name.trimmed().isEmpty()) {
            operands.remove(position);
            remark = setOperands(scene, m_shape, operands);
            return;
        }
        const ShapeId operand = shapeCalled(scene, name.trimmed());
        if (position < operands.size()) {
            remark = setOperand(scene, m_shape, position, operand);
        } else if (!operands.contains(operand)) {
            remark = setOperands(scene, m_shape, operands << operand);
        }
    });
    if (!refusal && !remark.isEmpty()) {
        emit m_workspace.document().remarked(remark);
    }
    showOrHide(*m_refusal, refusal.value_or(QString()));
    return !refusal;
}

} // namespace steradian::app
