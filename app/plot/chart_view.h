#pragma once

#include "plot/plot_data.h"

#include <QChartView>

class QCategoryAxis;

namespace steradian::app {

/// One pair of axes of the plot, with a marker that can be dragged. Only this class uses Qt Charts.
class ChartView : public QChartView {
    Q_OBJECT

public:
    enum class Kind { Values, Differences };

    explicit ChartView(Kind kind);

    void setData(const PlotData& plotted, SolidAngleUnit unit);
    /// Stale data is faint.
    void setStale(bool stale);
    /// Where the scene is. `value` is its point on the curve.
    void setMarker(const PlotPoint& value);

    /// Ends a drag of the marker where it is.
    void letGo();

signals:
    /// To a value with no more digits than a pixel can mean.
    void markerDragged(double x);
    void markerReleased();
    void markerCancelled();

protected:
    void drawForeground(QPainter* painter, const QRectF& rect) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    [[nodiscard]] double heightOf(double steradians, const PlotPoint& point) const;
    [[nodiscard]] QPointF pixelOf(double x, double y) const;
    void addCurve(const QString& name, const QPen& pen, std::optional<double> PlotPoint::* value);
    void fitAxes();
    void dragTo(double x);

    Kind m_kind;
    PlotData m_data;
    SolidAngleUnit m_unit = SolidAngleUnit::Steradians;
    std::optional<PlotPoint> m_marker;
    bool m_isDragging = false;
    QCategoryAxis* m_xAxis;
    QCategoryAxis* m_yAxis;
};

} // namespace steradian::app
