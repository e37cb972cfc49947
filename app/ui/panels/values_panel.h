#pragma once

#include "document/workspace.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QTabWidget;

namespace steradian::app {

class CountsView;
class ElidedLabel;
class TotalLabel;
class WorkingView;

/// The right of the window: the current shape's value, large, and then how it was obtained.
class ValuesPanel : public QWidget {
    Q_OBJECT

public:
    explicit ValuesPanel(Workspace& workspace, QWidget* parent = nullptr);

    static constexpr int leastWidth = 324;
    [[nodiscard]] QSize sizeHint() const override { return {leastWidth, 600}; }

    void showMonteCarlo(bool shown);
    void showEquation(std::optional<int> number);
    /// The large value, over which a wanted one can be typed.
    [[nodiscard]] QWidget& headline() const;
    /// Puts a widget between the values and the working.
    void addUnderValues(QWidget* widget);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    [[nodiscard]] QLayout* makeUnitChoosers();
    void refresh();
    /// Says what to do while no shape is reported.
    void showInvitation();
    /// A sentence about the shape, or what its mean is taken over.
    [[nodiscard]] QString summaryOf(const Shape& shape) const;
    void showHeadline(const QString& text);
    /// Empty unless the observer is a source and the headline is a solid angle that is not itself that share.
    [[nodiscard]] QString shareOfRays(const ShapeId& id) const;
    /// The same value in the other units, or in the other measures.
    [[nodiscard]] QString otherValues(const ShapeId& id) const;

    Workspace& m_workspace;
    ElidedLabel* m_title;
    ElidedLabel* m_headline;
    /// The share of a source's rays, which is what a detector is judged by.
    ElidedLabel* m_share;
    QLabel* m_otherUnits;
    QLabel* m_belowHorizon;
    TotalLabel* m_total;
    CountsView* m_counts;
    QLabel* m_summary;
    QComboBox* m_measure;
    QTabWidget* m_tabs;
    WorkingView* m_working;
    /// Leads a newcomer to the manual.
    QLabel* m_introduction;
};

} // namespace steradian::app
