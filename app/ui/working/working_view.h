#pragma once

#include "document/workspace.h"
#include "working/working.h"

#include <QScrollArea>
#include <QTimer>

class QVBoxLayout;

namespace steradian::app {

/// The working of the shape whose values are shown.
class WorkingView : public QScrollArea {
    Q_OBJECT

public:
    explicit WorkingView(Workspace& workspace, QWidget* parent = nullptr);

    /// Brings that equation of the paper to the top. Without one, or if it is not here, goes to the start.
    void scrollTo(std::optional<int> equation);

    /// For a projector: from now on no row is shown cut. If some of these equations of the paper are here, only
    /// they are shown, with as many of their values as fit. The earlier ones in the list have the first claim.
    void showWholeRows(const QList<int>& citedEquations);
    /// The height of a strip for the cited equations, whole, and a few values.
    [[nodiscard]] int stripHeight() const;

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void refresh();
    void fitRows();
    void hideCutRows();
    /// The widget of a line, made anew only if the line is of another kind than before.
    template <typename Widget, typename Make>
    Widget& widgetAt(qsizetype index, int kind, const Make& make);

    struct Row {
        int kind;
        QWidget* widget;
        /// The number of the equation that it is, or whose values it gives. 0 if there is none.
        int equation = 0;
    };

    /// The rows that belong to the cited equations. Each has a fixed height.
    struct CitedRows {
        QList<QWidget*> needed;
        QList<QWidget*> values;
    };
    [[nodiscard]] CitedRows citedRows() const;

    Workspace& m_workspace;
    QVBoxLayout* m_layout;
    /// Kept and refilled, since a drag changes every one of them many times a second.
    QList<Row> m_rows;
    bool m_showsWholeRows = false;
    QList<int> m_cited;
    /// Waits until the rows have been laid out.
    QTimer m_fitting;
};

} // namespace steradian::app
