#include "plot/plot_controls.h"

#include "plot/axes_dialog.h"
#include "text/limits.h"
#include "text/problem.h"
#include "text/text.h"
#include "widgets/expression_field.h"
#include "widgets/style.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QPushButton>
#include <QRegularExpression>

namespace steradian::app {
namespace {

/// Reads "0, 3, 5 cm", in which the last unit is that of all bare numbers. Beside semicolons, or beside commas with
/// a space after them, a comma without one is decimal.
QList<double> valuesInList(const QString& text, const Scene& scene, const Quantity& quantity, AngleUnit unit) {
    static const QRegularExpression spacedComma(R"(,\s)");
    static const QRegularExpression numberAndUnit(R"(^[-−+]?[\d.,]+(?:[eE][-+]?\d+)?\s*([^\d\s*/+-]*)$)");
    QStringList items = text.contains(u';') ? text.split(u';') : text.split(spacedComma);
    items = items.size() == 1 ? text.split(u',') : items;
    std::transform(items.begin(), items.end(), items.begin(), [](const QString& item) { return item.trimmed(); });
    items.removeAll(QString());
    const QString lastUnit = numberAndUnit.match(items.value(items.size() - 1)).captured(1);
    QList<double> values;
    for (const QString& item : std::as_const(items)) {
        const QRegularExpressionMatch match = numberAndUnit.match(item);
        const bool isBare = match.hasMatch() && match.captured(1).isEmpty();
        values << parseValue(scene, quantity, isBare ? QString(item + u' ' + lastUnit).trimmed() : item, unit);
    }
    return values;
}

} // namespace

PlotControls::PlotControls(const Workspace& workspace, PlotSubject& subject)
    : m_workspace(workspace), m_subject(subject), m_form(new QFormLayout(this)), m_buttons(new QHBoxLayout) {
    setObjectName("plotControls");
    m_form->setContentsMargins(12, 10, 12, 8);
    m_form->setVerticalSpacing(5);
    m_form->setHorizontalSpacing(6);
    const auto addChooser = [&](const char* name, const QString& label, const std::function<void(int)>& choose) {
        QComboBox* box = makeComboBox(name);
        box->setAccessibleName(label);
        box->setFixedWidth(164);
        m_form->addRow(label, box);
        connect(box, &QComboBox::activated, this, choose);
        return box;
    };
    const auto addSwitch = [&](const char* name, const QString& text, bool PlotSpec::* flag) {
        auto* box = new QCheckBox(text);
        box->setObjectName(name);
        m_form->addRow(box);
        connect(box, &QCheckBox::clicked, this,
                [this, flag](bool checked) { edit([&](PlotSpec& spec) { spec.*flag = checked; }); });
        return box;
    };
    m_shapeBox = addChooser("plotShape", tr("Plot"), [this](int index) {
        edit([&](PlotSpec& spec) {
            spec.shape = m_shapes[index].first();
            spec.otherShapes = m_shapes[index].mid(1);
        });
    });
    m_shapeBox->setToolTip(tr("Select up to %1 shapes with Ctrl to plot them together").arg(PlotSpec::mostShapes));
    m_quantityBox = addChooser("plotQuantity", tr("against"), [this](int index) {
        m_subject.chooseQuantity(m_subject.quantities()[index]);
        emit subjectChosen();
    });
    m_form->addRow(tr("from"), makeEnds());
    m_familyBox = addChooser("plotFamily", tr("for each"), [this](int index) { chooseFamily(index); });
    m_familyBox->setToolTip(tr("Draw a family of curves, one for each of some values of a second quantity"));
    m_familyValues = makeFamilyField();
    m_form->addRow(tr("of"), m_familyValues);
    m_pointsBox = addChooser("plotPoints", tr("Check"), [this](int index) {
        edit([&](PlotSpec& spec) { spec.monteCarloPoints = m_pointsBox->itemData(index).toLongLong(); });
    });
    m_pointsBox->addItem(tr("No Monte Carlo"), qint64{0});
    for (qint64 count = 100; count <= 1'000'000; count *= 10) {
        m_pointsBox->addItem(tr("%1 points each").arg(countText(count)), count);
    }
    m_differences = addSwitch("plotDifferences", tr("Differences from the line"), &PlotSpec::showsDifferences);
    m_differences->setToolTip(tr("For the intersection of two cones against α"));
    m_normalised = addSwitch("plotNormalised", tr("Divide by 4π"), &PlotSpec::isNormalised);
    m_buttons->setSpacing(5);
    m_form->addRow(m_buttons);
    auto* axes = new QPushButton(tr("Axes…"));
    axes->setObjectName("plotAxes");
    axes->setToolTip(tr("Titles and logarithmic scales"));
    connect(axes, &QPushButton::clicked, this, &PlotControls::editAxes);
    addButton(axes);
}

void PlotControls::addButton(QWidget* button) {
    button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed); // They share the row, and do not widen it.
    m_buttons->addWidget(button);
}

