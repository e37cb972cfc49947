#pragma once

#include "document/workspace.h"

#include <QScrollArea>

class QGridLayout;

namespace steradian::app {

class RefusalView;

/// A row for each of the scene's variables: its name, its slider and its value. Without any it is hidden.
class VariablesSection : public QScrollArea {
    Q_OBJECT

public:
    enum class Extent { All, Sliders };

    /// Its controls follow `before` in the window's Tab order.
    VariablesSection(Workspace& workspace, QWidget* before, Extent extent = Extent::All);

    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override { return {0, std::min(sizeHint().height(), 56)}; }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void refresh();
    void rebuild();
    void addVariableRows(QGridLayout& rows, const QString& name);
    [[nodiscard]] QWidget* makeNameField(const QString& name, RefusalView* refusal);
    [[nodiscard]] QWidget* makeRangeRow(const QString& name, RefusalView* refusal);
    [[nodiscard]] QWidget* makeUnitRow(const QString& name, RefusalView* refusal);
    [[nodiscard]] QWidget* makeMenuButton(const QString& name, QWidget* rangeRow, QWidget* unitRow,
                                          RefusalView* refusal);

    Workspace& m_workspace;
    QWidget* m_before;
    Extent m_extent;
    QStringList m_names;
    std::vector<std::function<void()>> m_refreshers;
};

} // namespace steradian::app
