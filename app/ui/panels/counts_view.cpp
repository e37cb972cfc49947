#include "ui/panels/counts_view.h"

#include "background/background.h"
#include "figure/theme.h"
#include "text/text.h"
#include "widgets/fitted_text.h"
#include "widgets/style.h"

#include <QVBoxLayout>

namespace steradian::app {
namespace {

/// More would push the working out of the panel.
constexpr qsizetype mostCountsShown = 3;

QString densityText(const Estimate& perSteradian, const Notation& notation) {
    constexpr int mostDigits = 4;
    const bool isInDegrees = notation.solidAngleUnit == SolidAngleUnit::SquareDegrees;
    const double factor = isInDegrees ? std::pow(Angle::degrees(1).inRadians(), 2) : 1;
    const QString number = estimateText({factor * perSteradian.value, factor * perSteradian.error},
                                        std::min(notation.digits, mostDigits));
    return (isInDegrees ? CountsView::tr("%1 per square degree") : CountsView::tr("%1 per steradian")).arg(number);
}

} // namespace

CountsView::CountsView(const Workspace& workspace, QWidget* parent) : QWidget(parent), m_workspace(workspace) {
    setObjectName("counts");
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 6);
    layout->setSpacing(0);
    connect(&workspace.counts(), &CountKeeper::found, this, &CountsView::refresh);
}

const CountsView::Row& CountsView::rowAt(qsizetype index) {
    if (index == m_rows.size()) {
        const Row& row = m_rows.emplace_back(Row{makeLabel(LabelRole::Plain), makeLabel(LabelRole::Note)});
        row.count->setObjectName(QString("count%1").arg(index + 1));
        row.count->setFont(forNumbers(typeface(15, QFont::DemiBold)));
        row.count->setContentsMargins(0, 6, 0, 0);
        row.density->setObjectName(QString("density%1").arg(index + 1));
        row.density->setFont(forNumbers(row.density->font()));
        for (QLabel* label : {row.count, row.density}) {
            label->setWordWrap(true);
            layout()->addWidget(label);
        }
    }
    return m_rows[index];
}

void CountsView::refresh() {
    QList<Catalogue> shown = m_workspace.scene().catalogues;
    shown.removeIf([](const Catalogue& catalogue) { return !catalogue.visible; });
    setVisible(!shown.isEmpty() && m_workspace.reportedShape() != nullptr);
    if (isHidden()) {
        return;
    }
    const bool isStale =
        m_workspace.counts().isCounting() || m_workspace.document().isStale() || Background::instance().isWaiting();
    setEnabled(!isStale);
    setAccessibleDescription(isStale ? tr("Out of date") : QString());
    for (qsizetype index = 0; index < std::max(m_rows.size(), std::min(shown.size(), mostCountsShown + 1));
         ++index) {
        const Row& row = rowAt(index);
        row.count->setVisible(index < std::min(shown.size(), mostCountsShown));
        row.density->setVisible(index < shown.size());
        if (index == mostCountsShown) {
            row.density->setText(tr("Hide a catalogue to see the count of the next."));
        } else if (index < shown.size()) {
            showCount(row, shown[index]);
        }
    }
}

void CountsView::showCount(const Row& row, const Catalogue& catalogue) const {
    const Scene& scene = m_workspace.scene();
    const QString name = labelText(catalogue.name, 24);
    const CountedCatalogue* counted = findCounted(m_workspace.counts().counted(), catalogue, scene);
    if (counted == nullptr) {
        row.count->setText(
            (m_workspace.counts().isCounting() ? tr("%1: counting…") : tr("%1: no count")).arg(name));
        row.density->setText(" ");
        return;
    }
    const PointCount& count = counted->count;
    row.count->setText(tr("%1: %2\u00A0inside").arg(name, countText(count.inside)));
    QStringList notes{tr("of %1").arg(countText(count.total))};
    if (count.density) {
        notes << densityText(*count.density, m_workspace.notation());
    }
    if (count.isFromProbe) {
        notes << tr("seen from the probe");
    }
    row.density->setText(notes.join("  ·  "));
}

} // namespace steradian::app
