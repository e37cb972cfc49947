#include "ui/panels/shape_form.h"

#include "figure/glyph.h"
#include "model/descriptions.h"
#include "model/edits.h"
#include "text/expression.h"
#include "ui/dialogs/curve_dialog.h"
#include "ui/panels/vertex_table.h"
#include "widgets/range_slider.h"
#include "widgets/style.h"

#include <QComboBox>
#include <QGridLayout>
#include <QPointer>
#include <QPushButton>
#include <QToolButton>

namespace steradian::app {
namespace {

struct QuantityWords {
    QString objectName;
    QString label;
};

QuantityWords wordsFor(const Quantity& quantity, const Shape& owner) {
    const QString place = owner.is<PolygonShape>() ? ShapeForm::tr("Centre") : ShapeForm::tr("z axis");
    const bool ofCone = owner.is<ConeShape>();
    switch (quantity.key) {
    case Quantity::Key::Longitude:
        return {"longitude", ofCone ? ShapeForm::tr("Longitude") : ShapeForm::tr("%1 lon.").arg(place)};
    case Quantity::Key::Latitude:
        return {"latitude", ofCone ? ShapeForm::tr("Latitude") : ShapeForm::tr("%1 lat.").arg(place)};
    case Quantity::Key::Gamma:
        return {"gamma", ShapeForm::tr("Tilt γ")};
    case Quantity::Key::Roll:
        return {"roll", ShapeForm::tr("Roll")};
    case Quantity::Key::Alpha:
        return {"alpha", ShapeForm::tr("Axes apart α")};
    case Quantity::Key::Parameter:
        return {"parameter_" + quantity.parameter, labelText(quantity.parameter, 12)};
    case Quantity::Key::HalfAngle:
        break;
    }
    if (!owner.is<CombinedShape>()) {
        return {"halfAngle", ShapeForm::tr("Half-angle θ")};
    }
    return quantity.shape == owner.operands[0] ? QuantityWords{"halfAngle1", ShapeForm::tr("Half-angle θ₁")}
                                               : QuantityWords{"halfAngle2", ShapeForm::tr("Half-angle θ₂")};
}

template <typename AnyShape>
auto& sideOf(AnyShape& shape) {
    return shape.template is<CurveShape>() ? std::get<CurveShape>(shape.geometry).formula.side
                                           : std::get<PolygonShape>(shape.geometry).side;
}

QString formType(const Shape& shape) {
    // Choosing another operation must not take the focus from its box.
    return shape.is<CombinedShape>() ? QString() : typeKey(shape);
}

} // namespace

ShapeForm::ShapeForm(Document& document, const Shape& shape, Extent extent, QMenu* colourMenu, QWidget* parent)
    : QWidget(parent), m_document(document), m_id(shape.id), m_extent(extent), m_type(formType(shape)),
      m_operandCount(shape.operands.size()), m_quantities(quantitiesOf(document.scene(), shape)),
      m_rows(new QGridLayout), m_sliderRefusal(makeLabel(LabelRole::Error)) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(m_rows);
    layout->addWidget(m_sliderRefusal);
    m_sliderRefusal->hide();
    m_rows->setColumnStretch(1, 1);
    m_rows->setSpacing(5);

    if (extent == Extent::Numbers) {
        for (const Quantity& quantity : std::as_const(m_quantities)) {
            if (quantity.key != Quantity::Key::Longitude && quantity.key != Quantity::Key::Latitude &&
                quantity.key != Quantity::Key::Roll) {
                addQuantity(quantity);
            }
        }
        if (m_rows->count() == 0) {
            addAcross(makeLabel(LabelRole::Note,
                                tr("Drag it on the sphere, or its parts. Ctrl snaps, and Shift is fine control.")));
        }
        layout->addStretch();
        refresh();
        return;
    }
    addMakeUp(shape, colourMenu);
    for (const Quantity& quantity : std::as_const(m_quantities)) {
        addQuantity(quantity);
    }
    if (shape.is<ConeShape>()) {
        addSolidAngle();
    }
    if (shape.is<PolygonShape>() || shape.is<CurveShape>()) {
        addSide();
    } else if (!m_quantities.isEmpty()) {
        layout->addSpacing(4);
        layout->addWidget(
            makeLabel(LabelRole::Note, tr("Fields take expressions, such as\npi/3 rad, acos(0.6) rad or 30′.")));
    }
    if (shape.is<PolygonShape>()) {
        addVertices();
    } else {
        layout->addStretch();
    }
    refresh();
}

