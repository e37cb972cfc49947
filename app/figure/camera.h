#pragma once

#include "scene/kind.h"
#include "scene/view_state.h"

#include <steradian/cone.h>

#include <QRectF>

namespace steradian::app {

enum class Face { Near, Far };

/// An orthographic view of the sphere, in device-independent pixels with y downwards.
/// It works in doubles, so a cone far below an arcsecond wide is still drawn and grabbed exactly.
class Camera {
public:
    Camera(const Viewpoint& viewpoint, QSizeF size);

    [[nodiscard]] const Viewpoint& viewpoint() const { return m_viewpoint; }
    [[nodiscard]] QRectF viewport() const { return {QPointF(), m_size}; }
    /// The sphere's outline on the screen.
    [[nodiscard]] QPointF origin() const { return m_origin; }
    [[nodiscard]] double radius() const { return m_radius; }
    /// Unit vectors of the screen, in the scene.
    [[nodiscard]] const Vec3& right() const { return m_right; }
    [[nodiscard]] const Vec3& up() const { return m_up; }
    [[nodiscard]] const Vec3& towardsViewer() const { return m_towardsViewer; }

    /// The angle that so many pixels span where the sphere faces the viewer.
    [[nodiscard]] Angle pixels(double count) const { return Angle::radians(count / m_radius); }

    [[nodiscard]] QPointF toScreen(const Vec3& point) const;
    [[nodiscard]] Face faceOf(const Vec3& point) const;

    [[nodiscard]] bool isOnSphere(QPointF pixel) const;

    /// The point of `face` under a pixel. Past the outline it carries on round to the other face.
    [[nodiscard]] Direction toSphere(QPointF pixel, Face face = Face::Near) const;

    /// A cone that holds all that is in sight of the near face.
    [[nodiscard]] Cone visibleCone() const;
    [[nodiscard]] VisibleArea visibleArea(AngleUnit unit) const;

    /// Whether so little is in sight that what lies inside the sphere would only confuse.
    [[nodiscard]] bool isCloseUp() const;

    [[nodiscard]] Viewpoint orbitedBy(QPointF drag) const;
    [[nodiscard]] Viewpoint slidBy(QPointF drag) const;
    [[nodiscard]] Viewpoint zoomedAt(QPointF pixel, double factor) const;

    /// Faces are parted this far behind the outline. A rim along the outline, as of a hemisphere seen from its
    /// axis, is then plainly on the near face.
    static constexpr double horizonDepth = -1e-6;

private:
    Viewpoint m_viewpoint;
    QSizeF m_size;
    double m_radius;
    QPointF m_origin;
    Vec3 m_towardsViewer;
    Vec3 m_right;
    Vec3 m_up;
};

} // namespace steradian::app
