// The handles of SpaceMarks: for moving, sizing and turning.

#include "figure/space/space_marks.h"

#include "figure/space/drawn_form.h"
#include "figure/space/selected_solids.h"
#include "figure/theme.h"
#include "scene/kind.h"

#include <QLineF>

namespace steradian::app {
namespace {

QColor inkOfAxis(qsizetype axis) {
    constexpr std::array<QRgb, 3> colours{0xD55E00, 0x009E73, 0x0072B2};
    return inkFor(QColor(colours.at(static_cast<std::size_t>(axis))));
}

} // namespace

bool SpaceMarks::isOffered(const Grip& grip, const Vec3& place) const {
    return !m_feedback || m_feedback->offers(grip, m_camera.pixelOf(place).value_or(QPointF()));
}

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
    if (const std::optional<QPointF> pixel = m_camera.pixelOf(place); pixel && isOffered(grip, place)) {
        m_frame.drawing.sprites.push_back({*pixel, {form, colour, {}, isHovered(grip)}, Face::Near, grip});
        addKeyStop(grip, *pixel);
    }
}

void SpaceMarks::addMoveArrows(const Grip& whole, const Vec3& middle, double fromPixels) {
    constexpr double lengthPixels = 34;
    for (const qsizetype axis : {0, 1, 2}) {
        const Vec3 step = m_camera.pixelSizeAt(middle) * worldAxis(axis);
        const std::optional<QPointF> from = m_camera.pixelOf(middle + fromPixels * step);
        const std::optional<QPointF> to = m_camera.pixelOf(middle + (fromPixels + lengthPixels) * step);
        const Grip grip{whole.shape, Grip::Part::Arrow, axis, whole.isOfObserver};
        // One that points at the camera could not be dragged.
        if (from && to && QLineF(*from, *to).length() > 9 && isOffered(grip, middle)) {
            addArrow(*from, *to, {faded(theme().background, 0.85), 5}, std::nullopt);
            addArrow(*from, *to, {inkOfAxis(axis), (isHovered(grip) ? 3.6 : 2.2) * theme().lineWeight}, grip);
            addKeyStop(grip, *to);
        }
    }
}

void SpaceMarks::addTurnArcs(const ShapeId& id, const Vec3& pivot) {
    constexpr double radiusPixels = 82;
    const double radius = radiusPixels * m_camera.pixelSizeAt(pivot);
    const Vec3 sightLine = Direction::of(pivot - m_camera.eye()).value_or(Direction()).vector();
    for (const qsizetype axis : {0, 1, 2}) {
        // One that is seen edge on could not be dragged.
        if (std::abs(dot(sightLine, worldAxis(axis))) < 0.15) {
            continue;
        }
        // Each is in the quarter that is nearest to the camera, so that no two cross.
        const auto towardsCamera = [&](qsizetype other) {
            const Vec3 way = worldAxis(other % 3);
            return dot(sightLine, way) > 1e-3 ? -radius * way : radius * way;
        };
        const auto placeAt = [&](int degrees) {
            const SinCos turn = sinCos(Angle::degrees(degrees));
            return pivot + turn.cos * towardsCamera(axis + 1) + turn.sin * towardsCamera(axis + 2);
        };
        QPolygonF arc;
        for (int degrees = 15; degrees <= 75; degrees += 5) {
            arc << m_camera.toScreen(m_camera.toView(placeAt(degrees)));
        }
        const Grip grip{id, Grip::Part::Turn, axis};
        if (!isOffered(grip, placeAt(45))) {
            continue;
        }
        front().lines.push_back({arc, {faded(theme().background, 0.85), 4.5}});
        front().lines.push_back(
            {arc, {inkOfAxis(axis), (isHovered(grip) ? 3.2 : 1.8) * theme().lineWeight}, Face::Near, true, grip});
        addHandle(placeAt(45), Glyph::Form::Handle, inkOfAxis(axis), grip);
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
        if (const Grip tilt{shape.id, Grip::Part::Tilt}; isOffered(tilt, tip)) {
            addSegment(front(), base, tip, {faded(ink, 0.7), 1, true});
            addHandle(tip, Glyph::Form::Diamond, ink, tilt);
        }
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

void SpaceMarks::addHandlesOfSelection(const QList<ShapeId>& selected, const SizeHandleSource& sizeHandlesOf) {
    const Shape& lead = m_snapshot.scene().shape(selected.last());
    const std::vector<Solid> solids = placedSolidsOf(m_measured, selected);
    const Vec3 pivot = pivotOf(solids);
    const std::optional<QPointF> pixel = m_camera.pixelOf(pivot);
    if (!pixel) {
        return;
    }
    addKeyStop({lead.id}, *pixel);
    if (m_snapshot.selection.hasObserver) {
        return;
    }
    if (selected.size() == 1 && !lead.kind().traits().isAssembly) {
        addHandlesOfSolid(lead, solids.front(), sizeHandlesOf(lead));
    } else {
        // In the middle of a ring they must leave the observer free.
        const bool isAtObserver = QLineF(*pixel, m_frame.observerPixel).length() < m_frame.observerRadius;
        addMoveArrows({lead.id}, pivot, isAtObserver ? m_frame.observerRadius + 14 : 9);
        addTurnArcs(lead.id, pivot);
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
    const QList<ShapeId> selected = movableAmong(m_snapshot.scene(), m_snapshot.selection.shapes);
    const bool isAnyShown =
        std::ranges::any_of(selected, [this](const ShapeId& id) { return m_measured.isShown(id); });
    // Tab must come to several selected solids before another one takes the selection from them.
    if (isAnyShown && selected.size() > 1) {
        addHandlesOfSelection(selected, sizeHandlesOf);
    }
    std::size_t tried = 0;
    for (const Shape& shape : m_snapshot.scene().shapes) {
        if (!shape.kind().traits().hasParts() || !m_measured.isShown(shape.id)) {
            continue;
        }
        if (selected.size() == 1 && selected.first() == shape.id) {
            addHandlesOfSelection(selected, sizeHandlesOf);
        } else if (tried++ < mostKeyStops && !selected.contains(shape.id)) {
            const Solid& first = m_measured.space().solids()[m_measured.parts().indicesOf(shape.id).front()];
            if (const std::optional<QPointF> middle = m_camera.pixelOf(boundsOf(first).middle)) {
                addKeyStop({shape.id}, *middle);
            }
        }
    }
}

} // namespace steradian::app
