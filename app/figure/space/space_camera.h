#pragma once

#include "figure/camera.h"

#include <steradian/solid.h>

namespace steradian::app {

/// A view of space, in device-independent pixels with y downwards. Its own frame has x to the right, y up and the
/// depth in z. It works in doubles, so a coin and the Moon can share a picture.
///
/// A parallel view has its eye a million reaches away, so that rays, silhouettes and exports work as they do in
/// perspective. What lies a hundred reaches behind the target is then still within a tenth of a pixel of its place.
class SpaceCamera {
public:
    /// How far the eye is from the target, in units of the viewpoint's reach: the shorter side spans about 30°.
    static constexpr double distanceInReaches = 3.8;
    static constexpr double parallelDistanceInReaches = 1e6;

    SpaceCamera(const SpaceViewpoint& viewpoint, QSizeF size);

    [[nodiscard]] const SpaceViewpoint& viewpoint() const { return m_viewpoint; }
    [[nodiscard]] QRectF viewport() const { return {QPointF(), m_size}; }
    [[nodiscard]] const Vec3& eye() const { return m_eye; }
    /// From the eye to the target.
    [[nodiscard]] double distance() const { return m_distanceInReaches * m_viewpoint.reach; }
    /// The world's axis that a parallel view looks along, as 0, 1 or 2. Nothing for any other view.
    [[nodiscard]] std::optional<qsizetype> axisLookedAlong() const;
    [[nodiscard]] const Axes& axes() const { return m_axes; }
    /// In pixels.
    [[nodiscard]] double focalLength() const { return m_focalLength; }
    /// Nothing nearer is drawn.
    [[nodiscard]] double leastDepth() const { return 4e-3 * m_viewpoint.reach; }

    [[nodiscard]] Vec3 toView(const Vec3& world) const { return m_axes.toLocal(world - m_eye); }
    [[nodiscard]] QPointF toScreen(const Vec3& view) const {
        return viewport().center() + m_focalLength / view.z * QPointF(view.x, -view.y);
    }
    /// Nothing if it is behind the camera, or far out of the view.
    [[nodiscard]] std::optional<QPointF> pixelOf(const Vec3& world) const;
    /// The length that a pixel spans there.
    [[nodiscard]] double pixelSizeAt(const Vec3& world) const {
        return std::max(toView(world).z, leastDepth()) / m_focalLength;
    }
    /// Brings a point of the camera's frame nearer by a share of its depth, and keeps its pixel. In a parallel view
    /// it is a share of the depth that the point would have in perspective.
    [[nodiscard]] Vec3 lifted(const Vec3& view, double share) const;
    /// For a depth buffer of floats. It is greater than −1, and is linear on the screen across a flat face.
    [[nodiscard]] double nearnessOf(double depth) const {
        return m_viewpoint.isParallel ? (distance() - depth) / depth : leastDepth() / depth;
    }
    [[nodiscard]] Direction rayThrough(QPointF pixel) const;
    /// The point under a pixel that is as deep as `beside`.
    [[nodiscard]] Vec3 pointAt(QPointF pixel, const Vec3& beside) const;

    /// What is in front of the camera and in the view, or little outside it, of a polygon in its frame.
    [[nodiscard]] std::vector<Vec3> clipped(std::vector<Vec3> polygon) const;
    /// The same for a segment. False if nothing is left.
    [[nodiscard]] bool clip(Vec3& from, Vec3& to) const;
    [[nodiscard]] bool holds(const Vec3& view) const;

    /// A globe about a point, `radius` pixels large, as this camera sees it. Its own origin is not at that point's
    /// pixel.
    [[nodiscard]] Camera globeAt(const Vec3& centre, double radius) const;
    /// The spacing of the ground's grid: 1, 2 or 5 times a power of ten.
    [[nodiscard]] double gridStep() const;

    /// Turning away from a top, front or side view brings the perspective back.
    [[nodiscard]] SpaceViewpoint orbitedBy(QPointF drag) const;
    [[nodiscard]] SpaceViewpoint slidBy(QPointF drag) const;
    /// The point keeps its pixel.
    [[nodiscard]] SpaceViewpoint zoomedAt(const Vec3& point, double factor) const;

    friend bool operator==(const SpaceCamera& a, const SpaceCamera& b) {
        return a.m_viewpoint == b.m_viewpoint && a.m_size == b.m_size;
    }

private:
    static constexpr std::size_t sideCount = 5;
    /// Positive inside one of the planes round what is drawn.
    [[nodiscard]] double heightOver(std::size_t side, const Vec3& view) const;

    SpaceViewpoint m_viewpoint;
    QSizeF m_size;
    double m_distanceInReaches;
    double m_focalLength;
    Axes m_axes{};
    Vec3 m_eye{};
};

} // namespace steradian::app
