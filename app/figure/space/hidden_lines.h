#pragma once

#include "figure/drawing.h"
#include "measure/measurement.h"

namespace steradian::app {

/// What a camera sees of the solids that are drawn.
class SolidsInView {
public:
    /// All three must outlive this.
    SolidsInView(const MeasuredScene& measured, const std::vector<bool>& cutAway, const SpaceCamera& camera)
        : m_measured(measured), m_cutAway(cutAway), m_camera(camera) {}

    enum class Clear { Counts, Ignored };
    [[nodiscard]] std::optional<RayHit> hitAlong(const Direction& ray, Clear clear) const;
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

private:
    const MeasuredScene& m_measured;
    const std::vector<bool>& m_cutAway;
    const SpaceCamera& m_camera;
};

} // namespace steradian::app
