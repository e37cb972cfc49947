#pragma once

#include "figure/dots.h"

namespace steradian::app {

/// What is too much or too fine for fills and lines of its own: tints that deepen where they overlap, in no order,
/// then dots, and then hairlines. It costs as much as its outlines are long, however they cross.
struct Mosaic {
    struct Path {
        /// Its points begin where those of the one before end.
        std::size_t end;
        /// Of the left of a closed path, so that a hole takes it away again. Either colour may be transparent.
        QRgb tint;
        QRgb ink;
    };

    /// Calls `visit(path, points)` for each.
    template <typename Visit>
    void forEachPath(const Visit& visit) const {
        std::size_t first = 0;
        for (const Path& path : paths) {
            visit(path, std::span(points).subspan(first, path.end - first));
            first = path.end;
        }
    }

    [[nodiscard]] bool isEmpty() const { return paths.empty() && dots.empty(); }

    std::vector<QPointF> points;
    std::vector<Path> paths;
    std::vector<Dots> dots;
};

/// Whether so much of a path or a boundary is in view that it belongs in the mosaic.
[[nodiscard]] bool isIntricate(std::span<const Loop> loops, const Camera& camera);

class MosaicBuilder {
public:
    /// Nothing is put outside `window`.
    MosaicBuilder(Mosaic& mosaic, const Camera& camera, const QRectF& window)
        : m_mosaic(mosaic), m_camera(camera), m_window(window) {}

    void add(std::span<const Tile> tiles);
    void add(const Patch& patch);
    void add(const Stroke& stroke);

private:
    struct Paint {
        QRgb tint;
        QRgb ink;
        QRgb farInk;
    };

    void addRegion(const Boundary& boundary, const std::function<bool(const Direction&)>& contains, bool mayBeLarge,
                   const Paint& paint);
    /// False unless all of it is on the near face and in the window.
    bool addWhole(const Loop& loop, const Paint& paint);
    [[nodiscard]] bool isOutOfSight(const Loop& loop) const;
    void addPath(const QPolygonF& points, QRgb tint, QRgb ink);
    void endPath(std::size_t first, QRgb tint, QRgb ink);
    void addLine(const QPolygonF& points, QRgb ink);

    Mosaic& m_mosaic;
    const Camera& m_camera;
    QRectF m_window;
};

} // namespace steradian::app
