#include "plot/chart_view.h"

#include "figure/theme.h"
#include "text/number_text.h"
#include "text/text.h"

#include <QCategoryAxis>
#include <QGraphicsLayout>
#include <QLegendMarker>
#include <QLineSeries>
#include <QScatterSeries>

namespace steradian::app {
namespace {

double roundTick(double least, bool inDegrees) {
    for (const double step : {15, 30, 45, 90}) {
        if (inDegrees && least > 10 && step >= least) {
            return step;
        }
    }
    const double decade = std::pow(10, std::floor(std::log10(least)));
    for (const double digit : {1, 2, 5}) {
        if (digit * decade >= least) {
            return digit * decade;
        }
    }
    return 10 * decade;
}

/// Qt's own ticks are either not round, or show the rounding of their sum.
void setTicks(QCategoryAxis& axis, double low, double high, double step) {
    for (const QString& label : axis.categoriesLabels()) {
        axis.remove(label);
    }
    axis.setRange(low, high);
    axis.setStartValue(low - step);
    const double first = std::ceil(low / step - 1e-9);
    for (int tick = 0; tick < 30 && (first + tick) * step <= high + 1e-9 * step; ++tick) {
        const double value = (first + tick) * step + 0.0;
        axis.append(QString::number(value, 'g', 12).replace(u'-', u'−'), std::clamp(value, low, high));
    }
}

QCategoryAxis* makeAxis(QChart& chart, Qt::Alignment alignment) {
    auto* axis = new QCategoryAxis;
    axis->setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
    axis->setTruncateLabels(false);
    axis->setLabelsFont(typeface(12));
    axis->setTitleFont(typeface(13, QFont::Medium));
    chart.addAxis(axis, alignment);
    return axis;
}

QString titleAcross(const PlotData& data) {
    const Sweep& sweep = data.spec.sweep;
    if (sweep.quantity.isAngle()) {
        return data.quantityName +
               (sweep.unit == AngleUnit::Degrees ? Text::tr(" (degrees)") : Text::tr(" (radians)"));
    }
    return data.quantityName +
           (sweep.quantity.dimension == Dimension::Length ? " (" + symbolOf(data.lengthUnit) + u')' : QString());
}

QString titleUp(const PlotData& data, ChartView::Kind kind, SolidAngleUnit unit) {
    const MeasureTraits& measure = traitsOf(data.spec.measure);
    QString value = kind == ChartView::Kind::Values ? measure.symbol + u'(' + labelText(data.shapeName, 14) + u')'
                                                    : Text::tr("(Ω − linear)");
    if (!hasUnit(data.spec.measure)) {
        return value;
    }
    return value + (data.spec.isNormalised ? " / " + measure.wholeText : " (" + unitSuffix(unit).trimmed() + u')');
}

} // namespace

ChartView::ChartView(Kind kind)
    : m_kind(kind), m_xAxis(makeAxis(*chart(), Qt::AlignBottom)), m_yAxis(makeAxis(*chart(), Qt::AlignLeft)) {
    setObjectName(kind == Kind::Values ? "valuesChart" : "differencesChart");
    setAccessibleName(tr("The plot. The left and right arrow keys move its marker."));
    setRenderHint(QPainter::Antialiasing);
    setViewportUpdateMode(FullViewportUpdate);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    viewport()->setCursor(Qt::SizeHorCursor);
    chart()->setBackgroundRoundness(0);

    chart()->layout()->setContentsMargins(0, 0, 0, 0);
    chart()->legend()->setFont(typeface(12));
    chart()->legend()->setMarkerShape(QLegend::MarkerShapeFromSeries);
    chart()->legend()->layout()->setContentsMargins(0, 4, 0, 0);
}

double ChartView::heightOf(double steradians, const PlotPoint& point) const {
    const double shown = steradians - (m_kind == Kind::Differences ? point.linear.value_or(0) : 0);
    const Measure measure = m_data.spec.measure;
    return m_data.spec.isNormalised || !hasUnit(measure) ? shown / traitsOf(measure).whole
                                                         : fromSteradians(shown, m_unit);
}

QPointF ChartView::pixelOf(double x, double y) const {
    const QRectF area = chart()->plotArea();
    return {area.left() + area.width() * (x - m_xAxis->min()) / (m_xAxis->max() - m_xAxis->min()),
            area.bottom() - area.height() * (y - m_yAxis->min()) / (m_yAxis->max() - m_yAxis->min())};
}

void ChartView::setData(const PlotData& plotted, SolidAngleUnit unit) {
    m_data = plotted;
    m_unit = unit;
    chart()->setBackgroundBrush(theme().background);
    chart()->legend()->setLabelColor(theme().ink);
    chart()->removeAllSeries();
    addCurve(tr("Exact"), QPen(inkFor(m_data.colour), 2.6), &PlotPoint::exact);
    addCurve(tr("Linear"), QPen(theme().ink, 1.1), &PlotPoint::linear);
    if (m_data.spec.monteCarloPoints > 0) {
        auto* key = new QScatterSeries; // For the legend: the points are drawn with their error bars.
        key->setName(tr("Monte Carlo"));
        key->setMarkerSize(6);
        key->setColor(theme().convex);
        key->setBorderColor(theme().convex);
        chart()->addSeries(key);
    }
    fitAxes();
    setStale(false);
}

void ChartView::addCurve(const QString& name, const QPen& pen, std::optional<double> PlotPoint::* value) {
    QList<QList<QPointF>> stretches(1);
    for (const PlotPoint& point : std::as_const(m_data.points)) {
        if (const std::optional<double>& steradians = point.*value) {
            stretches.last().append({point.x, heightOf(*steradians, point)});
        } else {
            stretches.emplace_back();
        }
    }
    stretches.removeIf([](const QList<QPointF>& stretch) { return stretch.isEmpty(); });
    for (const QList<QPointF>& stretch : std::as_const(stretches)) {
        auto* series = new QLineSeries;
        series->replace(stretch);
        series->setName(name);
        chart()->addSeries(series);
        series->setPen(pen);
        series->setPointsVisible(m_data.points.size() < 40);
        series->attachAxis(m_xAxis);
        series->attachAxis(m_yAxis);
        chart()->legend()->markers(series).first()->setVisible(&stretch == &stretches.constFirst());
    }
}

void ChartView::fitAxes() {
    QList<double> heights{0};
    for (const PlotPoint& point : std::as_const(m_data.points)) {
        heights << heightOf(point.exact.value_or(0), point);
        if (point.tally) {
            heights << heightOf(point.tally->estimate() + point.tally->standardError(), point);
            heights << heightOf(std::max(0.0, point.tally->estimate() - point.tally->standardError()), point);
        }
    }
    const auto [low, high] = std::minmax_element(heights.begin(), heights.end());
    const double spread = *high - *low > 1e-300 ? *high - *low : 1;
    setTicks(*m_yAxis, *low - 0.04 * spread, *low + 1.06 * spread, roundTick(spread / 5.5, false));

    const Sweep& sweep = m_data.spec.sweep;
    const bool isAngle = sweep.quantity.isAngle();
    const auto [left, right] = std::minmax(sweep.from, sweep.to);
    setTicks(*m_xAxis, left, right, roundTick((right - left) / 7, isAngle && sweep.unit == AngleUnit::Degrees));

    const int lastLabel = QFontMetrics(m_xAxis->labelsFont())
                              .horizontalAdvance(m_xAxis->categoriesLabels().value(m_xAxis->count() - 1));
    chart()->setMargins({4, 0, std::max(18, lastLabel / 2 + 6), 2});

    // Titles are HTML to Qt Charts.
    m_xAxis->setTitleText(titleAcross(m_data).toHtmlEscaped());
    m_yAxis->setTitleText(titleUp(m_data, m_kind, m_unit).toHtmlEscaped());
    for (QCategoryAxis* axis : {m_xAxis, m_yAxis}) {
        axis->setLabelsColor(theme().quiet);
        axis->setTitleBrush(theme().ink);
        axis->setLinePenColor(theme().sphereOutline);
        axis->setGridLineColor(theme().graticule);
    }
}

void ChartView::setStale(bool stale) {
    for (QAbstractSeries* series : chart()->series()) {
        series->setOpacity(stale ? 0.3 : 1);
    }
}

void ChartView::setMarker(const PlotPoint& value) {
    m_marker = value;
    viewport()->update();
}

void ChartView::drawForeground(QPainter* painter, const QRectF& /*rect*/) {
    const QRectF area = chart()->plotArea();
    painter->setPen(QPen(theme().convex, 1.2));
    painter->setBrush(theme().convex);
    for (const PlotPoint& point : std::as_const(m_data.points)) {
        if (point.tally) {
            const auto at = [&](double steradians) {
                return pixelOf(point.x, heightOf(std::max(0.0, steradians), point));
            };
            const QLineF bar(at(point.tally->estimate() - point.tally->standardError()),
                             at(point.tally->estimate() + point.tally->standardError()));
            const QPointF cap(2.5, 0);
            painter->drawLines(
                QList<QLineF>{bar, {bar.p1() - cap, bar.p1() + cap}, {bar.p2() - cap, bar.p2() + cap}});
            painter->drawEllipse(at(point.tally->estimate()), 1.7, 1.7);
        }
    }
    if (!m_marker || m_data.points.isEmpty() || m_marker->x < m_xAxis->min() || m_marker->x > m_xAxis->max()) {
        return;
    }
    const QPointF point = pixelOf(m_marker->x, heightOf(m_marker->exact.value_or(0), *m_marker));
    painter->setPen(QPen(hasFocus() ? theme().convex : theme().quiet, 1.3, Qt::DashLine));
    painter->drawLine(QPointF(point.x(), area.top()), QPointF(point.x(), area.bottom()));
    if (m_marker->exact && area.adjusted(-1, -1, 1, 1).contains(point)) {
        painter->setPen(QPen(inkFor(m_data.colour), 2.4));
        painter->setBrush(theme().background);
        painter->drawEllipse(point, 5.5, 5.5);
    }
}

void ChartView::dragTo(double x) {
    if (m_data.points.isEmpty()) {
        return; // The first data has yet to come, and there is no axis.
    }
    const double perUnit = std::pow(10, std::ceil(-std::log10((m_xAxis->max() - m_xAxis->min()) / 1000)));
    emit markerDragged(std::clamp(std::round(x * perUnit) / perUnit, m_xAxis->min(), m_xAxis->max()));
}

void ChartView::mousePressEvent(QMouseEvent* event) {
    m_isDragging = event->button() == Qt::LeftButton;
    mouseMoveEvent(event);
}

void ChartView::mouseMoveEvent(QMouseEvent* event) {
    if (m_isDragging) {
        const QRectF area = chart()->plotArea();
        dragTo(std::lerp(m_xAxis->min(), m_xAxis->max(),
                         (event->position().x() - area.left()) / std::max(1.0, area.width())));
    }
}

void ChartView::mouseReleaseEvent(QMouseEvent* /*event*/) {
    letGo();
}

void ChartView::letGo() {
    if (std::exchange(m_isDragging, false)) {
        emit markerReleased();
    }
}

void ChartView::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape && std::exchange(m_isDragging, false)) {
        emit markerCancelled();
    } else if ((event->key() == Qt::Key_Left || event->key() == Qt::Key_Right) && m_marker) {
        const double steps =
            m_data.points.size() < 40 ? std::max(1.0, static_cast<double>(m_data.points.size() - 1)) : 90;
        const double share = (event->modifiers().testFlag(Qt::ShiftModifier) ? 0.1 : 1) / steps;
        dragTo(m_marker->x + (event->key() == Qt::Key_Left ? -share : share) * (m_xAxis->max() - m_xAxis->min()));
        emit markerReleased();
    } else {
        event->ignore();
    }
}

} // namespace steradian::app
