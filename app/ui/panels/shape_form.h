#pragma once

#include "scene/fields.h"
#include "scene/kind.h"
#include "widgets/expression_field.h"

class QGridLayout;

class QMenu;

namespace steradian::app {

/// The fields of one shape, or of the observer.
class ShapeForm : public QWidget {
    Q_OBJECT

public:
    enum class Extent { Whole, Numbers };

    /// The height of three numbers, each with the line for its value.
    static constexpr int threeRows = 117;

    ShapeForm(Workspace& workspace, const FieldOwner& owner, Extent extent, QMenu* colourMenu,
              QWidget* parent = nullptr);

    /// Whether the owner still has the fields that this form was built with.
    [[nodiscard]] bool fits(const FieldOwner& owner, Extent extent) const;
    [[nodiscard]] const OwnerId& ownerId() const { return m_ownerId; }
    [[nodiscard]] bool hasNumbers() const { return !m_quantities.isEmpty(); }
    void refresh();

private:
    /// These two are only for the form of a shape.
    [[nodiscard]] const ShapeId& shapeId() const { return std::get<ShapeId>(m_ownerId); }
    [[nodiscard]] const Shape& shape() const { return m_workspace.scene().shape(shapeId()); }
    void addRow(const QString& label, QWidget* control);
    void addRow(const QString& label, QLayout* controls);
    void addGap(int height = 7);
    void addAcross(QWidget* widget);
    [[nodiscard]] QWidget* makeNameField(const ExpressionField::Reader& read,
                                         const std::function<void(Scene&, const QString&)>& rename);
    void addName(QMenu* colourMenu);
    void addObserverMakeUp();
    void addSourceBox();
    void addFrameNote();
    void addOperand(qsizetype position);
    void addNumbers(const QList<FormRow>& rows);
    void addNumber(const FormRow& row);
    void addGroup(const QList<FormRow>& group);
    void addMakeUp(QMenu* colourMenu);
    void addEditors(Field::Editor editor);
    void addChoice(const ChoiceField& field);
    void addVertices();
    void addCurveButtons();

    Workspace& m_workspace;
    OwnerId m_ownerId;
    /// What decides which fields there are.
    Extent m_extent;
    Fields m_fields;
    /// The number of combo boxes for operands, or `listed` if the operands are shown in a list.
    qsizetype m_operandBoxes;
    /// Each with its label in a shared row.
    QList<std::pair<Quantity, QString>> m_quantities;
    LengthUnit m_lengthUnit;
    bool m_hasSolids;
    /// It says which frame the numbers are in, if that is not the scene's.
    QString m_frameNote;
    /// No QFormLayout: in Qt 6.4, hiding one of its rows a second time hides the row above.
    QGridLayout* m_rows;

    std::vector<std::function<void()>> m_refreshers;
};

} // namespace steradian::app