void ShapeForm::addMakeUp(const Shape& shape, QMenu* colourMenu) {
    addName(colourMenu);
    if (m_operandCount >= 2) {
        addOperation();
    }
    if (shape.is<CurveShape>()) {
        addCurveControls();
    }
    constexpr qsizetype mostOperandsOffered = 12;
    for (qsizetype position = 0; position < std::min(m_operandCount, mostOperandsOffered); ++position) {
        addOperand(position);
    }
    if (m_operandCount > mostOperandsOffered) {
        addAcross(makeLabel(LabelRole::Note, tr("and %1 more").arg(m_operandCount - mostOperandsOffered)));
    }
}

bool ShapeForm::fits(const Shape& shape, Extent extent) const {
    return extent == m_extent && shape.id == m_id && formType(shape) == m_type &&
           shape.operands.size() == m_operandCount && quantitiesOf(m_document.scene(), shape) == m_quantities;
}

void ShapeForm::refresh() {
    for (const std::function<void()>& refresher : m_refreshers) {
        refresher();
    }
}

ExpressionField* ShapeForm::makeField(const QString& objectName, const QString& description,
                                      const ExpressionField::Reader& reader, const TextEdit& edit) {
    auto* field = new ExpressionField(reader, [this, description, edit](const QString& text) {
        return m_document.edit(description, [&](Scene& scene, Selection&) { edit(scene, text); });
    });
    field->setObjectName(objectName);
    m_refreshers.emplace_back([field] { field->refresh(); });
    return field;
}

void ShapeForm::addRow(const QString& label, QWidget* field, QWidget* slider) {
    auto* row = new QHBoxLayout;
    if (slider != nullptr) {
        row->addWidget(slider, 1);
        slider->setMinimumWidth(48);
    }
    row->addWidget(field);
    addRow(label, row);
    field->setAccessibleName(label);
    if (const auto* typed = qobject_cast<ExpressionField*>(field)) {
        QLabel* refusal = makeLabel(LabelRole::Error);
        refusal->setObjectName(field->objectName() + "Refusal");
        addAcross(refusal);
        refusal->hide();
        connect(typed, &ExpressionField::refusalChanged, refusal,
                [refusal](const QString& reason) { showOrHide(*refusal, reason); });
    }
}

void ShapeForm::addRow(const QString& label, QLayout* controls) {
    const int row = m_rows->rowCount();
    m_rows->addWidget(makeLabel(LabelRole::Plain, label), row, 0);
    m_rows->addLayout(controls, row, 1);
}

void ShapeForm::addAcross(QWidget* widget) {
    m_rows->addWidget(widget, m_rows->rowCount(), 0, 1, 2);
}

void ShapeForm::addName(QMenu* colourMenu) {
    ExpressionField* name = makeField(
        "name", tr("Rename"), [this] { return shape().name; },
        [this](Scene& scene, const QString& text) { renameShape(scene, m_id, text); });
    name->setAccessibleName(tr("Name"));
    auto* colour = new QToolButton;
    colour->setAccessibleName(tr("Colour"));
    colour->setToolTip(tr("Colour"));
    colour->setMenu(colourMenu);
    colour->setPopupMode(QToolButton::InstantPopup);
    colour->setAutoRaise(true);
    m_refreshers.emplace_back([this, colour, shown = QColor()]() mutable {
        if (std::exchange(shown, shape().colour) != shape().colour) {
            colour->setIcon(swatch(shown));
        }
    });
    auto* row = new QHBoxLayout;
    row->addWidget(name);
    row->addWidget(colour);
    addRow(tr("Name"), row);
}

void ShapeForm::addOperand(qsizetype position) {
    QComboBox* box = makeComboBox("operand" + QString::number(position + 1));
    addRow(m_operandCount == 1 ? tr("Of") : tr("Shape %1").arg(position + 1), box);
    m_refreshers.emplace_back([this, box, position] {
        const QList<ShapeId> ids = possibleOperands(m_document.scene(), shape());
        QStringList names;
        for (const ShapeId& id : ids) {
            names.append(labelText(m_document.scene().shape(id).name));
        }
        setItems(*box, names, ids.indexOf(shape().operands[position]));
    });
    connect(box, &QComboBox::activated, this, [this, position](int index) {
        m_document.edit(tr("Choose a Shape"), [&](Scene& scene, Selection&) {
            setOperand(scene, m_id, position, possibleOperands(scene, shape()).at(index));
        });
    });
}

void ShapeForm::addOperation() {
    QComboBox* box = makeComboBox("operation");
    box->addItems({operationName(Operation::Intersection), operationName(Operation::Union),
                   operationName(Operation::Difference)});
    addRow(tr("Operation"), box);
    m_refreshers.emplace_back([this, box] {
        box->setCurrentIndex(static_cast<int>(std::get<CombinedShape>(shape().geometry).operation));
    });
    connect(box, &QComboBox::activated, this, [this](int index) {
        m_document.edit(tr("Choose an Operation"), [&](Scene& scene, Selection&) {
            setOperation(scene, m_id, static_cast<Operation>(index));
        });
    });
}

