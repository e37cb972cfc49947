#include "ui/dialogs/curve_dialog.h"

#include "scene/edits.h"
#include "scene/variables.h"
#include "text/expression.h"
#include "text/limits.h"
#include "text/text.h"
#include "widgets/fitted_line_edit.h"
#include "widgets/style.h"

#include <QDialogButtonBox>
#include <QGridLayout>
#include <QInputDialog>
#include <QPushButton>
#include <QStyle>
#include <QToolButton>

namespace steradian::app {
namespace {

void markRefused(QLineEdit& field, bool refused) {
    if (field.property("refused").toBool() != refused) {
        field.setProperty("refused", refused);
        field.style()->polish(&field);
    }
}

} // namespace

CurveDialog::CurveDialog(Workspace& workspace, ShapeId id, QWidget* parent)
    : QDialog(parent), m_workspace(workspace), m_id(std::move(id)),
      m_original(workspace.scene().get<CurveShape>(m_id)), m_pieces(m_original.formula.pieces),
      m_scroller(makeScroller(nullptr)), m_pointer(new QLabel), m_verdict(makeLabel(LabelRole::Note)),
      m_defineButton(new QPushButton), m_variableButton(new QPushButton(tr("or a &variable of the scene"))),
      m_bringBackButton(new QPushButton(tr("Undo the removal"))),
      m_buttons(new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel)) {
    setWindowTitle(tr("Formula of %1").arg(labelText(workspace.scene().shape(m_id).name)));
    for (const QString& name : std::as_const(m_original.parameterNames)) {
        const Range range = rangeOf(m_original, name);
        const QString typed = workspace.scene().shape(m_id).expressions.value(parameterKey(name)).text;
        m_parameters.append({name, typed.isEmpty() ? exactText(m_original.formula.parameters[name]) : typed,
                             editableText(range.low), editableText(range.high),
                             range.step > 0 ? editableText(range.step) : QString()});
    }
    m_pointer->setObjectName("mistake");
    m_pointer->setTextFormat(Qt::PlainText);
    m_pointer->setFont(QFont("DejaVu Sans Mono", 10));
    m_pointer->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_verdict->setObjectName("verdict");
    m_defineButton->setObjectName("defineParameter");
    m_defineButton->setAutoDefault(false);
    connect(m_defineButton, &QPushButton::clicked, this, [this] { addParameter(m_unknownName); });

    m_variableButton->setObjectName("defineVariable");
    m_variableButton->setAutoDefault(false);
    connect(m_variableButton, &QPushButton::clicked, this, [this] {
        m_newVariables << m_unknownName;
        check();
    });
    m_bringBackButton->setObjectName("undoRemoval");
    m_bringBackButton->setAutoDefault(false);
    m_bringBackButton->setShortcut(QKeySequence::Undo);
    connect(m_bringBackButton, &QPushButton::clicked, this, &CurveDialog::bringBack);

    connect(m_buttons->addButton(tr("Add &piece"), QDialogButtonBox::ResetRole), &QPushButton::clicked, this,
            [this] {
                m_pieces.append({"", "", "", "0", "1"});
                rebuild();
                m_pieceFields.last()[0]->setFocus();
            });
    connect(m_buttons->addButton(tr("Add p&arameter"), QDialogButtonBox::ResetRole), &QPushButton::clicked, this,
            [this] { addParameter({}); });
    connect(m_buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(m_buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto* layout = new QVBoxLayout(this);
    layout->addWidget(m_scroller, 1);
    layout->addWidget(m_pointer);
    layout->addWidget(m_verdict);
    auto* offers = new QHBoxLayout;
    offers->addWidget(m_defineButton);
    offers->addWidget(m_variableButton);
    offers->addStretch();
    layout->addLayout(offers);
    layout->addWidget(m_bringBackButton, 0, Qt::AlignLeft);
    layout->addWidget(m_buttons);
    rebuild();
    m_pieceFields.first()[0]->setFocus();
    // Over the shapes panel, where it hides little of the sphere.
    setGeometry(
        QRect(parent->mapToGlobal(QPoint(8, 110)), QSize(420, std::clamp(parent->height() - 150, 300, 500))));
}

void CurveDialog::rebuild() {
    auto* page = new QWidget;
    auto* grid = new QGridLayout(page);
    grid->setContentsMargins(0, 0, 4, 0);
    grid->setVerticalSpacing(4);
    m_pieceFields.clear();
    m_parameterFields.clear();
    m_removeButtons.clear();
    for (qsizetype piece = 0; piece < m_pieces.size(); ++piece) {
        addPieceRows(*grid, piece);
    }
    const QStringList headings{tr("Parameter"), tr("Value"), tr("Slider from"), tr("to"), tr("in steps of")};
    const int headingRow = grid->rowCount();
    for (int column = 0; column < headings.size(); ++column) {
        grid->addWidget(makeLabel(LabelRole::Heading, m_parameters.isEmpty() ? QString() : headings[column]),
                        headingRow, column);
        grid->setColumnStretch(column, 1);
    }
    for (qsizetype parameter = 0; parameter < m_parameters.size(); ++parameter) {
        addParameterRow(*grid, parameter);
    }
    grid->setRowStretch(grid->rowCount(), 1);
    if (QWidget* old = m_scroller->takeWidget()) {
        old->deleteLater(); // One of its buttons may be what is calling.
    }
    m_scroller->setWidget(page);
    m_bringBackButton->setVisible(!m_removals.isEmpty());
    orderTabs();
    check();
}

void CurveDialog::orderTabs() {
    QList<QWidget*> order;
    for (const Fields& fields : m_pieceFields + m_parameterFields) {
        order << QList<QWidget*>(fields.begin(), fields.end());
    }
    // The × buttons come last, where someone who types on after Tab cannot press one.
    order << m_defineButton << m_variableButton << controlsIn(*m_buttons) << m_bringBackButton << m_removeButtons;
    for (qsizetype index = 1; index < order.size(); ++index) {
        setTabOrder(order[index - 1], order[index]);
    }
}

void CurveDialog::bringBack() {
    m_removals.takeLast()();
    rebuild();
}

void CurveDialog::addPieceRows(QGridLayout& grid, qsizetype piece) {
    const QString title = tr("Piece %1").arg(piece + 1);
    Fields& fields = m_pieceFields.emplace_back();
    for (std::size_t key = 0; key < fields.size(); ++key) {
        fields.at(key) = makeField(m_pieces[piece].at(key), pieceKeys.at(key) + QString::number(piece + 1),
                                   title + ", " + pieceKeys.at(key));
    }
    const int top = grid.rowCount();
    grid.addWidget(makeLabel(LabelRole::Heading, title), top, 0, 1, 5);
    for (int axis = 0; axis < 3; ++axis) {
        auto* row = new QHBoxLayout;
        row->setSpacing(6);
        row->addWidget(makeLabel(LabelRole::Plain, pieceKeys.at(static_cast<std::size_t>(axis)) + QString(" =")));
        row->addWidget(fields.at(static_cast<std::size_t>(axis)));
        grid.addLayout(row, top + 1 + axis, 0, 1, 6);
    }
    auto* ends = new QHBoxLayout;
    ends->setSpacing(6);
    ends->addWidget(makeLabel(LabelRole::Plain, tr("for t from")));
    ends->addWidget(fields[3]);
    ends->addWidget(makeLabel(LabelRole::Plain, tr("to")));
    ends->addWidget(fields[4]);
    grid.addLayout(ends, top + 4, 0, 1, 6);
    if (m_pieces.size() > 1) {
        grid.addWidget(makeRemoveButton(tr("Remove %1").arg(title), m_pieces, piece), top, 5);
    }
}

void CurveDialog::addParameterRow(QGridLayout& grid, qsizetype parameter) {
    const QStringList names{"name", "value", "low", "high", "step"};
    const QStringList spoken{tr("Name"), tr("Value"), tr("Least"), tr("Greatest"), tr("Step")};
    const int row = grid.rowCount();
    Fields& fields = m_parameterFields.emplace_back();
    for (int column = 0; column < names.size(); ++column) {
        const auto index = static_cast<std::size_t>(column);
        fields.at(index) = makeField(m_parameters[parameter].at(index),
                                     names[column] + QString::number(parameter + 1), spoken[column]);
        grid.addWidget(fields.at(index), row, column);
    }
    grid.addWidget(makeRemoveButton(tr("Remove the parameter"), m_parameters, parameter), row, 5);
}

QLineEdit* CurveDialog::makeField(const QString& text, const QString& name, const QString& spoken) const {
    auto* field = new FittedLineEdit;
    field->setText(text);
    field->setObjectName(name);
    field->setAccessibleName(spoken);
    field->setCursorPosition(0);
    field->setMinimumWidth(40);
    connect(field, &QLineEdit::textEdited, this, &CurveDialog::readFields);
    return field;
}

void CurveDialog::readFields() {
    const auto read = [](auto& texts, const QList<Fields>& rows) {
        for (qsizetype row = 0; row < rows.size(); ++row) {
            std::transform(rows[row].begin(), rows[row].end(), texts[row].begin(),
                           [](const QLineEdit* field) { return field->text(); });
        }
    };
    read(m_pieces, m_pieceFields);
    read(m_parameters, m_parameterFields);
    check();
}

QWidget* CurveDialog::makeRemoveButton(const QString& spoken, QList<PieceText>& rows, qsizetype row) {
    auto* button = new QToolButton;
    button->setText("×");
    button->setAutoRaise(true);
    button->setToolTip(spoken);
    button->setAccessibleName(spoken);
    connect(button, &QToolButton::clicked, this, [this, &rows, row] {
        m_removals.append([&rows, row, removed = rows.takeAt(row)] { rows.insert(row, removed); });
        rebuild();
        m_bringBackButton->setFocus();
    });
    m_removeButtons << button;
    return button;
}

void CurveDialog::addParameter(const QString& name) {
    if (m_parameters.size() < limits::parametersACurve) {
        m_parameters.append({name, "1", "0", "2", ""});
        rebuild();
        m_parameterFields.last().at(name.isEmpty() ? 0 : 1)->setFocus();
    }
}

void CurveDialog::applyTo(Scene& scene) {
    for (const QString& name : std::as_const(m_newVariables)) {
        addVariable(scene, {name, 1});
    }
    app::Shape& shape = scene.shape(m_id);
    shape.geometry = typedCurve(valuesInFormulas(scene));
    shape.expressions.removeIf([](const auto& entry) { return entry.key().startsWith(parameterKey({})); });
    for (const ParameterText& parameter : std::as_const(m_parameters)) {
        bool isNumber = false;
        parameter[1].toDouble(&isNumber);
        if (!isNumber) {
            shape.expressions[parameterKey(parameter[0].trimmed())] = {parameter[1].trimmed()};
        }
    }
}

CurveShape CurveDialog::typedCurve(const NamedValues& variables) {
    CurveShape curve = m_original;
    curve.formula.variables = variables;
    curve.formula.pieces = m_pieces;
    curve.formula.parameters.clear();
    curve.parameterNames.clear();
    curve.ranges.clear();
    for (const Fields& fields : std::as_const(m_parameterFields)) {
        const auto number = [&](std::size_t column) {
            markRefused(*fields.at(column), true);
            const double value = column == 4 && fields[4]->text().trimmed().isEmpty()
                                     ? 0
                                     : parseNumber(fields.at(column)->text(), variables);
            markRefused(*fields.at(column), false);
            return std::clamp(value, -1e300, 1e300);
        };
        const QString name = fields[0]->text().trimmed();
        if (!Formula::isFreeName(name) || curve.formula.parameters.contains(name)) {
            markRefused(*fields[0], true);
            throw Problem(
                ProblemCode::BadName,
                tr("each parameter needs a name of its own, in Latin letters, that is not t, pi or a function's"));
        }
        const double value = number(1);
        const auto [low, high] = std::minmax({number(2), number(3)});
        curve.addParameter(name, value, Range{low, high, std::abs(number(4))});
    }
    try {
        std::ignore = compile(curve.formula);
    } catch (const PieceProblem& problem) {
        pointAt(m_pieceFields[problem.piece()].at(problem.key()), problem.position(), problem.length());
        throw;
    }
    return curve;
}

void CurveDialog::pointAt(QLineEdit* field, qsizetype position, qsizetype length) {
    constexpr qsizetype context = 22;
    markRefused(*field, true);
    if (field->text().trimmed().isEmpty()) {
        return;
    }
    const qsizetype start = std::max<qsizetype>(0, position - context);
    showOrHide(*m_pointer, field->text().mid(start, 2 * context) + u'\n' + QString(position - start, u' ') +
                               QString(std::min(length, context), u'^'));
    const QString word = field->text().mid(position, length);
    const bool isCalled = field->text().mid(position + length).trimmed().startsWith(u'(');
    const bool isKnown = std::any_of(m_parameters.begin(), m_parameters.end(),
                                     [&](const ParameterText& each) { return each[0].trimmed() == word; });
    const bool isVariable = m_newVariables.contains(word) || findVariable(m_workspace.scene(), word) != nullptr;
    m_unknownName = Formula::isFreeName(word) && !isCalled && !isKnown && !isVariable ? word : QString();
}

void CurveDialog::check() {
    for (QLineEdit* field : m_scroller->findChildren<QLineEdit*>()) {
        markRefused(*field, false);
    }
    m_unknownName.clear();
    showOrHide(*m_pointer, {});
    const Refusal refusal =
        m_workspace.document().preview(tr("Edit a Formula"), [this](Scene& scene, Selection&) { applyTo(scene); });
    const Measurement& measurement = m_workspace.measured().of(m_id);
    const QString value = measurement.solidAngle
                              ? "Ω = " + solidAngleText(*measurement.solidAngle, m_workspace.notation()) + ". "
                              : QString();
    m_verdict->setText(refusal.value_or(value + sentencesOf(measurement.warnings).join(u' ')));
    m_verdict->setProperty("role", refusal ? "error" : "note");
    m_verdict->style()->polish(m_verdict);
    m_buttons->button(QDialogButtonBox::Ok)->setEnabled(!refusal);
    if (refusal) {
        m_workspace.document().markStale();
    }
    m_defineButton->setText(tr("&Make %1 a parameter").arg(m_unknownName));
    m_defineButton->setVisible(!m_unknownName.isEmpty());
    m_variableButton->setVisible(!m_unknownName.isEmpty());
}

void editCurve(Workspace& workspace, const ShapeId& id, QWidget* parent) {
    if (CurveDialog(workspace, id, parent).exec() == QDialog::Accepted) {
        workspace.document().commitPreview();
    } else {
        workspace.document().cancelPreview();
    }
}

void convertCurve(Workspace& workspace, const ShapeId& id, QWidget* parent) {
    const Curve curve = workspace.measured().detail<MeasuredCurve>(id).shape;
    QInputDialog dialog(parent);
    dialog.setWindowTitle(CurveDialog::tr("Convert to a Polygon"));
    dialog.setIntRange(3, 100'000);
    dialog.setIntValue(24);
    dialog.move(parent->mapToGlobal(QPoint(8, 300)));
    const auto preview = [&](int count) {
        const Refusal refusal = workspace.document().preview(
            CurveDialog::tr("Convert to a Polygon"), [&](Scene& scene, Selection& selection) {
                selection = {{inscribePolygon(scene, id, curve, count, workspace.notation().angleUnit)}};
            });
        dialog.setLabelText(refusal.value_or(
            CurveDialog::tr("The curve is hidden, and stays in the list.\n\nNumber of vertices:")));
    };
    QObject::connect(&dialog, &QInputDialog::intValueChanged, &dialog, preview);
    preview(dialog.intValue());
    if (dialog.exec() == QDialog::Accepted) {
        workspace.document().commitPreview();
    } else {
        workspace.document().cancelPreview();
    }
}

} // namespace steradian::app
