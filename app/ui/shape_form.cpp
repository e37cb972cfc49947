#include "ui/shape_form.h"

#include "figure/glyph.h"
#include "model/edits.h"
#include "model/expression.h"
#include "ui/style.h"
#include "ui/vertex_table.h"

#include <QComboBox>
#include <QFormLayout>
#include <QToolButton>

namespace steradian::app {
namespace {

struct QuantityWords {
    const char* objectName;
    QString label;
};

QuantityWords wordsFor(const Quantity& quantity, const Shape& owner) {
    const bool ofPolygon = owner.is<PolygonShape>();
    switch (quantity.key) {
    case Quantity::Key::Longitude:
        return {"longitude", ofPolygon ? ShapeForm::tr("Centre lon.") : ShapeForm::tr("Longitude")};
    case Quantity::Key::Latitude:
        return {"latitude", ofPolygon ? ShapeForm::tr("Centre lat.") : ShapeForm::tr("Latitude")};
    case Quantity::Key::Gamma:
        return {"gamma", ShapeForm::tr("Tilt γ")};
    case Quantity::Key::Roll:
        return {"roll", ShapeForm::tr("Roll")};
    case Quantity::Key::Alpha:
        return {"alpha", ShapeForm::tr("Axes apart α")};
    case Quantity::Key::HalfAngle:
        break;
    }
    if (!owner.is<IntersectionShape>()) {
        return {"halfAngle", ShapeForm::tr("Half-angle θ")};
    }
    return quantity.shape == owner.operands[0] ? QuantityWords{"halfAngle1", ShapeForm::tr("Half-angle θ₁")}
                                               : QuantityWords{"halfAngle2", ShapeForm::tr("Half-angle θ₂")};
}

QComboBox* makeComboBox(const QString& objectName) {
    auto* box = new QComboBox;
    box->setObjectName(objectName);
    box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    return box;
}

} // namespace

ShapeForm::ShapeForm(Document& document, const Shape& shape, QMenu* colourMenu, QWidget* parent)
    : QWidget(parent), m_document(document), m_id(shape.id), m_quantities(quantitiesOf(shape)),
      m_rows(new QFormLayout) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(m_rows);
    m_rows->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    m_rows->setVerticalSpacing(5);

    addName(colourMenu);
    for (qsizetype position = 0; position < shape.operands.size(); ++position) {
        addOperand(position);
    }
    for (const Quantity& quantity : std::as_const(m_quantities)) {
        addQuantity(quantity);
    }
    if (shape.is<ConeShape>()) {
        addSolidAngle();
    }
    if (shape.is<PolygonShape>()) {
        addVertices();
    } else {
        layout->addSpacing(4);
        layout->addWidget(
            makeLabel(LabelRole::Note, tr("Fields take expressions, such as\npi/3 rad, acos(0.6) rad or 30′.")));
        layout->addStretch();
    }
    refresh();
}

bool ShapeForm::fits(const Shape& shape) const {
    return shape.id == m_id && quantitiesOf(shape) == m_quantities;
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

void ShapeForm::addRow(const QString& label, QWidget* field) {
    m_rows->addRow(label, field);
    field->setAccessibleName(label);
    if (const auto* typed = qobject_cast<ExpressionField*>(field)) {
        QLabel* refusal = makeLabel(LabelRole::Error);
        refusal->setObjectName(field->objectName() + "Refusal");
        m_rows->addRow(refusal);
        m_rows->setRowVisible(refusal, false);
        connect(typed, &ExpressionField::refusalChanged, refusal, [this, refusal](const QString& reason) {
            refusal->setText(reason);
            m_rows->setRowVisible(refusal, !reason.isEmpty());
        });
    }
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
    m_rows->addRow(tr("Name"), row);
}

void ShapeForm::addOperand(qsizetype position) {
    QComboBox* box = makeComboBox("operand" + QString::number(position + 1));
    addRow(shape().operands.size() == 1 ? tr("Of cone") : tr("Cone %1").arg(position + 1), box);
    m_refreshers.emplace_back([this, box, position, shown = QStringList()]() mutable {
        const QList<ShapeId> cones = m_document.scene().idsOf<ConeShape>();
        QStringList names;
        for (const ShapeId& cone : cones) {
            names.append(labelText(m_document.scene().shape(cone).name));
        }
        if (std::exchange(shown, names) != names) {
            box->clear();
            box->addItems(names);
        }
        box->setCurrentIndex(static_cast<int>(cones.indexOf(shape().operands[position])));
    });
    connect(box, &QComboBox::activated, this, [this, position](int index) {
        m_document.edit(tr("Choose a Cone"), [&](Scene& scene, Selection&) {
            setOperand(scene, m_id, position, scene.idsOf<ConeShape>().at(index));
        });
    });
}

void ShapeForm::addQuantity(const Quantity& quantity) {
    const QuantityWords words = wordsFor(quantity, shape());
    const auto read = [this, quantity] {
        return editableText(valueOf(m_document.scene(), quantity), m_document.notation().angleUnit);
    };
    const auto write = [this, quantity](Scene& scene, const QString& text) {
        setValue(scene, quantity, parseAngle(text, m_document.notation().angleUnit));
    };
    addRow(words.label, makeField(words.objectName, tr("Set %1").arg(words.label), read, write));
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

void ShapeForm::addVertices() {
    QComboBox* side = makeComboBox("side");
    side->addItems({tr("The smaller"), tr("Left of the edges"), tr("Right of the edges")});
    side->setToolTip(tr("Left is the inside of a loop that runs counter-clockwise, seen from outside the sphere."));
    addRow(tr("Side"), side);
    connect(side, &QComboBox::activated, this, [this](int index) {
        m_document.edit(tr("Choose a Side"), [&](Scene& scene, Selection&) {
            scene.get<PolygonShape>(m_id).side = static_cast<Side>(index);
        });
    });
    auto* table = new VertexTable(m_document, m_id);
    qobject_cast<QBoxLayout*>(layout())->addWidget(table, 1);
    m_refreshers.emplace_back([this, side, table] {
        side->setCurrentIndex(static_cast<int>(std::get<PolygonShape>(shape().geometry).side));
        table->refresh();
    });
}

} // namespace steradian::app
