#pragma once

#include <QPaintDevice>
#include <QPointF>
#include <QSize>
#include <QStringList>

#include <memory>

class QPen;

namespace steradian::app {

/// Records what is painted as short SVG elements, one for each mark, for a page that holds hundreds of pictures.
/// Marks that are the same in two pictures give the same text, so the page need keep it only once. Qt's own
/// generator writes ten times as much, and repeats its state in groups.
class SvgRecorder : public QPaintDevice {
public:
    /// Ids begin with `name`, which no other picture on the page may have.
    SvgRecorder(QSize size, const QString& name);
    ~SvgRecorder() override;
    Q_DISABLE_COPY_MOVE(SvgRecorder)

    /// Those that the `svg` element round the elements must have.
    [[nodiscard]] static QString rootAttributes(QSize size);
    [[nodiscard]] QStringList elements() const;

    /// Writes a text in the painter's font and pen, with the middle of its baseline at `middle`, and a halo.
    void addLabel(QPointF middle, const QString& text, const QPen& halo);

    [[nodiscard]] QPaintEngine* paintEngine() const override;

protected:
    [[nodiscard]] int metric(PaintDeviceMetric metric) const override;

private:
    class Engine;

    QSize m_size;
    std::unique_ptr<Engine> m_engine;
};

} // namespace steradian::app