void PlotControls::edit(const std::function<void(PlotSpec&)>& change) {
    PlotSpec spec = m_subject.spec();
    change(spec);
    m_subject.choose(spec);
    emit subjectChosen();
}

QLayout* PlotControls::makeEnds() {
    m_ends = {makeEndField("plotFrom", &Sweep::from), makeEndField("plotTo", &Sweep::to)};
    m_ends[0]->setAccessibleName(tr("From"));
    m_ends[1]->setAccessibleName(tr("To"));
    auto* ends = new QHBoxLayout;
    ends->setSpacing(5);
    ends->addWidget(m_ends[0]);
    ends->addWidget(makeLabel(LabelRole::Plain, tr("to")));
    ends->addWidget(m_ends[1]);
    return ends;
}

ExpressionField* PlotControls::makeEndField(const char* name, double Sweep::* end) {
    const auto read = [this, end] {
        const Sweep& sweep = m_subject.spec().sweep;
        return sweep.quantity.isAngle()
                   ? editableText(typedValue({sweep.*end, sweep.unit}, sweep.unit), sweep.unit)
                   : editableText(sweep.*end) + unitSuffix(m_workspace.scene(), sweep.quantity, sweep.unit);
    };
    const auto write = [this, end](const QString& text) -> Refusal {
        try {
            Sweep sweep = m_subject.spec().sweep;
            sweep.*end = parseValue(m_workspace.scene(), sweep.quantity, text, sweep.unit);
            sweep.requireFitEnds();
            if (m_subject.spec().xAxis.isLogarithmic && sweep.*end <= 0) {
                return tr("The ends of a logarithmic axis must be positive.");
            }
            edit([&](PlotSpec& spec) { spec.sweep = sweep; });
            return std::nullopt;
        } catch (const Problem& problem) {
            return problem.sentence();
        }
    };
    auto* field = new ExpressionField(read, write);
    field->setObjectName(name);
    field->setFixedWidth(70);
    connect(field, &ExpressionField::refusalChanged, this, &PlotControls::refusalChanged);
    return field;
}

ExpressionField* PlotControls::makeFamilyField() {
    const auto read = [this] {
        const PlotSpec& spec = m_subject.spec();
        const PlotFamily family = spec.family.value_or(PlotFamily());
        QStringList texts;
        for (const double value : family.values) {
            texts << editableText(value) + unitSuffix(m_workspace.scene(), family.quantity, spec.sweep.unit);
        }
        return texts.join(", ");
    };
    const auto write = [this](const QString& text) -> Refusal {
        try {
            edit([&](PlotSpec& spec) {
                if (spec.family) {
                    spec.family->values =
                        valuesInList(text, m_workspace.scene(), spec.family->quantity, spec.sweep.unit);
                    spec.family->requireFitValues();
                }
            });
            return std::nullopt;
        } catch (const Problem& problem) {
            return problem.sentence();
        }
    };
    auto* field = new ExpressionField(read, write);
    field->setObjectName("plotFamilyValues");
    field->setAccessibleName(tr("The values of the family"));
    field->setToolTip(tr("A curve is drawn for each, such as 0, 3, 5 cm"));
    field->setFixedWidth(164);
    connect(field, &ExpressionField::refusalChanged, this, &PlotControls::refusalChanged);
    return field;
}

