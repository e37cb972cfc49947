#include "ui/panels/shape_form.h"

#include "figure/glyph.h"
#include "figure/theme.h"
#include "scene/edits.h"
#include "scene/kind.h"
#include "scene/reframing.h"
#include "ui/dialogs/curve_dialog.h"
#include "ui/panels/operand_list.h"
#include "ui/panels/source_box.h"
#include "ui/panels/vertex_table.h"
#include "widgets/quantity_editor.h"
#include "widgets/style.h"

#include <QComboBox>
#include <QGridLayout>
#include <QPointer>
#include <QPushButton>
#include <QToolButton>

namespace steradian::app {
namespace {

FormRow rowOf(const FieldOwner& owner, const Number& number, const Number::Wording& wording) {
    return {{owner.ownerId(), number.key, number.dimension},        wording.label, number.key,
            number.isInForm ? number.role : Number::Role::Unlisted, number.group,  wording.labelInGroup};
}

QList<FormRow> rowsOfShape(const Scene& scene, const Shape& shape) {
    QList<FormRow> rows;
    qsizetype afterSizes = 0;
    for (const Number& number : numbersOf(scene, shape)) {
        // A solid's sizes come first, then where the observer sees it, and then its place and turn in the world.
        const bool leads = shape.kind().traits().isSeen && (number.isDerived || number.role == Number::Role::Size);
        const qsizetype place = number.role == Number::Role::Alternative ? 0 : afterSizes;
        const Number::Wording wording = wordingOf(scene, shape, number);
        qsizetype index = leads ? place : rows.size();
        while (wording.leadsGroup && index > 0 && rows[index - 1].group == number.group) {
            --index;
        }
        rows.insert(index, rowOf(shape, number, wording));
        afterSizes += leads ? 1 : 0;
    }
    return rows + shape.kind().operandRows(scene, shape);
}

/// The observer's form has the scene's rounding too.
QList<FormRow> rowsOfObserver(const Scene& scene) {
    QList<FormRow> rows;
    for (const FieldOwner* owner : std::array<const FieldOwner*, 2>{&scene.observer, &scene.rounding}) {
        for (const Number& number : numbersOf(scene, *owner)) {
            rows << rowOf(*owner, number, wordingOf(scene, *owner, number));
        }
    }
    return rows;
}

QList<FormRow> rowsOf(const Scene& scene, const FieldOwner& owner, ShapeForm::Extent extent) {
    const auto* shape = dynamic_cast<const Shape*>(&owner);
    QList<FormRow> rows = shape != nullptr ? rowsOfShape(scene, *shape) : rowsOfObserver(scene);
    rows.removeIf([&](const FormRow& row) {
        return extent == ShapeForm::Extent::Numbers ? row.role != Number::Role::Size
                                                    : row.role == Number::Role::Unlisted;
    });
    // Sliders come first.
    QList<FormRow> sliders;
    QList<FormRow> others;
    for (const FormRow& row : std::as_const(rows)) {
        (row.quantity.dimension == Dimension::Plain && row.group.isEmpty() ? sliders : others) << row;
    }
    return sliders + others;
}

constexpr qsizetype listed = -1;

qsizetype operandBoxesOf(const Scene& scene, const FieldOwner& owner) {
    constexpr qsizetype mostChoices = 200;
    const auto* shape = dynamic_cast<const Shape*>(&owner);
    const qsizetype operands = shape != nullptr ? shape->operands.size() : 0;
    const bool isTooMany = operands > fewOperands || scene.shapes.size() > mostChoices ||
                           (shape != nullptr && shape->kind().carriesOperands());
    return isTooMany && operands > 0 ? listed : operands;
}

/// A label with small print under it. It spans a field and the line that is kept for an expression's value.
QLayout* makeHintedLabel(const QString& label, const QString& hint) {
    QLabel* print = makeLabel(LabelRole::Note, hint);
    print->setWordWrap(false);
    QFont font = print->font();
    font.setPixelSize(11);
    print->setFont(font);
    auto* lines = new QVBoxLayout;
    lines->setSpacing(0);
    lines->addWidget(makeLabel(LabelRole::Plain, label));
    lines->addWidget(print);
    lines->addStretch();
    return lines;
}

QString frameNoteOf(const Scene& scene, const FieldOwner& owner) {
    const std::optional<SkyFrame> frame = frameOfNumbers(scene, owner);
    return frame && frame != scene.frame
               ? ShapeForm::tr("Its numbers and edges stay in the %1 frame.").arg(nameOf(*frame))
               : QString();
}

bool hasSolids(const Workspace& workspace) {
    return !workspace.measured().space().solids().empty();
}

QList<std::pair<Quantity, QString>> quantitiesIn(const QList<FormRow>& rows) {
    QList<std::pair<Quantity, QString>> quantities;
    for (const FormRow& row : rows) {
        quantities.emplace_back(row.quantity, row.labelInGroup);
    }
    return quantities;
}

} // namespace

ShapeForm::ShapeForm(Workspace& workspace, const FieldOwner& owner, Extent extent, QMenu* colourMenu,
                     QWidget* parent)
    : QWidget(parent), m_workspace(workspace), m_ownerId(owner.ownerId()), m_extent(extent),
      m_fields(owner.fields()), m_operandBoxes(operandBoxesOf(workspace.scene(), owner)),
      m_lengthUnit(workspace.scene().lengthUnit), m_hasSolids(hasSolids(workspace)),
      m_frameNote(frameNoteOf(workspace.scene(), owner)), m_rows(new QGridLayout) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addLayout(m_rows);

