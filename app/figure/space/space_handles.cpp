// The handles of SpaceMarks: for moving, sizing and turning.

#include "figure/space/space_marks.h"

#include "figure/space/drawn_form.h"
#include "figure/theme.h"

#include <QLineF>

namespace steradian::app {

void SpaceMarks::addArrow(QPointF from, QPointF to, const Pen& pen, const std::optional<Grip>& grip) {
    const QLineF shaft(from, to);
    const auto barb = [&](double degrees) {
        return to - QLineF::fromPolar(std::min(8.0, shaft.length()), shaft.angle() + degrees).p2();
    };
    front().lines.push_back({{{from, to}}, pen, Face::Near, true, grip});
    front().lines.push_back({{{barb(-24), to, barb(24)}}, pen, Face::Near, true, grip});
}

void SpaceMarks::addKeyStop(const Grip& grip, QPointF pixel) {
    m_frame.keyStops.push_back({grip, pixel});
    if (m_feedback && m_feedback->keyed == grip) {
        m_frame.drawing.sprites.push_back({pixel, {Glyph::Form::Ring, theme().ink}});
    }
}

void SpaceMarks::addHandle(const Vec3& place, Glyph::Form form, const QColor& colour, const Grip& grip) {
    if (const std::optional<QPointF> pixel = m_camera.pixelOf(place)) {
        m_frame.drawing.sprites.push_back({*pixel, {form, colour, {}, isHovered(grip)}, Face::Near, grip});
        addKeyStop(grip, *pixel);
    }
}

void SpaceMarks::addMoveArrows(const Grip& whole, const Vec3& middle, double fromPixels) {
    constexpr double lengthPixels = 34;
    constexpr std::array<QRgb, 3> colours{0xD55E00, 0x009E73, 0x0072B2};
    for (const qsizetype axis : {0, 1, 2}) {
        const Vec3 step = m_camera.pixelSizeAt(middle) * worldAxis(axis);
        const std::optional<QPointF> from = m_camera.pixelOf(middle + fromPixels * step);
        const std::optional<QPointF> to = m_camera.pixelOf(middle + (fromPixels + lengthPixels) * step);
        // One that points at the camera could not be dragged.
        if (from && to && QLineF(*from, *to).length() > 9) {
            const Grip grip{whole.shape, Grip::Part::Arrow, axis, whole.isOfObserver};
            addArrow(*from, *to, {faded(theme().background, 0.85), 5}, std::nullopt);
            addArrow(*from, *to,
                     {inkFor(QColor(colours.at(static_cast<std::size_t>(axis)))),
                      (isHovered(grip) ? 3.6 : 2.2) * theme().lineWeight},
                     grip);
            addKeyStop(grip, *to);
        }
    }
}

void SpaceMarks::addHandlesOfSolid(const Shape& shape, const Solid& solid, const QList<SizeHandle>& sizes) {
    const SolidBounds bounds = boundsOf(solid);
    const Axes axes = axesOf(solid);
    const double pixel = m_camera.pixelSizeAt(bounds.middle);
    const QColor ink = inkFor(shape.colour);
    addMoveArrows({shape.id}, bounds.middle, 9);
    const DrawnForm form = drawnFormOf(solid);
    if (form.symmetry != DrawnForm::Symmetry::AboutCentre) {
        const Vec3 base = bounds.middle + bounds.halfSize.z * axes.z;
        const Vec3 tip = bounds.middle + std::max(bounds.halfSize.z + 26 * pixel, 66 * pixel) * axes.z;
        addSegment(front(), base, tip, {faded(ink, 0.7), 1, true});
        addHandle(tip, Glyph::Form::Diamond, ink, {shape.id, Grip::Part::Tilt});
    }
    // On a speck they would only hide it, and each other.
    if (bounds.radius < 14 * pixel) {
        return;
    }
    for (qsizetype index = 0; index < sizes.size(); ++index) {
        addHandle(bounds.middle + axes.toWorld(sizes[index].place), Glyph::Form::Square, ink,
                  {shape.id, Grip::Part::Size, index});
    }
    if (!form.isRound()) {
        addHandle(bounds.middle + axes.toWorld(bounds.halfSize), Glyph::Form::Handle, ink,
                  {shape.id, Grip::Part::Roll});
    }
}

void SpaceMarks::addHandles(const SizeHandleSource& sizeHandlesOf) {
    constexpr std::size_t mostKeyStops = 200;
    if (!m_feedback) {
        return;
    }
    if (m_snapshot.selection.hasObserver && !m_frame.map) { // A probe stays on its map.
        addMoveArrows(Grip::ofObserver(), m_observer.position, m_frame.observerRadius + 30);
    }
    const std::vector<Solid>& solids = m_measured.space().solids();
    for (std::size_t index = 0; index < solids.size(); ++index) {
        const Shape& shape = m_measured.shapeOfSolid(index);
        const std::optional<QPointF> middle = index < mostKeyStops || index == m_current
                                                  ? m_camera.pixelOf(boundsOf(solids[index]).middle)
                                                  : std::nullopt;
        if (middle && shape.visible) {
            addKeyStop({shape.id}, *middle);
        }
        if (middle && index == m_current && !m_snapshot.selection.hasObserver) {
            addHandlesOfSolid(shape, solids[index], sizeHandlesOf(shape));
        }
    }
}

} // namespace steradian::app