QList<Quantity> PlotControls::familyQuantities() const {
    QList<Quantity> quantities = m_subject.quantities();
    quantities.removeAll(m_subject.spec().sweep.quantity);
    return quantities;
}

void PlotControls::chooseFamily(int index) {
    if (index == 0) {
        edit([](PlotSpec& spec) { spec.family.reset(); });
        return;
    }
    m_subject.chooseFamily(familyQuantities()[index - 1]);
    emit subjectChosen();
    m_familyValues->setFocus();
    m_familyValues->selectAll();
}

void PlotControls::showFamily() {
    const std::optional<PlotFamily>& family = m_subject.spec().family;
    const QList<Quantity> quantities = familyQuantities();
    QStringList items{tr("Nothing: one curve")};
    for (const Quantity& quantity : quantities) {
        items << quantityName(m_workspace.scene(), quantity);
    }
    setItems(*m_familyBox, items, family ? 1 + quantities.indexOf(family->quantity) : 0);
    m_form->setRowVisible(m_familyValues, family.has_value());
    m_familyValues->refresh();
}

void PlotControls::editAxes() {
    AxesDialog dialog(blankPlot(m_workspace.scene(), m_subject.spec()), m_workspace.notation().solidAngleUnit,
                      this);
    if (dialog.exec() == QDialog::Accepted) {
        edit([&](PlotSpec& spec) {
            spec.xAxis = dialog.xAxis();
            spec.yAxis = dialog.yAxis();
        });
    }
}

void PlotControls::showShapes() {
    const Scene& scene = m_workspace.scene();
    const QList<ShapeId> plotted = m_subject.spec().shapes();
    m_shapes.clear();
    QStringList items;
    for (const Shape& shape : scene.shapes) {
        // If there are very many shapes, those that are not listed are plotted by selecting them.
        if (m_shapes.size() < limits::shapesOffered || shape.id == plotted.first()) {
            m_shapes.append(QList{shape.id});
            items << labelText(shape.name);
        }
    }
    if (plotted.size() > 1) {
        m_shapes.prepend(plotted);
        items.prepend(tr("%1 shapes").arg(plotted.size()));
    }
    setItems(*m_shapeBox, items, m_shapes.indexOf(plotted));
}

void PlotControls::refresh() {
    const PlotSpec& spec = m_subject.spec();
    showShapes();
    QStringList quantities;
    for (const Quantity& quantity : m_subject.quantities()) {
        quantities << quantityName(m_workspace.scene(), quantity);
    }
    setItems(*m_quantityBox, quantities, m_subject.quantities().indexOf(spec.sweep.quantity));
    if (m_pointsBox->findData(spec.monteCarloPoints) < 0) { // A file can give any number.
        m_pointsBox->addItem(tr("%1 points each").arg(countText(spec.monteCarloPoints)), spec.monteCarloPoints);
    }
    m_pointsBox->setCurrentIndex(m_pointsBox->findData(spec.monteCarloPoints));
    showFamily();
    m_form->setRowVisible(m_differences, PlotData{spec}.hasLine());
    m_differences->setChecked(spec.showsDifferences);
    m_normalised->setChecked(spec.isNormalised);
    m_normalised->setEnabled(hasUnit(spec.measure));
    m_normalised->setText(tr("Divide by %1").arg(isProjected(spec.measure) ? "π" : "4π"));
    for (ExpressionField* field : m_ends) {
        field->refresh();
    }
}

} // namespace steradian::app
