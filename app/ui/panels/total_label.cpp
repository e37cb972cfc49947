#include "ui/panels/total_label.h"

#include "background/background.h"
#include "figure/theme.h"
#include "text/spaces.h"
#include "widgets/style.h"

namespace steradian::app {

TotalLabel::TotalLabel(const Workspace& workspace, QWidget* parent) : QLabel(parent), m_workspace(workspace) {
    setObjectName("total");
    setTextFormat(Qt::PlainText);
    setFont(typeface(15, QFont::DemiBold));
    setWordWrap(true);
    setMinimumWidth(1);
    setContentsMargins(0, 4, 0, 4);
}

void TotalLabel::refresh() {
    const std::optional<Total> total = Total::of(m_workspace.measured(), m_workspace.selection().shapes);
    const Measure measure = m_workspace.view().measure;
    setVisible(total.has_value());
    setEnabled(!m_workspace.document().isStale() && !Background::instance().isWaiting());
    if (!total || total->isQuick()) {
        m_finding.stop();
        m_sought.reset();
        total ? showValue(*total, measure, total->value(measure)) : clear();
        return;
    }
    if (const std::pair wanted(*total, measure); m_sought != wanted) {
        m_sought = wanted;
        m_finding.start([wanted] { return wanted.first.value(wanted.second); },
                        [this, wanted](const std::optional<Estimate>& mean) {
                            m_found = mean;
                            showValue(wanted.first, wanted.second, mean);
                        });
    }
    if (m_finding.isRunning()) {
        setText(tr("%1: averaging…").arg(titleOf(*total)));
        setToolTip({});
    } else {
        showValue(*total, measure, m_found);
    }
}

void TotalLabel::showValue(const Total& total, Measure measure, const std::optional<Estimate>& value) {
    const Notation& notation = m_workspace.notation();
    setText(tr("%1: %2").arg(titleOf(total), unbroken(measureText(value, measure, notation))));
    setToolTip(value ? tr("All that is seen of the selected solids, with each direction counted once. Its error is "
                          "about %1.")
                           .arg(measureText(Estimate{value->error}, measure,
                                            {notation.solidAngleUnit, notation.angleUnit, 1}))
                     : QString());
}

} // namespace steradian::app
