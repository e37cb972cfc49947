#include "ui/panels/variables_section.h"

#include "scene/variables.h"
#include "widgets/actions.h"
#include "widgets/quantity_editor.h"
#include "widgets/style.h"

#include <QApplication>
#include <QComboBox>
#include <QEvent>
#include <QGridLayout>
#include <QMenu>
#include <QToolButton>

namespace steradian::app {
namespace {

/// Returns the layout of a new row that the variable's menu shows.
QHBoxLayout* makeHiddenRow() {
    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    row->hide();
    return layout;
}

QLabel* makeCaption(const QString& text) {
    QLabel* caption = makeLabel(LabelRole::Note, text);
    caption->setWordWrap(false);
    caption->setFixedWidth(caption->sizeHint().width());
    return caption;
}

} // namespace

VariablesSection::VariablesSection(Workspace& workspace, QWidget* before, Extent extent)
    : m_workspace(workspace), m_before(before), m_extent(extent) {
    setObjectName("variablesSection");
    setUpScroller(*this);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Maximum);
    connect(&workspace, &Workspace::changed, this, &VariablesSection::refresh);
    hide();
    QMetaObject::invokeMethod(this, &VariablesSection::refresh, Qt::QueuedConnection); // Once it has a parent.
}

QSize VariablesSection::sizeHint() const {
    constexpr int tallest = 230;
    if (widget() == nullptr) {
        return {};
    }
    return {width(), std::min(tallest, std::max(widget()->sizeHint().height(), widget()->heightForWidth(width())))};
}

bool VariablesSection::eventFilter(QObject* watched, QEvent* event) {
    if (watched == widget() && event->type() == QEvent::LayoutRequest) {
        updateGeometry(); // A refusal or a range has come or gone.
    }
    return QScrollArea::eventFilter(watched, event);
}

void VariablesSection::refresh() {
    QStringList names;
    for (const Variable& variable : m_workspace.scene().variables) {
        names << variable.name;
    }
    if (std::exchange(m_names, names) != names) {
        rebuild();
    }
    for (const std::function<void()>& refresher : m_refreshers) {
        refresher();
    }
}

void VariablesSection::rebuild() {
    const FocusPlace focus = discardPage(*this);
    m_refreshers.clear();
    auto* page = new QWidget;
    auto* rows = new QGridLayout(page);
    rows->setContentsMargins({});
    rows->setSpacing(4);
    rows->setColumnStretch(1, 1);
    if (m_extent == Extent::All) {
        rows->addWidget(makeLabel(LabelRole::Heading, tr("Variables")), 0, 0, 1, 3);
    }
    for (const QString& name : std::as_const(m_names)) {
        addVariableRows(*rows, name);
    }
    showPage(*this, page, m_before, focus);
    setVisible(!m_names.isEmpty());
    updateGeometry();
}

void VariablesSection::addVariableRows(QGridLayout& rows, const QString& name) {
    const QuantityEditor editor(m_workspace, Quantity::ofVariable(name), "variable." + name);
    QWidget* rangeRow = makeRangeRow(name, editor.refusal);
    QWidget* unitRow = makeUnitRow(name, editor.refusal);
    const int row = rows.rowCount();
    rows.addWidget(makeNameField(name, editor.refusal), row, 0);
    auto* controls = new QHBoxLayout;
    rows.addLayout(controls, row, 1);
    controls->addWidget(editor.slider, 1);
    controls->addWidget(editor.field);
    controls->addWidget(editor.value);
    if (m_extent == Extent::All) {
        rows.addWidget(makeMenuButton(name, rangeRow, unitRow, editor.refusal), row, 2);
    }
    rows.addWidget(rangeRow, row + 1, 0, 1, 3);
    rows.addWidget(unitRow, row + 2, 0, 1, 3);
    rows.addWidget(editor.refusal, row + 3, 0, 1, 3);
    m_refreshers.emplace_back([editor] { editor.refresh(); });
}

QWidget* VariablesSection::makeNameField(const QString& name, RefusalView* refusal) {
    auto* field = new ExpressionField([name] { return name; },
                                      [this, name](const QString& text) {
                                          return m_workspace.document().edit(
                                              tr("Rename %1").arg(name), [&](Scene& scene, Selection&) {
                                                  renameVariable(scene, name, text.trimmed());
                                              });
                                      });
    field->setObjectName("variable." + name + "Name");
    field->setAccessibleName(tr("The name of %1").arg(name));
    field->setToolTip(tr("Renaming it rewrites its uses"));
    field->setProperty("role", "name");
    const auto fit = [field](const QString& text) {
        field->setFixedWidth(std::clamp(QFontMetrics(QApplication::font()).horizontalAdvance(text) + 18, 34, 96));
    };
    fit(name);
    connect(field, &QLineEdit::textChanged, field, fit);
    connect(field, &ExpressionField::refusalChanged, refusal, &RefusalView::showReason);
    return field;
}

