#include "plot/chart_view.h"

#include "figure/theme.h"
#include "plot/axis_ticks.h"
#include "plot/axis_titles.h"
#include "scene/palette.h"
#include "text/text.h"

#include <QCategoryAxis>
#include <QGraphicsLayout>
#include <QLineSeries>

namespace steradian::app {
namespace {

constexpr double legendTop = 5;
constexpr double staleOpacity = 0.3;

/// Qt's own ticks are either not round, or show the rounding of their sum.
void setTicks(QCategoryAxis& axis, double low, double high, const QList<Tick>& ticks) {
    for (const QString& label : axis.categoriesLabels()) {
        axis.remove(label);
    }
    axis.setRange(low, high);
    axis.setStartValue(low - (high - low));
    for (const Tick& tick : ticks) {
        axis.append(tick.label, tick.position);
    }
}

QCategoryAxis* makeAxis(QChart& chart, Qt::Alignment alignment) {
    auto* axis = new QCategoryAxis;
    axis->setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
    axis->setTruncateLabels(false);
    chart.addAxis(axis, alignment);
    return axis;
}

/// Titles are HTML to Qt Charts.
QString asTitle(const QString& text) {
    return labelText(text, 200).toHtmlEscaped();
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
    chart()->legend()->hide();
}

qsizetype ChartView::curveCount() const {
    return m_kind == Kind::Values ? m_data.curveCount() : std::min<qsizetype>(1, m_data.shapes.size());
}

double ChartView::positionOf(double x) const {
    return m_data.spec.xAxis.isLogarithmic ? std::log10(x) : x;
}

double ChartView::heightOf(double steradians, const PlotPoint& point) const {
    const double value = steradians - (m_kind == Kind::Differences ? point.linear.value_or(0) : 0);
    const Measure measure = m_data.spec.measure;
    const double shown = m_data.spec.isNormalised || !hasUnit(measure) ? value / traitsOf(measure).whole
                                                                       : fromSteradians(value, m_unit);
    return isLogarithmicUp() ? std::log10(shown) : shown;
}

QPointF ChartView::pixelOf(double position, double height) const {
    const QRectF area = chart()->plotArea();
    return {area.left() + area.width() * (position - m_xAxis->min()) / (m_xAxis->max() - m_xAxis->min()),
            area.bottom() - area.height() * (height - m_yAxis->min()) / (m_yAxis->max() - m_yAxis->min())};
}

QFont ChartView::fontOfSize(int pixels, QFont::Weight weight) const {
    QFont face = typeface(qRound(pixels * m_magnification), weight);
    face.setHintingPreference(QFont::PreferNoHinting); // An export scales it.
    return face;
}

std::size_t ChartView::patternOf(qsizetype curve) const {
    const qsizetype shapes = m_data.shapes.size();
    return static_cast<std::size_t>(m_data.members.isEmpty() ? curve % shapes : curve / shapes);
}

QPen ChartView::penOf(qsizetype curve) const {
    // Colour alone would not tell the curves apart in greyscale.
    static const std::array<QList<qreal>, PlotSpec::mostShapes> dashes{
        {{}, {4, 2}, {1, 1.5}, {5, 1.5, 1, 1.5}, {8, 2.5}, {4, 1.2, 1, 1.2, 1, 1.2}, {2, 3.5}, {1, 1, 1, 4}}};
    const qsizetype shape = curve % m_data.shapes.size();
    const std::size_t pattern = patternOf(curve);
    // The colours tell the shapes apart if there are several, and otherwise the members of a family.
    const bool isOfMember = m_data.shapes.size() == 1 && !m_data.members.isEmpty();
    QPen pen(inkFor(isOfMember ? shapePalette()[pattern].colour : m_data.shapes[shape].colour),
             (curveCount() > 1 ? 2 : 2.6) * m_magnification);
    if (pattern > 0) {
        pen.setDashPattern(dashes.at(pattern));
        pen.setCapStyle(Qt::FlatCap);
    }
    return pen;
}

QString ChartView::nameOf(qsizetype curve) const {
    const qsizetype shapes = m_data.shapes.size();
    QStringList parts{shapes > 1 ? labelText(m_data.shapes[curve % shapes].name) : QString(),
                      m_data.members.value(curve / shapes)};
    parts.removeAll(QString());
    return parts.isEmpty() ? tr("Exact") : parts.join(", ");
}

void ChartView::setData(const PlotData& plotted, SolidAngleUnit unit) {
    m_data = plotted;
    m_unit = unit;
    m_isStale = false;
    chart()->setBackgroundBrush(theme().background);
    for (QCategoryAxis* axis : {m_xAxis, m_yAxis}) {
        axis->setLabelsFont(fontOfSize(labelSize));
        axis->setLabelsColor(theme().quiet);
        axis->setTitleFont(fontOfSize(labelSize + 1, QFont::Medium));
        axis->setTitleBrush(theme().ink);
        axis->setLinePen(QPen(theme().sphereOutline, m_magnification));
        axis->setGridLinePen(QPen(theme().graticule, m_magnification));
    }
    addCurves();
    layOut();
}

void ChartView::setMagnification(double factor) {
    m_magnification = factor;
    setData(m_data, m_unit);
}

void ChartView::addCurves() {
    chart()->removeAllSeries();
    m_entries.clear();
    for (qsizetype curve = 0; curve < curveCount(); ++curve) {
        if (m_data.isOfCount) {
            m_entries.append({nameOf(curve), penOf(curve), patternOf(curve)});
        } else {
            addCurve(nameOf(curve), penOf(curve), [curve](const PlotPoint& point) { return point.valueOf(curve); });
        }
    }
    if (m_data.hasLine()) {
        addCurve(tr("Linear"), QPen(theme().ink, 1.1 * m_magnification), &PlotPoint::linear);
    }
    if (m_data.spec.monteCarloPoints > 0) {
        m_entries.append({tr("Monte Carlo"), QPen(theme().convex, 1.2 * m_magnification), 0});
    }
    if (m_entries.size() == 1 && m_data.members.isEmpty()) {
        m_entries.clear(); // The axis names it.
    }
}

void ChartView::addCurve(const QString& name, const QPen& pen, const ValueAt& valueAt) {
    m_entries.append({name, pen});
    QList<QList<QPointF>> stretches(1);
    for (const PlotPoint& point : std::as_const(m_data.points)) {
        const QPointF place(positionOf(point.x), heightOf(valueAt(point).value_or(qQNaN()), point));
        if (std::isfinite(place.x()) && std::isfinite(place.y())) {
            stretches.last().append(place);
        } else {
            stretches.emplace_back();
        }
    }
    stretches.removeIf([](const QList<QPointF>& stretch) { return stretch.isEmpty(); });
    for (const QList<QPointF>& stretch : std::as_const(stretches)) {
        auto* series = new QLineSeries;
        series->replace(stretch);
        chart()->addSeries(series);
        series->setPen(pen);
        series->setPointsVisible(m_data.points.size() < 40);
        series->attachAxis(m_xAxis);
        series->attachAxis(m_yAxis);
    }
}

std::pair<double, double> ChartView::heightRange() const {
    QList<double> heights{heightOf(0, {})};
    for (const PlotPoint& point : m_data.points) {
        for (qsizetype curve = 0; curve < curveCount(); ++curve) {
            heights << heightOf(point.valueOf(curve).value_or(0), point);
        }
        if (const auto& tally = point.tally; tally) {
            const double estimate = tally->estimate();
            const double error = tally->standardError();
            heights << heightOf(estimate + error, point) << heightOf(std::max(0.0, estimate - error), point);
        }
    }
    heights.removeIf([](double each) { return !std::isfinite(each); });
    if (heights.isEmpty()) {
        heights << 0;
    }
    const auto [low, high] = std::minmax_element(heights.begin(), heights.end());
    if (isLogarithmicUp() && *high - *low < 1e-9) { // The values differ only by rounding.
        return {*low - 0.5, *low + 0.5};
    }
    const double spread = *high - *low > 1e-300 ? *high - *low : 1;
    return {*low - 0.04 * spread, *low + 1.06 * spread};
}

QString ChartView::titleUp(double room) const {
    if (m_kind == Kind::Differences) {
        return differenceTitle(m_data, m_unit);
    }
    if (!m_data.spec.yAxis.title.isEmpty()) {
        return m_data.spec.yAxis.title;
    }
    const QString words = valueTitle(m_data, m_unit);
    const bool fits = QFontMetricsF(m_yAxis->titleFont()).horizontalAdvance(words) < room;
    return fits ? words : valueTitle(m_data, m_unit, Wording::Symbols);
}

void ChartView::layOut() {
    const double em = labelSize * m_magnification;
    m_legend = ChartLegend(m_entries, fontOfSize(labelSize), width());
    const double top = 1.6 * legendTop + m_legend.height();
    // This estimates the room that the labels and titles leave. Qt knows it only once it has the ticks.
    const QSizeF room(width() - 7 * em, height() - top - 4 * em - 24);

    const auto [low, high] = heightRange();
    const double stepsUp = std::clamp(room.height() / (1.7 * em), 3.0, 6.05);
    setTicks(*m_yAxis, low, high,
             isLogarithmicUp() ? logarithmicTicks(low, high, stepsUp) : linearTicks(low, high, stepsUp));

    const Sweep& sweep = m_data.spec.sweep;
    const auto [left, right] = std::minmax({positionOf(sweep.from), positionOf(sweep.to)});
    const double stepsAcross = std::clamp(room.width() / (3.2 * em), 3.0, 7.0);
    const bool inDegrees = sweep.quantity.isAngle() && sweep.unit == AngleUnit::Degrees;
    const bool isLogarithmic = m_data.spec.xAxis.isLogarithmic;
    QList<Tick> ticks = isLogarithmic ? logarithmicTicks(left, right, stepsAcross)
                                      : linearTicks(left, right, stepsAcross, inDegrees);
    ticks.removeIf([&](const Tick& tick) {
        const double x = isLogarithmic ? std::pow(10, tick.position) : tick.position;
        return m_data.isOfCount && std::abs(x - std::round(x)) > 1e-6;
    });
    setTicks(*m_xAxis, left, right, ticks);

    const int lastLabel = QFontMetrics(m_xAxis->labelsFont())
                              .horizontalAdvance(m_xAxis->categoriesLabels().value(m_xAxis->count() - 1));
    chart()->setMargins({4, qRound(top), std::max(18, lastLabel / 2 + 6), 2});
    const QString& ownTitle = m_data.spec.xAxis.title;
    const QString& title = ownTitle.isEmpty() ? m_data.quantityTitle : ownTitle;
    // Qt cuts a long title at its end, where the unit is, so it is first made smaller.
    int titleSize = labelSize + 1;
    while (titleSize > labelSize - 3 &&
           QFontMetricsF(fontOfSize(titleSize, QFont::Medium)).horizontalAdvance(title) > room.width() - em) {
        --titleSize;
    }
    m_xAxis->setTitleFont(fontOfSize(titleSize, QFont::Medium));
    m_xAxis->setTitleText(asTitle(title));
    m_yAxis->setTitleText(asTitle(titleUp(room.height())));
    viewport()->update();
}

void ChartView::alignWith(ChartView& other, Qt::Orientation stacking) {
    const QRectF shared = chart()->plotArea() & other.chart()->plotArea();
    if (shared.isEmpty()) {
        return;
    }
    for (const QChart* each : {chart(), other.chart()}) {
        const QRectF own = each->plotArea();
        if (stacking == Qt::Vertical) {
            each->layout()->setContentsMargins(shared.left() - own.left(), 0, own.right() - shared.right(), 0);
        } else {
            each->layout()->setContentsMargins(0, shared.top() - own.top(), 0, own.bottom() - shared.bottom());
        }
    }
}

void ChartView::resizeEvent(QResizeEvent* event) {
    QChartView::resizeEvent(event);
    layOut();
}

void ChartView::setStale(bool stale) {
    m_isStale = stale;
    viewport()->update();
    for (QAbstractSeries* series : chart()->series()) {
        series->setOpacity(stale ? staleOpacity : 1);
    }
}

void ChartView::setMarker(const PlotPoint& value) {
    m_marker = value;
    viewport()->update();
}

void ChartView::setSolutions(const std::optional<SolutionMarks>& solutions) {
    m_solutions = solutions;
    viewport()->update();
}

void ChartView::drawForeground(QPainter* painter, const QRectF& /*rect*/) {
    painter->translate(0, legendTop);
    m_legend.paint(*painter);
    painter->translate(0, -legendTop);
    if (m_data.isOfCount) {
        paintCounts(*painter);
    }
    paintChecks(*painter);
    if (m_marker && !m_data.points.isEmpty()) {
        paintMarker(*painter, *m_marker);
    }
    if (m_solutions && !m_data.points.isEmpty()) {
        paintSolutions(*painter, *m_solutions);
    }
}

void ChartView::paintSolutions(QPainter& painter, const SolutionMarks& solutions) const {
    const PlotSpec& spec = m_data.spec;
    const double height = heightOf(solutions.wanted, {});
    if (m_kind != Kind::Values || !spec.shapes().contains(solutions.shape) || spec.measure != solutions.measure ||
        spec.sweep.quantity != solutions.sweep.quantity || spec.sweep.unit != solutions.sweep.unit ||
        std::isnan(height) || height < m_yAxis->min() || height > m_yAxis->max()) {
        return;
    }
    painter.setPen(QPen(theme().ink, m_magnification, Qt::DotLine));
    painter.drawLine(pixelOf(m_xAxis->min(), height), pixelOf(m_xAxis->max(), height));
    painter.setBrush(theme().ink);
    const auto [low, high] = std::minmax({spec.sweep.from, spec.sweep.to});
    const double size = 4.5 * m_magnification;
    for (const auto& [from, to] : solutions.places) {
        if (to < low || from > high) {
            continue;
        }
        const QLineF stretch(pixelOf(positionOf(std::max(from, low)), height),
                             pixelOf(positionOf(std::min(to, high)), height));
        painter.setPen(QPen(theme().ink, 3 * m_magnification, Qt::SolidLine, Qt::FlatCap));
        painter.drawLine(stretch);
        painter.setPen(Qt::NoPen);
        for (const QPointF& end : {stretch.p1(), stretch.p2()}) {
            painter.drawPolygon(QPolygonF{{-size, 0}, {0, size}, {size, 0}, {0, -size}}.translated(end));
        }
    }
}

void ChartView::paintCounts(QPainter& painter) const {
    const QRectF area = chart()->plotArea().adjusted(-1, -1, 1, 1);
    const double spacing = area.width() / static_cast<double>(m_data.points.size() + 1);
    const double radius = std::clamp(0.3 * spacing, m_magnification, 3.2 * m_magnification);
    painter.setOpacity(m_isStale ? staleOpacity : 1);
    for (qsizetype curve = 0; curve < curveCount(); ++curve) {
        const QColor colour = penOf(curve).color();
        for (const PlotPoint& point : m_data.points) {
            const QPointF pixel =
                pixelOf(positionOf(point.x), heightOf(point.valueOf(curve).value_or(qQNaN()), point));
            if (std::isfinite(pixel.x() + pixel.y()) && area.contains(pixel)) {
                paintDot(painter, pixel, radius, colour, patternOf(curve));
            }
        }
    }
    painter.setOpacity(1);
}

void ChartView::paintChecks(QPainter& painter) const {
    painter.setPen(QPen(theme().convex, 1.2 * m_magnification));
    painter.setBrush(theme().convex);
    for (const PlotPoint& point : m_data.points) {
        if (!point.tally || !std::isfinite(positionOf(point.x) + heightOf(point.tally->estimate(), point))) {
            continue;
        }
        const auto at = [&](double steradians) {
            return pixelOf(positionOf(point.x),
                           std::max(m_yAxis->min(), heightOf(std::max(0.0, steradians), point)));
        };
        const QLineF bar(at(point.tally->estimate() - point.tally->standardError()),
                         at(point.tally->estimate() + point.tally->standardError()));
        const QPointF cap(2.5 * m_magnification, 0);
        painter.drawLines(QList<QLineF>{bar, {bar.p1() - cap, bar.p1() + cap}, {bar.p2() - cap, bar.p2() + cap}});
        painter.drawEllipse(at(point.tally->estimate()), 1.7 * m_magnification, 1.7 * m_magnification);
    }
}

void ChartView::paintMarker(QPainter& painter, const PlotPoint& marker) const {
    const double position = positionOf(marker.x);
    if (std::isnan(position) || position < m_xAxis->min() || position > m_xAxis->max()) {
        return;
    }
    painter.setPen(QPen(hasFocus() ? theme().convex : theme().quiet, 1.3 * m_magnification, Qt::DashLine));
    painter.drawLine(pixelOf(position, m_yAxis->max()), pixelOf(position, m_yAxis->min()));
    painter.setBrush(theme().background);
    for (qsizetype shape = 0; shape < std::min(curveCount(), m_data.shapes.size()); ++shape) {
        const QPointF point = pixelOf(position, heightOf(marker.valueOf(shape).value_or(qQNaN()), marker));
        if (std::isfinite(point.y()) && chart()->plotArea().adjusted(-1, -1, 1, 1).contains(point)) {
            // With a family, the scene itself may be on none of the curves.
            painter.setPen(QPen(m_data.members.isEmpty() ? inkFor(m_data.shapes[shape].colour) : theme().ink,
                                2.4 * m_magnification));
            painter.drawEllipse(point, 5.5 * m_magnification, 5.5 * m_magnification);
        }
    }
}

void ChartView::dragTo(double position) {
    if (m_data.points.isEmpty()) {
        return; // The first data has yet to come, and there is no axis.
    }
    const bool isLogarithmic = m_data.spec.xAxis.isLogarithmic;
    const double x = isLogarithmic ? std::pow(10, std::clamp(position, m_xAxis->min(), m_xAxis->max())) : position;
    const double perPixel = (m_xAxis->max() - m_xAxis->min()) / 1000 * (isLogarithmic ? x : 1);
    const double perUnit = std::pow(10, std::ceil(-std::log10(perPixel)));
    const auto [low, high] = std::minmax({m_data.spec.sweep.from, m_data.spec.sweep.to});
    emit markerDragged(std::clamp(std::round(x * perUnit) / perUnit, low, high));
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
        const double steps = m_data.points.size() < 40 || m_data.isOfCount
                                 ? std::max(1.0, static_cast<double>(m_data.points.size() - 1))
                                 : 90;
        const double share =
            (event->modifiers().testFlag(Qt::ShiftModifier) && !m_data.isOfCount ? 0.1 : 1) / steps;
        const double position = positionOf(m_marker->x);
        dragTo((std::isfinite(position) ? position : m_xAxis->min()) +
               (event->key() == Qt::Key_Left ? -share : share) * (m_xAxis->max() - m_xAxis->min()));
        emit markerReleased();
    } else {
        event->ignore();
    }
}

} // namespace steradian::app
