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

namespace steradian::app {

PlotControls::PlotControls(const Workspace& workspace, PlotSubject& subject)
    : m_workspace(workspace), m_subject(subject), m_buttons(new QHBoxLayout) {
    setObjectName("plotControls");
    auto* form = new QFormLayout(this);
    form->setContentsMargins(12, 10, 12, 8);
    form->setVerticalSpacing(5);
    form->setHorizontalSpacing(6);
    const auto addChooser = [&](const char* name, const QString& label, const std::function<void(int)>& choose) {
        QComboBox* box = makeComboBox(name);
        box->setAccessibleName(label);
        box->setFixedWidth(164);
        form->addRow(label, box);
        connect(box, &QComboBox::activated, this, choose);
        return box;
    };
    const auto addSwitch = [&](const char* name, const QString& text, bool PlotSpec::* flag) {
        auto* box = new QCheckBox(text);
        box->setObjectName(name);
        form->addRow(box);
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
    form->addRow(tr("from"), makeEnds());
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
    form->addRow(m_buttons);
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
    m_differences->setEnabled(PlotData{spec}.hasLine());
    m_differences->setChecked(spec.showsDifferences);
    m_normalised->setChecked(spec.isNormalised);
    m_normalised->setEnabled(hasUnit(spec.measure));
    m_normalised->setText(tr("Divide by %1").arg(isProjected(spec.measure) ? "π" : "4π"));
    for (ExpressionField* field : m_ends) {
        field->refresh();
    }
}

} // namespace steradian::app
