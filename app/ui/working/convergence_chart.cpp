#include "ui/working/convergence_chart.h"

#include "figure/theme.h"
#include "text/number_text.h"

#include <QPainter>

namespace steradian::app {

ConvergenceChart::ConvergenceChart() {
    setMinimumHeight(76);
    setMaximumHeight(220);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);
    setAccessibleName(tr("The estimate against the number of points"));
}

void ConvergenceChart::show(const QList<SampleTally>& history, std::uint64_t samples, double exact, Measure measure,
                            const QColor& colour) {
    m_history = history;
    m_samples = samples;
    m_exact = exact;
    m_measure = measure;
    m_colour = colour;
    update();
}

void ConvergenceChart::paintEvent(QPaintEvent* /*event*/) {
    const QRectF frame = QRectF(rect()).adjusted(0.5, 0.5, -0.5, -20.5);
    const int decades = static_cast<int>(std::lround(std::log10(m_samples)));
    // The last four decades, over which the error shrinks a hundredfold.
    const int firstDecade = std::max(1, decades - 4);
    const double firstCount = std::pow(10, firstDecade);
    const double whole = traitsOf(m_measure).whole;
    const Tally expected{static_cast<std::uint64_t>(m_exact / whole * firstCount),
                         static_cast<std::uint64_t>(firstCount), whole};
    // How much aiming gains is known only from the rays themselves.
    const SampleTally last = m_history.value(m_history.size() - 1);
    const double ofRays =
        last.rays ? last.standardError() * std::sqrt(static_cast<double>(last.samples) / firstCount) : 0;
    const double reach = 1.6 * (ofRays > 0 ? ofRays : expected.standardError());
    const auto at = [&](double decade, double steradians) {
        return QPointF(frame.left() + frame.width() * (decade - firstDecade) / (decades - firstDecade),
                       frame.center().y() - frame.height() / 2 * (steradians - m_exact) / reach);
    };
    QPolygonF estimates;
    QPolygonF band;
    for (const SampleTally& tally : std::as_const(m_history)) {
        const double decade = std::log10(tally.samples);
        estimates.append(at(decade, tally.estimate()));
        band.append(at(decade, tally.estimate() + tally.standardError()));
        band.prepend(at(decade, std::max(0.0, tally.estimate() - tally.standardError())));
    }

    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(theme().graticule);
    painter.setBrush(theme().background);
    painter.drawRect(frame);
    for (int decade = firstDecade; decade <= decades; ++decade) {
        const double x = at(decade, 0).x();
        painter.setPen(theme().graticule);
        painter.drawLine(QPointF(x, frame.top()), QPointF(x, frame.bottom()));
        painter.setPen(theme().quiet);
        painter.drawText(QRectF(std::clamp(x - 14, 0.0, width() - 28.0), frame.bottom(), 28, 20), Qt::AlignCenter,
                         "10" + superscript(decade));
    }
    const QString span = QString::number(reach, 'g', 2) + (hasUnit(m_measure) ? " sr" : "");
    painter.drawText(frame.adjusted(0, 2, -5, 0), Qt::AlignRight | Qt::AlignTop, u'+' + span);
    painter.drawText(frame.adjusted(0, 0, -5, -2), Qt::AlignRight | Qt::AlignBottom, u'−' + span);
    painter.setClipRect(frame);
    painter.setPen(Qt::NoPen);
    painter.setBrush(faded(m_colour, 0.22));
    painter.drawPolygon(band);
    painter.setPen(QPen(theme().ink, 1.2, Qt::DashLine));
    painter.drawLine(at(firstDecade, m_exact), at(decades, m_exact));
    // In a low chart it stands beside the scale's number, and not under it.
    const int aside = frame.height() < 5 * fontMetrics().height() ? fontMetrics().horizontalAdvance(span) + 20 : 0;
    painter.drawText(QRectF(frame.topLeft(), at(decades, m_exact) - QPointF(5 + aside, 6)),
                     Qt::AlignRight | Qt::AlignBottom, tr("exact"));
    painter.setPen(QPen(m_colour, 2));
    painter.drawPolyline(estimates);
}

} // namespace steradian::app
