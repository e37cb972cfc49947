#pragma once

#include "background/background_task.h"
#include "document/workspace.h"
#include "measure/total.h"

#include <QLabel>

namespace steradian::app {

/// The total of the selected solids. It is hidden unless there are several.
class TotalLabel : public QLabel {
    Q_OBJECT

public:
    explicit TotalLabel(const Workspace& workspace, QWidget* parent = nullptr);

    void refresh();

private:
    void showValue(const Total& total, Measure measure, const std::optional<Estimate>& value);

    const Workspace& m_workspace;
    /// A mean that no sum of the shapes' own gives is found in the background, and is kept while it holds.
    BackgroundTask m_finding;
    std::optional<std::pair<Total, Measure>> m_sought;
    std::optional<Estimate> m_found;
};

} // namespace steradian::app
