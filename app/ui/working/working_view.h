#pragma once

#include "document/workspace.h"
#include "working/working.h"

#include <QScrollArea>

class QVBoxLayout;

namespace steradian::app {

/// The working of the shape whose values are shown.
class WorkingView : public QScrollArea {
    Q_OBJECT

public:
    explicit WorkingView(Workspace& workspace, QWidget* parent = nullptr);

    /// Brings that equation of the paper to the top. Without one, or if it is not here, goes to the start.
    void scrollTo(std::optional<int> equation);

private:
    void refresh();
    /// The widget of a line, made anew only if the line is of another kind than before.
    template <typename Widget, typename Make>
    Widget& widgetAt(qsizetype index, int kind, const Make& make);

    struct Row {
        int kind;
        QWidget* widget;
    };

    Workspace& m_workspace;
    QVBoxLayout* m_layout;
    /// Kept and refilled, since a drag changes every one of them many times a second.
    QList<Row> m_rows;
};

} // namespace steradian::app
