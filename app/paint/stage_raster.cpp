#include "paint/stage_painter.h"

#include <QPainter>

namespace steradian::app {
namespace {

/// Some rows of a picture, with several samples to a pixel.
class DepthBuffer {
public:
    /// `area` is in samples.
    DepthBuffer(const SpaceCamera& camera, double scale, const QRect& area)
        : m_camera(camera), m_scale(scale), m_area(area), m_image(area.size(), QImage::Format_ARGB32_Premultiplied),
          m_nearness(static_cast<std::size_t>(area.width()) * static_cast<std::size_t>(area.height()), -1) {
        m_image.fill(Qt::transparent);
    }

    void draw(const Surface& surface, const Vec3& observer) {
        for (std::size_t level = 0; level < m_tones.size(); ++level) {
            m_tones[level] = qPremultiply(surface.colourAt(static_cast<double>(level) / lastTone).rgba());
        }
        forLitTriangles(surface, observer, m_camera, [this](const LitTriangle& triangle) { fill(triangle); });
    }

    [[nodiscard]] const QImage& image() const { return m_image; }

private:
    static constexpr std::size_t lastTone = 127;

    static QRgb over(QRgb top, QRgb bottom) {
        const auto channel = [rest = 255 - qAlpha(top)](int upper, int lower) {
            return upper + (lower * rest + 127) / 255;
        };
        return qRgba(channel(qRed(top), qRed(bottom)), channel(qGreen(top), qGreen(bottom)),
                     channel(qBlue(top), qBlue(bottom)), channel(qAlpha(top), qAlpha(bottom)));
    }

    void fill(const LitTriangle& triangle) {
        struct Corner {
            QPointF at;
            double nearness;
            double light;
        };
        std::array<Corner, 3> corners{};
        for (std::size_t index = 0; index < corners.size(); ++index) {
            const Vec3& point = triangle.corners[index];
            corners[index] = {m_scale * m_camera.toScreen(point) - m_area.topLeft() - QPointF(0.5, 0.5),
                              m_camera.nearnessOf(point.z), triangle.light[index]};
        }
        std::sort(corners.begin(), corners.end(),
                  [](const Corner& a, const Corner& b) { return a.at.y() < b.at.y(); });
        const auto along = [](const Corner& a, const Corner& b, double y) {
            const double share = (y - a.at.y()) / (b.at.y() - a.at.y());
            return Corner{a.at + share * (b.at - a.at), a.nearness + share * (b.nearness - a.nearness),
                          a.light + share * (b.light - a.light)};
        };
        const auto firstFrom = [](double place, int end) {
            return static_cast<int>(std::ceil(std::clamp<double>(place, 0, end)));
        };
        for (int y = firstFrom(corners[0].at.y(), m_area.height());
             y < firstFrom(corners[2].at.y(), m_area.height()); ++y) {
            Corner left = along(corners[0], corners[2], y);
            Corner right =
                y < corners[1].at.y() ? along(corners[0], corners[1], y) : along(corners[1], corners[2], y);
            if (left.at.x() > right.at.x()) {
                std::swap(left, right);
            }
            auto* pixels = reinterpret_cast<QRgb*>(m_image.scanLine(y));
            float* depths = &m_nearness[static_cast<std::size_t>(y) * static_cast<std::size_t>(m_area.width())];
            const int end = firstFrom(right.at.x(), m_area.width());
            const double pace = 1 / (right.at.x() - left.at.x());
            for (int x = firstFrom(left.at.x(), m_area.width()); x < end; ++x) {
                const double share = (x - left.at.x()) * pace;
                if (const auto nearness =
                        static_cast<float>(left.nearness + share * (right.nearness - left.nearness));
                    nearness >= depths[x]) {
                    const QRgb tone = m_tones[std::min(
                        lastTone, static_cast<std::size_t>(
                                      std::abs(left.light + share * (right.light - left.light)) * lastTone))];
                    const bool isOpaque = qAlpha(tone) == 255;
                    pixels[x] = isOpaque ? tone : over(tone, pixels[x]);
                    depths[x] = isOpaque ? nearness : depths[x];
                }
            }
        }
    }

    const SpaceCamera& m_camera;
    double m_scale;
    QRect m_area;
    QImage m_image;
    std::vector<float> m_nearness;
    std::array<QRgb, lastTone + 1> m_tones{};
};

} // namespace

void paintStageInPixels(QPainter& painter, const SolidLayer& layer, double scale) {
    constexpr int mostSamplesAtOnce = 16'000'000;
    const int samples = painter.device()->devType() == QInternal::Widget ? 2 : 3;
    const QSize size = (scale * layer.camera.viewport().size()).toSize().expandedTo({1, 1});
    const int bandRows = std::max(1, mostSamplesAtOnce / (samples * samples * size.width()));
    for (int top = 0; top < size.height(); top += bandRows) {
        const QRect band(0, top, size.width(), std::min(bandRows, size.height() - top));
        DepthBuffer buffer(layer.camera, samples * scale, {samples * band.topLeft(), samples * band.size()});
        for (const std::vector<Surface>* surfaces : layer.stage.inOrder()) {
            for (const Surface& surface : *surfaces) {
                buffer.draw(surface, layer.stage.observer);
            }
        }
        painter.drawImage(QRectF(QPointF(band.topLeft()) / scale, QSizeF(band.size()) / scale),
                          buffer.image().scaled(band.size(), Qt::IgnoreAspectRatio, Qt::SmoothTransformation));
    }
}

} // namespace steradian::app
