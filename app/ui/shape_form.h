#pragma once

#include "model/quantity.h"
#include "ui/expression_field.h"

class QFormLayout;
class QMenu;

namespace steradian::app {

/// The fields of one shape.
class ShapeForm : public QWidget {
    Q_OBJECT

public:
    ShapeForm(Document& document, const Shape& shape, QMenu* colourMenu, QWidget* parent = nullptr);

    /// Whether the shape still has the fields that this form was built with.
    [[nodiscard]] bool fits(const Shape& shape) const;
    void refresh();

private:
    using TextEdit = std::function<void(Scene&, const QString&)>;

    [[nodiscard]] const Shape& shape() const { return m_document.scene().shape(m_id); }
    ExpressionField* makeField(const QString& objectName, const QString& description,
                               const ExpressionField::Reader& reader, const TextEdit& edit);
    void addRow(const QString& label, QWidget* field);
    void addName(QMenu* colourMenu);
    void addOperand(qsizetype position);
    void addQuantity(const Quantity& quantity);
    void addSolidAngle();
    void addVertices();

    Document& m_document;
    ShapeId m_id;
    QList<Quantity> m_quantities;
    QFormLayout* m_rows;
    std::vector<std::function<void()>> m_refreshers;
};

} // namespace steradian::app
