#pragma once

#include "figure/drawing.h"
#include "figure/space/space_view.h"

namespace steradian::app {

/// What a camera sees of the solids that are drawn.
class SolidsInView {
public:
    /// Both must outlive this.
    SolidsInView(const MeasuredScene& measured, const SpaceView& view)
        : m_measured(measured), m_cutAway(view.cutAway), m_camera(view.camera), m_map(view.map.get()) {}

    enum class Clear { Counts, Ignored };
    [[nodiscard]] std::optional<RayHit> hitAlong(const Direction& ray, Clear clear) const;
    /// The nearest one, but what stands inside the glass of a volume comes before that glass. An opening is
    /// taken by its rim, or where no other solid shows through it.
    [[nodiscard]] std::optional<std::size_t> solidAt(QPointF pixel) const;
    /// It is in the camera's frame.
    [[nodiscard]] bool isHidden(const Vec3& point) const;

    struct Parts {
        std::vector<QPolygonF> visible;
        std::vector<QPolygonF> hidden;
    };
    /// Appends a segment in the camera's frame, joined to the last part if it goes on from that.
    void trace(Parts& parts, Vec3 from, Vec3 to) const;
    /// The edges of each solid.
    [[nodiscard]] std::vector<Parts> edges() const;

    /// Whether the map at a point of a solid is drawn, and on the camera's side. Something may still hide it.
    [[nodiscard]] bool showsMapAt(std::size_t solid, const Observer& point) const;
    /// The parts of the map's contours that are in sight.
    [[nodiscard]] std::vector<Line> curvesOfMap() const;

private:
    [[nodiscard]] std::optional<std::size_t> openingWithRimAt(QPointF pixel) const;
    void traceEdge(Parts& parts, const SolidEdge& edge) const;
    /// Whether two solids of the source's volume meet there. They are one body, so no line parts them.
    [[nodiscard]] bool isSeamOfVolume(const SolidEdge& edge) const;
    /// Whether it is a mesh that is one wall of a room, on the camera's side.
    [[nodiscard]] bool isWhollyRemoved(std::size_t solid) const;
    [[nodiscard]] bool isDrawnOpaque(std::size_t solid) const;

    const MeasuredScene& m_measured;
    const CutAway& m_cutAway;
    const SpaceCamera& m_camera;
    const SourceMap* m_map;
};

} // namespace steradian::app