QWidget* VariablesSection::makeRangeRow(const QString& name, RefusalView* refusal) {
    QHBoxLayout* layout = makeHiddenRow();
    const Quantity quantity = Quantity::ofVariable(name);
    for (const auto& [label, key, part] : {std::tuple(tr("from"), "From", &Range::low),
                                           {tr("to"), "To", &Range::high},
                                           {tr("step"), "Step", &Range::step}}) {
        const auto read = [this, quantity, member = part] {
            const double number = rangeOf(m_workspace.scene(), quantity, {}).*member;
            return member == &Range::step && number == 0
                       ? QString()
                       : editableText(number, fieldDigits) + unitSuffix(m_workspace.scene(), quantity, {});
        };
        const auto change = [quantity, member = part](Scene& scene, const QString& text) {
            Range range = rangeOf(scene, quantity, {});
            range.*member = member == &Range::step && text.trimmed().isEmpty()
                                ? 0
                                : std::clamp(parseValue(scene, quantity, text, {}), -1e300, 1e300);
            if (range.low >= range.high || range.step < 0) {
                throw Problem(
                    ProblemCode::OutOfRange,
                    tr("a slider runs from the lower number to the higher, in steps that are not negative"));
            }
            Variable& variable = variableNamed(scene, quantity.key);
            variable.range = range;
            variable.value = std::clamp(variable.value, range.low, range.high);
        };
        auto* field = new ExpressionField(read, [this, name, change](const QString& text) {
            return m_workspace.document().edit(tr("Set the Range of %1").arg(name),
                                               [&](Scene& scene, Selection&) { change(scene, text); });
        });
        field->setObjectName("variable." + name + key);
        field->setAccessibleName(name + u' ' + label);
        connect(field, &ExpressionField::refusalChanged, refusal, &RefusalView::showReason);
        m_refreshers.emplace_back([field] { field->refresh(); });
        layout->addWidget(makeCaption(label));
        layout->addWidget(field, 1);
    }
    return layout->parentWidget();
}

QWidget* VariablesSection::makeUnitRow(const QString& name, RefusalView* refusal) {
    const QList<VariableUnit> units = allVariableUnits();
    QComboBox* box = makeComboBox("variable." + name + "Unit");
    box->setAccessibleName(tr("The unit of %1").arg(name));
    box->addItem(tr("none"));
    for (const VariableUnit& unit : units) {
        box->addItem(isLength(unit) ? suffixOf(unit).trimmed() : unitKey(unit));
    }
    const auto showUnit = [this, name, box, units] {
        const Variable* variable = findVariable(m_workspace.scene(), name);
        box->setCurrentIndex(
            variable != nullptr && variable->unit ? static_cast<int>(units.indexOf(*variable->unit)) + 1 : 0);
    };
    connect(box, &QComboBox::activated, this, [this, name, refusal, units, showUnit](int index) {
        refusal->showRefusal(
            m_workspace.document().edit(tr("Set the Unit of %1").arg(name), [&](Scene& scene, Selection&) {
                setVariableUnit(scene, name, index > 0 ? std::optional(units[index - 1]) : std::nullopt);
            }));
        showUnit();
    });

    auto* field = new ExpressionField(
        [this, name] {
            const double uncertainty = variableNamed(m_workspace.scene(), name).uncertainty;
            return uncertainty > 0 ? editableText(uncertainty, fieldDigits) +
                                         unitSuffix(m_workspace.scene(), Quantity::ofVariable(name), {})
                                   : QString();
        },
        [this, name](const QString& text) {
            return m_workspace.document().edit(
                tr("Set the Uncertainty of %1").arg(name),
                [&](Scene& scene, Selection&) { setUncertainty(scene, name, text); });
        });
    field->setObjectName("variable." + name + "Uncertainty");
    field->setAccessibleName(tr("The uncertainty of %1").arg(name));
    field->setPlaceholderText(tr("exact"));
    connect(field, &ExpressionField::refusalChanged, refusal, &RefusalView::showReason);
    m_refreshers.emplace_back([field, showUnit] {
        field->refresh();
        showUnit();
    });

    QHBoxLayout* layout = makeHiddenRow();
    layout->addWidget(makeCaption(tr("unit")));
    layout->addWidget(box, 1);
    layout->addWidget(makeCaption("±"));
    layout->addWidget(field, 1);
    return layout->parentWidget();
}

QWidget* VariablesSection::makeMenuButton(const QString& name, QWidget* rangeRow, QWidget* unitRow,
                                          RefusalView* refusal) {
    auto* button = new QToolButton;
    button->setText("⋮");
    button->setProperty("role", "more");
    button->setAccessibleName(tr("More for %1").arg(name));
    button->setToolTip(tr("Set the range, the unit or the uncertainty, or rename or delete %1").arg(name));
    button->setAutoRaise(true);
    button->setPopupMode(QToolButton::InstantPopup);
    auto* menu = new QMenu(button);
    button->setMenu(menu);

    const QByteArray prefix = "variable." + name.toUtf8();
    for (const auto& [key, text, part] : {std::tuple("Range", tr("Show the &Range"), rangeRow),
                                          {"Units", tr("Show the &Unit and Uncertainty"), unitRow}}) {
        QAction* toggle = makeAction(
            menu, {QByteArray(prefix + key), text}, [row = part] { row->setVisible(row->isHidden()); },
            CommandScope::View);
        toggle->setCheckable(true);
        menu->addAction(toggle);
    }
    menu->addAction(makeAction(menu, {QByteArray(prefix + "Rename"), tr("Re&name")}, [this, name] {
        auto* field = widget()->findChild<QLineEdit*>("variable." + name + "Name");
        field->setFocus();
        field->selectAll();
    }));
    menu->addAction(makeAction(menu, {QByteArray(prefix + "Delete"), tr("&Delete")}, [this, name, refusal] {
        refusal->showRefusal(m_workspace.document().edit(
            tr("Delete %1").arg(name), [&](Scene& scene, Selection&) { removeVariable(scene, name); }));
    }));
    return button;
}

} // namespace steradian::app