void ShapeForm::addCurveControls() {
    auto* buttons = new QHBoxLayout;
    const auto addButton = [&](const char* name, const QString& text,
                               void (*run)(Document&, const ShapeId&, QWidget*)) {
        auto* button = new QPushButton(text);
        button->setObjectName(name);
        buttons->addWidget(button);
        // Queued, with the window as parent: what the dialog does may replace this form.
        connect(
            button, &QPushButton::clicked, &m_document,
            [&document = m_document, id = m_id, run, button = QPointer(button)] {
                if (button != nullptr && document.scene().has(id)) {
                    run(document, id, button->window());
                }
            },
            Qt::QueuedConnection);
    };
    addButton("editFormula", tr("Formula…"), editCurve);
    addButton("toPolygon", tr("To polygon…"), convertCurve);
    m_rows->addLayout(buttons, m_rows->rowCount(), 0, 1, 2);
    auto* slider = makeSlider(
        "marker", tr("Sliding point"), [] { return Range{0, 1}; },
        [this] { return std::get<CurveShape>(shape().geometry).marker; },
        [id = m_id](Scene& scene, double share) { scene.get<CurveShape>(id).marker = share; });
    addRow(tr("Point"), slider);
}

QWidget* ShapeForm::makeSlider(const QString& name, const QString& label, const std::function<Range()>& range,
                               const std::function<double()>& read,
                               const std::function<void(Scene&, double)>& write) {
    auto* slider = new RangeSlider;
    slider->setObjectName(name + "Slider");
    slider->setAccessibleName(label);
    m_refreshers.emplace_back([slider, range, read] { slider->follow(range(), read()); });
    connect(slider, &RangeSlider::moved, this, [this, label, write](double value) {
        const Document::Refusal refusal = m_document.previewSoon(
            tr("Set %1").arg(label), [write, value](Scene& scene, Selection&) { write(scene, value); });
        showOrHide(*m_sliderRefusal, refusal.value_or(QString()));
    });
    connect(slider, &RangeSlider::settled, this, [this] {
        m_document.commitPreview();
        refresh();
    });
    return slider;
}

void ShapeForm::addQuantity(const Quantity& quantity) {
    const QuantityWords words = wordsFor(quantity, shape());
    const auto read = [this, quantity] {
        const Estimate value = valueOf(m_document.scene(), quantity);
        return quantity.isAngle() ? editableText(value, m_document.notation().angleUnit) : exactText(value.value);
    };
    const auto write = [this, quantity](Scene& scene, const QString& text) {
        const AngleUnit unit = m_document.notation().angleUnit;
        setValue(scene, quantity, parseValue(quantity, text, unit), unit);
    };
    QWidget* slider = nullptr;
    if (!quantity.isAngle()) {
        slider = makeSlider(
            words.objectName, words.label, [this, quantity] { return rangeOf(m_document.scene(), quantity, {}); },
            [this, quantity] { return valueOf(m_document.scene(), quantity).value; },
            [quantity](Scene& scene, double value) { setValue(scene, quantity, value, {}); });
    }
    addRow(words.label, makeField(words.objectName, tr("Set %1").arg(words.label), read, write), slider);
}

void ShapeForm::addSolidAngle() {
    const auto read = [this] {
        return editableText(m_document.measured().of(m_id).solidAngle.value_or(Estimate()),
                            m_document.notation().solidAngleUnit);
    };
    const auto write = [this](Scene& scene, const QString& text) {
        const Notation& notation = m_document.notation();
        scene.get<ConeShape>(m_id).halfAngle =
            tidied(halfAngleFor(parseSolidAngle(text, notation.solidAngleUnit)), notation.angleUnit);
    };
    addRow(tr("Solid angle Ω"), makeField("solidAngle", tr("Set Solid Angle"), read, write));
}

void ShapeForm::addSide() {
    QComboBox* side = makeComboBox("side");
    side->addItems({tr("The smaller"), tr("Left of the edges"), tr("Right of the edges")});
    side->setToolTip(tr("Left is the inside of a loop that runs counter-clockwise, seen from outside the sphere."));
    addRow(tr("Side"), side);
    connect(side, &QComboBox::activated, this, [this](int index) {
        m_document.edit(tr("Choose a Side"),
                        [&](Scene& scene, Selection&) { sideOf(scene.shape(m_id)) = static_cast<Side>(index); });
    });
    m_refreshers.emplace_back([this, side] { side->setCurrentIndex(static_cast<int>(sideOf(shape()))); });
}

void ShapeForm::addVertices() {
    auto* table = new VertexTable(m_document, m_id);
    qobject_cast<QBoxLayout*>(layout())->addWidget(table, 1);
    m_refreshers.emplace_back([table] { table->refresh(); });
}

} // namespace steradian::app