    m_rows->setColumnStretch(1, 1);
    m_rows->setHorizontalSpacing(5);
    m_rows->setVerticalSpacing(0); // The line for an expression's value parts most rows, and `addGap` the rest.

    const QList<FormRow> rows = rowsOf(workspace.scene(), owner, extent);
    m_quantities = quantitiesIn(rows);
    const bool isOfObserver = std::holds_alternative<TheObserver>(m_ownerId);
    const bool isWhole = extent == Extent::Whole;
    if (isWhole) {
        isOfObserver ? addObserverMakeUp() : addMakeUp(colourMenu);
    }
    addFrameNote();
    addNumbers(rows);
    if (!isWhole && rows.isEmpty()) {
        addAcross(makeLabel(LabelRole::Note,
                            tr("Drag it on the sphere, or its parts. Ctrl snaps, and Shift is fine control.")));
    }
    const int rowsOfNumbers = m_rows->rowCount();
    if (isWhole && m_operandBoxes == 0) {
        addEditors(Field::Editor::Choice);
    }
    if (isWhole && isOfObserver) {
        layout->addWidget(makeLabel(
            LabelRole::Note,
            tr("Rounding is the step of the last digit in a model's coordinates. Surfaces that are closer than "
               "that coincide, and an observer who is closer than that to a surface is on it.")));
    } else if (isWhole && !rows.isEmpty() && rows.first().quantity.dimension == Dimension::Length) {
        layout->addWidget(makeLabel(
            LabelRole::Note, tr("Lengths take units, such as 2 in or 384400 km. Type a name to get a slider.")));
    } else if (isWhole && !rows.isEmpty() && m_rows->rowCount() == rowsOfNumbers) {
        layout->addWidget(makeLabel(
            LabelRole::Note, tr("Fields take expressions, such as pi/3 rad or 30′. Type a name to get a slider.")));
    }
    if (isWhole) {
        addEditors(Field::Editor::VertexTable);
    }
    if (isWhole && m_operandBoxes == listed) {
        auto* operands = new OperandList(workspace, shapeId());
        layout->addWidget(operands, 1);
        m_refreshers.emplace_back([operands] { operands->refresh(); });
    }
    layout->addStretch();
    refresh();
}

void ShapeForm::addFrameNote() {
    if (!m_frameNote.isEmpty()) {
        QLabel* note = makeLabel(LabelRole::Note, m_frameNote);
        note->setObjectName("frameNote");
        addAcross(note);
        addGap();
    }
}

void ShapeForm::addEditors(Field::Editor editor) {
    for (const auto& field : m_fields) {
        switch (field->editor() == editor ? editor : Field::Editor::None) {
        case Field::Editor::Choice:
            addChoice(dynamic_cast<const ChoiceField&>(*field));
            break;
        case Field::Editor::VertexTable:
            addVertices();
            break;
        case Field::Editor::Formula:
            addCurveButtons();
            break;
        case Field::Editor::None:
            break;
        }
    }
}

void ShapeForm::addMakeUp(QMenu* colourMenu) {
    addName(colourMenu);
    addSourceBox();
    addEditors(Field::Editor::Formula);
    if (m_operandBoxes != 0) { // What is done with them comes before them.
        addEditors(Field::Editor::Choice);
    }
    for (qsizetype position = 0; position < m_operandBoxes; ++position) {
        addOperand(position);
    }
}

bool ShapeForm::fits(const FieldOwner& owner, Extent extent) const {
    return extent == m_extent && m_workspace.scene().lengthUnit == m_lengthUnit && owner.ownerId() == m_ownerId &&
           owner.fields() == m_fields && frameNoteOf(m_workspace.scene(), owner) == m_frameNote &&
           (!std::holds_alternative<TheObserver>(m_ownerId) || hasSolids(m_workspace) == m_hasSolids) &&
           operandBoxesOf(m_workspace.scene(), owner) == m_operandBoxes &&
           quantitiesIn(rowsOf(m_workspace.scene(), owner, extent)) == m_quantities;
}

