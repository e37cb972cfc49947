#include "ui/dialogs/repeat_dialog.h"

#include "scene/resolve.h"
#include "scene/variables.h"
#include "widgets/fitted_line_edit.h"
#include "widgets/style.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QPushButton>
#include <QRadioButton>
#include <QStyle>

namespace steradian::app {
namespace {

/// In the order of the box that offers them.
constexpr std::array<Vec3, 3> ringAxes{{{0, 0, 1}, {1, 0, 0}, {0, 1, 0}}};

Quantity quantityOfArray(const Scene& scene, const ShapeId& array, const QString& key) {
    return {array, key, findNumber(scene, scene.shape(array), key).value_or(Number()).dimension};
}

/// Only a name on its own becomes a variable, so that a slip in a formula does not leave one behind.
void typeIntoArray(Scene& scene, const Quantity& quantity, const QString& text, const Notation& notation) {
    try {
        if (isVariableName(text) && findVariable(scene, text) == nullptr) {
            addVariable(scene, {.name = text,
                                .value = valueOf(scene, quantity, notation.angleUnit).value,
                                .range = rangeOf(scene, quantity, notation.angleUnit)});
        }
        setText(scene, quantity, text, notation);
    } catch (const Problem& problem) {
        throw problem.place().isEmpty() ? problem.within(findNumber(scene, quantity).value_or(Number()).label)
                                        : problem;
    }
}

} // namespace

RepeatDialog::RepeatDialog(Workspace& workspace, QWidget* parent)
    : QDialog(parent), m_workspace(workspace), m_start{workspace.scene(), workspace.selection()},
      m_layout(new QVBoxLayout(this)), m_verdict(makeLabel(LabelRole::Note)),
      m_buttons(new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel)) {
    const qsizetype selected = workspace.selection().shapes.size();
    setObjectName("repeatDialog");
    setWindowTitle(selected == 1 ? tr("Repeat %1").arg(labelText(workspace.currentShape()->name))
                                 : tr("Repeat %1 Shapes").arg(selected));
    auto* patterns = new QHBoxLayout;
    for (const auto& [pattern, name, text] : {std::tuple(Pattern::Ring, "ring", tr("&Ring")),
                                              {Pattern::Row, "row", tr("Ro&w")},
                                              {Pattern::Grid, "grid", tr("&Grid")}}) {
        auto* button = new QRadioButton(text);
        button->setObjectName(name);
        button->setChecked(pattern == m_pattern);
        patterns->addWidget(button);
        connect(button, &QRadioButton::clicked, this, [this, chosen = pattern] { choose(chosen); });
    }
    m_verdict->setObjectName("verdict");
    m_verdict->setAlignment(Qt::AlignTop);
    connect(m_buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(m_buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    m_layout->addLayout(patterns);
    m_layout->addWidget(m_verdict, 1);
    m_layout->addWidget(m_buttons);
    // Over the shapes panel, where it hides little of the views.
    setGeometry(QRect(parent->mapToGlobal(QPoint(8, 250)), QSize(290, 320)));
}

void RepeatDialog::run() {
    choose(m_pattern);
    m_entries.isEmpty() ? m_buttons->setFocus() : m_entries.first().field->setFocus(Qt::TabFocusReason);
    Document& document = m_workspace.document();
    if (exec() != QDialog::Accepted) {
        document.cancelPreview();
        return;
    }
    document.commitPreview();
    if (!m_remark.isEmpty()) {
        emit document.remarked(m_remark);
    }
}

void RepeatDialog::choose(Pattern pattern) {
    m_pattern = pattern;
    m_entries.clear();
    m_axis = nullptr;
    delete std::exchange(m_page, nullptr);
    try {
        Scene scene = m_start.scene;
        const AssemblyEdit made =
            repeatShapes(scene, m_start.selection.shapes, pattern, m_workspace.notation().angleUnit);
        m_page = makePage(scene, made.shapes);
        m_layout->insertWidget(1, m_page);
        QWidget* before = findChild<QRadioButton*>("grid");
        for (QWidget* control : controlsIn(*m_page)) {
            setTabOrder(std::exchange(before, control), control);
        }
    } catch (const Problem&) {
        m_entries.clear(); // The preview gives the reason.
    }
    preview();
}

QWidget* RepeatDialog::makePage(const Scene& scene, const QList<ShapeId>& arrays) {
    auto* page = new QWidget(this);
    auto* form = new QFormLayout(page);
    form->setContentsMargins({});
    const auto addPoint = [&](qsizetype array, const QString& label, const Whose& whose) {
        auto* row = new QHBoxLayout;
        row->setSpacing(4);
        for (const Component component : {Component::X, Component::Y, Component::Z}) {
            row->addWidget(makeField(scene, arrays, array, keyOf(component, whose)), 1);
        }
        form->addRow(makeLabel(LabelRole::Plain, label.arg(symbolOf(scene.lengthUnit))));
        form->addRow(row);
    };
    form->addRow(tr("Count"), makeField(scene, arrays, 0, "count"));
    if (m_pattern != Pattern::Ring) {
        addPoint(0, tr("Step: x, y, z (%1)"), {"step"});
    }
    if (m_pattern == Pattern::Grid) {
        form->addRow(tr("Rows"), makeField(scene, arrays, 1, "count"));
        addPoint(1, tr("Step between rows: x, y, z (%1)"), {"step"});
    }
    if (m_pattern == Pattern::Ring) {
        QLineEdit* turn = makeField(scene, arrays, 0, "turn");
        turn->clear();
        turn->setPlaceholderText(tr("360° / count"));
        form->addRow(tr("Turn"), turn);
        m_axis = makeComboBox("repeatAxis");
        m_axis->addItems({tr("The z axis"), tr("The x axis"), tr("The y axis")});
        m_axis->setCurrentIndex(scene.get<ArrayShape>(arrays.first()).axis == Coordinates(ringAxes[0]) ? 0 : 1);
        connect(m_axis, &QComboBox::activated, this, &RepeatDialog::preview);
        form->addRow(tr("About"), m_axis);
        addPoint(0, tr("Centre: x, y, z (%1)"), {});
    }
    return page;
}

QLineEdit* RepeatDialog::makeField(const Scene& scene, const QList<ShapeId>& arrays, qsizetype array,
                                   const QString& key) {
    const Quantity quantity = quantityOfArray(scene, arrays[array], key);
    auto* field = new FittedLineEdit;
    field->setObjectName(key + QString::number(array + 1));
    field->setAccessibleName(quantityName(scene, quantity));
    field->setText(editableText(valueOf(scene, quantity, m_workspace.notation().angleUnit).value));
    field->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    connect(field, &QLineEdit::textEdited, this, &RepeatDialog::preview);
    m_entries.append({array, key, field});
    return field;
}

AssemblyEdit RepeatDialog::applyTo(Scene& scene) const {
    const Notation& notation = m_workspace.notation();
    AssemblyEdit made = repeatShapes(scene, m_start.selection.shapes, m_pattern, notation.angleUnit);
    bool hasOwnTurn = false;
    for (const auto& [array, key, field] : m_entries) {
        const QString text = field->text().trimmed();
        const bool isTurn = key == u"turn";
        hasOwnTurn = hasOwnTurn || (isTurn && !text.isEmpty());
        if (isTurn ? hasOwnTurn : field->isModified()) {
            typeIntoArray(scene, quantityOfArray(scene, made.shapes[array], key), text, notation);
        }
    }
    if (m_axis != nullptr) {
        scene.get<ArrayShape>(made.shapes.first()).axis = ringAxes.at(m_axis->currentIndex());
        if (!hasOwnTurn) {
            spaceEvenly(scene, made.shapes.first());
        }
    }
    resolve(scene); // It is no drag, so no variable may follow it.
    return made;
}

void RepeatDialog::preview() {
    const Refusal refusal =
        m_workspace.document().preview(tr("Repeat"), [this](Scene& scene, Selection& selection) {
            const AssemblyEdit made = applyTo(scene);
            selection = {{made.shapes.last()}};
            m_remark = made.remark;
        });
    if (refusal) {
        m_verdict->setText(*refusal);
        m_workspace.document().markStale();
    } else {
        const Shape& array = *m_workspace.currentShape();
        m_verdict->setText(
            (QStringList{
                 tr("%1: %2 in all.").arg(labelText(array.name), m_workspace.snapshot().valueText(array.id))} +
             sentencesOf(m_workspace.measured().of(array.id).warnings).mid(0, 1))
                .join(u' '));
    }
    m_verdict->setProperty("role", refusal ? "error" : "note");
    m_verdict->style()->polish(m_verdict);
    m_buttons->button(QDialogButtonBox::Ok)->setEnabled(!refusal);
}

} // namespace steradian::app
