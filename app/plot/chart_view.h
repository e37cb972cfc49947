#pragma once

#include "plot/chart_legend.h"
#include "plot/plot_data.h"

#include <QChartView>

class QCategoryAxis;

namespace steradian::app {

/// One pair of axes of the plot, with a marker that can be dragged. Only this class uses Qt Charts.
///
/// To Qt both axes are linear. A position on one is the value shown, or its logarithm.
class ChartView : public QChartView {
    Q_OBJECT

public:
    enum class Kind { Values, Differences };

    /// The font size of the ticks' labels and of the legend, in pixels.
    static constexpr int labelSize = 12;

    explicit ChartView(Kind kind);

    void setData(const PlotData& plotted, SolidAngleUnit unit);
    /// Makes text and lines larger by this factor.
    void setMagnification(double factor);
    /// Data that is out of date is drawn faintly.
    void setStale(bool stale);
    /// Puts the marker at the scene's present value, which is a point on the curves.
    void setMarker(const PlotPoint& value);

    /// They are drawn while the plot is of their shape against their quantity.
    void setSolutions(const std::optional<SolutionMarks>& solutions);

    /// Lines up the axes of two charts of one size that stand in a row or a column. Both must have been laid out.
    void alignWith(ChartView& other, Qt::Orientation stacking);

    /// Ends a drag of the marker where it is.
    void letGo();

signals:
    /// The value is rounded to the digits that a pixel can tell apart.
    void markerDragged(double x);
    void markerReleased();
    void markerCancelled();

protected:
    void drawForeground(QPainter* painter, const QRectF& rect) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    using ValueAt = std::function<std::optional<double>(const PlotPoint&)>;

    /// Differences have either sign, so their axis is never logarithmic.
    [[nodiscard]] bool isLogarithmicUp() const { return m_kind == Kind::Values && m_data.spec.yAxis.isLogarithmic; }
    [[nodiscard]] qsizetype curveCount() const;
    /// The results are not finite for a value that a logarithmic axis cannot show.
    [[nodiscard]] double positionOf(double x) const;
    [[nodiscard]] double heightOf(double steradians, const PlotPoint& point) const;
    [[nodiscard]] QPointF pixelOf(double position, double height) const;
    [[nodiscard]] QFont fontOfSize(int pixels, QFont::Weight weight = QFont::Normal) const;
    /// Picks the dashes or the dots of a curve.
    [[nodiscard]] std::size_t patternOf(qsizetype curve) const;
    [[nodiscard]] QPen penOf(qsizetype curve) const;
    [[nodiscard]] QString nameOf(qsizetype curve) const;

    void addCurves();
    void addCurve(const QString& name, const QPen& pen, const ValueAt& valueAt);
    /// The lowest and the highest position that the y axis must show.
    [[nodiscard]] std::pair<double, double> heightRange() const;
    [[nodiscard]] QString titleUp(double room) const;
    void layOut();

    void paintCounts(QPainter& painter) const;
    void paintChecks(QPainter& painter) const;
    void paintSolutions(QPainter& painter, const SolutionMarks& solutions) const;
    void paintMarker(QPainter& painter, const PlotPoint& marker) const;
    void dragTo(double position);

    Kind m_kind;
    PlotData m_data;
    SolidAngleUnit m_unit = SolidAngleUnit::Steradians;
    double m_magnification = 1;
    QList<ChartLegend::Entry> m_entries;
    ChartLegend m_legend;
    std::optional<PlotPoint> m_marker;
    std::optional<SolutionMarks> m_solutions;
    bool m_isDragging = false;
    bool m_isStale = false;
    QCategoryAxis* m_xAxis;
    QCategoryAxis* m_yAxis;
};

} // namespace steradian::app