void ShapeForm::refresh() {
    for (const std::function<void()>& refresher : m_refreshers) {
        refresher();
    }
}

void ShapeForm::addRow(const QString& label, QWidget* control) {
    auto* row = new QHBoxLayout;
    row->addWidget(control);
    control->setAccessibleName(label);
    addRow(label, row);
    addGap();
}

void ShapeForm::addRow(const QString& label, QLayout* controls) {
    const int row = m_rows->rowCount();
    m_rows->addWidget(makeLabel(LabelRole::Plain, label), row, 0);
    m_rows->addLayout(controls, row, 1);
}

void ShapeForm::addGap(int height) {
    m_rows->setRowMinimumHeight(m_rows->rowCount(), height);
}

void ShapeForm::addAcross(QWidget* widget) {
    m_rows->addWidget(widget, m_rows->rowCount(), 0, 1, 2);
}

QWidget* ShapeForm::makeNameField(const ExpressionField::Reader& read,
                                  const std::function<void(Scene&, const QString&)>& rename) {
    auto* name = new ExpressionField(read, [this, rename](const QString& text) {
        return m_workspace.document().edit(tr("Rename"), [&](Scene& scene, Selection&) { rename(scene, text); });
    });
    m_refreshers.emplace_back([name] { name->refresh(); });
    name->setObjectName("name");
    name->setAccessibleName(tr("Name"));
    return name;
}

void ShapeForm::addObserverMakeUp() {
    const QString usual = tr("Observer");
    addRow(tr("Name"), makeNameField(
                           [this, usual] {
                               const QString& name = m_workspace.scene().observer.name;
                               return name.isEmpty() ? usual : name;
                           },
                           [usual](Scene& scene, const QString& text) {
                               scene.observer.name = text.trimmed() == usual ? QString() : text.trimmed();
                           }));
    addSourceBox();
}

void ShapeForm::addName(QMenu* colourMenu) {
    QWidget* name =
        makeNameField([this] { return shape().name; },
                      [this](Scene& scene, const QString& text) { renameShape(scene, shapeId(), text); });
    auto* colour = new QToolButton;
    colour->setAccessibleName(tr("Colour"));
    colour->setToolTip(tr("Colour"));
    colour->setMenu(colourMenu);
    colour->setPopupMode(QToolButton::InstantPopup);
    colour->setAutoRaise(true);
    m_refreshers.emplace_back([this, colour, shown = Colour()]() mutable {
        if (std::exchange(shown, shape().colour) != shape().colour) {
            colour->setIcon(swatch(toQColor(shown)));
        }
    });
    auto* row = new QHBoxLayout;
    row->addWidget(name);
    row->addWidget(colour);
    addRow(tr("Name"), row);
    addGap();
}

void ShapeForm::addSourceBox() {
    const auto* id = std::get_if<ShapeId>(&m_ownerId);
    if (!m_hasSolids || (id != nullptr && m_workspace.measured().parts().indicesOf(*id).empty())) {
        return;
    }
    auto* box = new SourceBox(m_workspace, m_ownerId);
    addRow(tr("Observe"), box);
    m_refreshers.emplace_back([box] { box->refresh(); });
}

void ShapeForm::addOperand(qsizetype position) {
    QComboBox* box = makeComboBox("operand" + QString::number(position + 1));
    addRow(m_operandBoxes == 1 ? tr("Of") : tr("Shape %1").arg(position + 1), box);
    m_refreshers.emplace_back([this, box, position] {
        const QList<ShapeId> ids = possibleOperands(m_workspace.scene(), shape());
        QStringList names;
        for (const ShapeId& id : ids) {
            names.append(labelText(m_workspace.scene().shape(id).name));
        }
        setItems(*box, names, ids.indexOf(shape().operands[position]));
    });
    connect(box, &QComboBox::activated, this, [this, position](int index) {
        const Refusal refusal = m_workspace.document().edit(tr("Choose a Shape"), [&](Scene& scene, Selection&) {
            setOperand(scene, shapeId(), position, possibleOperands(scene, shape()).at(index));
        });
        if (refusal) {
            emit m_workspace.document().remarked(*refusal);
            refresh();
        }
    });
}

