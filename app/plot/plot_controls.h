#pragma once

#include "plot/plot_subject.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QHBoxLayout;

namespace steradian::app {

class ExpressionField;

/// The form beside the plot, which chooses its subject.
class PlotControls : public QWidget {
    Q_OBJECT

public:
    PlotControls(const Workspace& workspace, PlotSubject& subject);

    /// Shows the subject, which must fit the scene.
    void refresh();
    /// Adds a button to the last row.
    void addButton(QWidget* button);

signals:
    void subjectChosen();
    /// The reason is empty when there is no refusal any more.
    void refusalChanged(const QString& reason);

private:
    void edit(const std::function<void(PlotSpec&)>& change);
    [[nodiscard]] QLayout* makeEnds();
    [[nodiscard]] ExpressionField* makeEndField(const char* name, double Sweep::* end);
    [[nodiscard]] ExpressionField* makeFamilyField();
    void chooseFamily(int index);
    void editAxes();
    void showShapes();
    void showFamily();
    /// All that the plot could have a family over.
    [[nodiscard]] QList<Quantity> familyQuantities() const;

    const Workspace& m_workspace;
    PlotSubject& m_subject;
    /// There is one for each item of the box.
    QList<QList<ShapeId>> m_shapes;

    QFormLayout* m_form;
    QComboBox* m_shapeBox = nullptr;
    QComboBox* m_quantityBox = nullptr;
    QComboBox* m_familyBox = nullptr;
    ExpressionField* m_familyValues = nullptr;
    QComboBox* m_pointsBox = nullptr;
    std::array<ExpressionField*, 2> m_ends{};
    QCheckBox* m_differences = nullptr;
    QCheckBox* m_normalised = nullptr;
    QHBoxLayout* m_buttons;
};

} // namespace steradian::app
