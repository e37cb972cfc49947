#include "ui/panels/busy_view.h"

#include "background/background.h"
#include "widgets/style.h"

#include <QHBoxLayout>
#include <QProgressBar>

namespace steradian::app {

BusyView::BusyView(const Document& document, QWidget* parent)
    : QWidget(parent), m_document(document), m_label(makeLabel(LabelRole::Plain)), m_bar(new QProgressBar) {
    m_label->setObjectName("busyLabel");
    m_label->setWordWrap(false);
    m_bar->setObjectName("busyBar");
    m_bar->setAccessibleName(tr("Working"));
    m_bar->setTextVisible(false);
    m_bar->setFixedSize(120, 8);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(0, 0, 8, 0);
    layout->addWidget(m_label);
    layout->addWidget(m_bar);
    hide();
    m_ticks.setInterval(std::chrono::milliseconds(120)); // What ends sooner would only flicker.
    connect(&m_ticks, &QTimer::timeout, this, &BusyView::refresh);
    connect(&document, &Document::stalenessChanged, this, &BusyView::follow);
    connect(&Background::instance(), &Background::waitingChanged, this, &BusyView::follow);
}

bool BusyView::isBusy() const {
    return m_document.isMeasuring() || Background::instance().isWaiting();
}

void BusyView::follow() {
    if (!isBusy()) {
        m_ticks.stop();
        hide();
    } else if (!m_ticks.isActive()) {
        m_ticks.start();
    }
}

void BusyView::refresh() {
    const auto [stage, share] = Background::instance().report();
    m_label->setText(tr("%1…  Esc stops").arg(stage.isEmpty() ? tr("Working") : stage));
    m_bar->setRange(0, share > 0 ? 100 : 0);
    m_bar->setValue(qRound(100 * share));
    setVisible(isBusy());
}

} // namespace steradian::app