void ShapeForm::addChoice(const ChoiceField& field) {
    const ChoiceField::Words words = field.words();
    QComboBox* box = makeComboBox(words.name);
    box->addItems(words.options);
    box->setToolTip(words.tip);
    addRow(words.label, box);
    m_refreshers.emplace_back(
        [this, box, &field] { box->setCurrentIndex(field.chosen(m_workspace.scene().owner(m_ownerId))); });
    connect(box, &QComboBox::activated, this, [this, &field, description = words.description](int option) {
        m_workspace.document().edit(description, [&](Scene& scene, Selection&) {
            keepingDefaultNames(scene, [&] { field.choose(scene.owner(m_ownerId), option); });
        });
    });
}

void ShapeForm::addCurveButtons() {
    auto* buttons = new QHBoxLayout;
    const auto addButton = [&](const char* name, const QString& text,
                               void (*run)(Workspace&, const ShapeId&, QWidget*)) {
        auto* button = new QPushButton(text);
        button->setObjectName(name);
        buttons->addWidget(button);
        // Queued, with the window as parent: what the dialog does may replace this form.
        connect(
            button, &QPushButton::clicked, &m_workspace,
            [&workspace = m_workspace, id = shapeId(), run, button = QPointer(button)] {
                if (button != nullptr && workspace.scene().has(id)) {
                    run(workspace, id, button->window());
                }
            },
            Qt::QueuedConnection);
    };
    addButton("editFormula", tr("Formula…"), editCurve);
    addButton("toPolygon", tr("To polygon…"), convertCurve);
    m_rows->addLayout(buttons, m_rows->rowCount(), 0, 1, 2);
    addGap();
}

void ShapeForm::addNumbers(const QList<FormRow>& rows) {
    bool followsGroup = false;
    for (qsizetype first = 0, end = 0; first < rows.size(); first = end) {
        end = first + 1;
        while (end < rows.size() && !rows[first].group.isEmpty() && rows[end].group == rows[first].group) {
            ++end;
        }
        // The value of an expression must not touch a label that begins at the top of the next row.
        const bool isGroup = end - first > 1;
        if ((std::exchange(followsGroup, isGroup) || isGroup) && first > 0) {
            addGap(4);
        }
        if (isGroup) {
            addGroup(rows.mid(first, end - first));
        } else {
            addNumber(rows[first]);
        }
    }
}

void ShapeForm::addGroup(const QList<FormRow>& group) {
    auto* grid = new QGridLayout;
    grid->setHorizontalSpacing(4);
    grid->setVerticalSpacing(0);
    QStringList parts;
    for (const FormRow& row : group) {
        const QuantityEditor editor(m_workspace, row.quantity, row.name, QuantityEditor::Room::Shared);
        const int column = static_cast<int>(parts.size());
        grid->addWidget(editor.field, 1, column);
        grid->addWidget(editor.value, 2, column);
        grid->addWidget(editor.refusal, 3 + column, 0, 1, static_cast<int>(group.size()));
        grid->setColumnStretch(column, 1);
        m_refreshers.emplace_back([editor] { editor.refresh(); });
        parts << row.labelInGroup;
    }
    const QString unit =
        group.first().quantity.dimension == Dimension::Length ? " (" + symbolOf(m_lengthUnit) + u')' : QString();
    grid->addWidget(makeLabel(LabelRole::Plain, group.first().group + ": " + parts.join(", ") + unit), 0, 0, 1,
                    static_cast<int>(group.size()));
    m_rows->addLayout(grid, m_rows->rowCount(), 0, 1, 2);
}

void ShapeForm::addNumber(const FormRow& row) {
    const QuantityEditor editor(m_workspace, row.quantity, row.name);
    auto* controls = new QHBoxLayout;
    if (editor.slider != nullptr) {
        controls->addWidget(editor.slider, 1);
    }
    controls->addWidget(editor.field);
    const int line = m_rows->rowCount();
    if (const QString hint = findNumber(m_workspace.scene(), row.quantity).value_or(Number()).hint;
        hint.isEmpty()) {
        addRow(labelText(row.label, 15), controls);
    } else {
        m_rows->addLayout(controls, line, 1);
        m_rows->addLayout(makeHintedLabel(row.label, hint), line, 0, 2, 1);
        editor.field->setAccessibleName(editor.field->accessibleName() + ", " + hint);
    }
    if (editor.slider != nullptr) {
        controls->addWidget(editor.value);
        addGap();
    } else {
        m_rows->addWidget(editor.value, line + 1, 1);
    }
    addAcross(editor.refusal);
    m_refreshers.emplace_back([editor, isMarker = row.role == Number::Role::Marker] {
        editor.refresh();
        editor.field->setVisible(!isMarker || !editor.value->isHidden());
    });
}

void ShapeForm::addVertices() {
    auto* table = new VertexTable(m_workspace, shapeId());
    qobject_cast<QBoxLayout*>(layout())->addWidget(table, 1);
    m_refreshers.emplace_back([table] { table->refresh(); });
}

} // namespace steradian::app
