#pragma once

#include "document/workspace.h"
#include "kinds/curve/curve.h"

#include <QDialog>

class QDialogButtonBox;
class QGridLayout;
class QLabel;
class QLineEdit;
class QPushButton;
class QScrollArea;

namespace steradian::app {

/// Edits a curve's expressions and parameters. The scene previews each valid state as it is typed, and a mistake
/// is pointed at.
class CurveDialog : public QDialog {
    Q_OBJECT

public:
    CurveDialog(Workspace& workspace, ShapeId id, QWidget* parent);

private:
    /// A parameter's name, value, least, greatest and step.
    using ParameterText = std::array<QString, 5>;
    using Fields = std::array<QLineEdit*, 5>;

    void rebuild();
    void orderTabs();
    void bringBack();
    void addPieceRows(QGridLayout& grid, qsizetype piece);
    void addParameterRow(QGridLayout& grid, qsizetype parameter);
    [[nodiscard]] QLineEdit* makeField(const QString& text, const QString& name, const QString& spoken) const;
    [[nodiscard]] QWidget* makeRemoveButton(const QString& spoken, QList<PieceText>& rows, qsizetype row);
    void addParameter(const QString& name);

    void readFields();
    void check();
    /// If the input is wrong, these two mark the field and throw a Problem.
    void applyTo(Scene& scene);
    [[nodiscard]] CurveShape typedCurve(const NamedValues& variables);
    void pointAt(QLineEdit* field, qsizetype position, qsizetype length);

    Workspace& m_workspace;
    ShapeId m_id;
    CurveShape m_original;
    QList<PieceText> m_pieces;
    QList<ParameterText> m_parameters;
    /// For each row that was removed, this holds the function that puts it back.
    QList<std::function<void()>> m_removals;
    QList<Fields> m_pieceFields;
    QList<QWidget*> m_removeButtons;
    QList<Fields> m_parameterFields;
    /// The name that is not known, if that is the mistake.
    QString m_unknownName;
    /// The variables that the user has asked for here. They are added along with the formula.
    QStringList m_newVariables;

    QScrollArea* m_scroller;
    QLabel* m_pointer;
    QLabel* m_verdict;
    QPushButton* m_defineButton;
    QPushButton* m_variableButton;
    QPushButton* m_bringBackButton;
    QDialogButtonBox* m_buttons;
};

/// Each runs its dialog, and makes at most one undo step.
void editCurve(Workspace& workspace, const ShapeId& id, QWidget* parent);
void convertCurve(Workspace& workspace, const ShapeId& id, QWidget* parent);

} // namespace steradian::app
