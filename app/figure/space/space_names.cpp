// The names of SpaceMarks.

#include "figure/space/space_marks.h"

#include "figure/theme.h"

#include <algorithm>

namespace steradian::app {
namespace {

constexpr std::size_t mostSolidsNamed = 14;

std::optional<QPointF> highestPointOf(const std::vector<QPolygonF>& lines, const QRectF& room) {
    std::optional<QPointF> top;
    for (const QPolygonF& line : lines) {
        for (const QPointF point : line) {
            top = room.contains(point) && (!top || point.y() < top->y()) ? point : top;
        }
    }
    return top;
}

/// Tells what a name would cover.
struct NameProbe {
    const SpaceFrame& frame;
    SolidsInView view;
    std::size_t solid;

    [[nodiscard]] bool isOtherAt(QPointF pixel) const {
        const std::optional<std::size_t> found = view.solidAt(pixel);
        return found && *found != solid && !frame.backdrops[*found];
    }
    [[nodiscard]] static std::array<QPointF, 4> reachOfName(QPointF centre) {
        return {centre - QPointF(20, 0), centre + QPointF(20, 0), centre - QPointF(0, 7), centre + QPointF(0, 7)};
    }

    [[nodiscard]] bool isClearAbove(QPointF top) const {
        const std::array reach = reachOfName(top - QPointF(0, 14));
        return !isOtherAt(top + QPointF(0, 3)) &&
               std::count_if(reach.begin(), reach.end(), [this](QPointF pixel) { return isOtherAt(pixel); }) < 2;
    }

    [[nodiscard]] std::optional<QPointF> placeOnFace(const std::vector<QPolygonF>& edges,
                                                     const QRectF& room) const {
        QRectF seen;
        for (const QPolygonF& line : edges) {
            seen |= line.boundingRect().adjusted(0, 0, 0.01, 0.01);
        }
        for (const double down : {0.3, 0.55, 0.8}) {
            for (const double across : {0.5, 0.3, 0.7}) {
                const QPointF place = seen.topLeft() + QPointF(across * seen.width(), down * seen.height());
                const std::array reach = reachOfName(place);
                if (room.contains(place) && std::all_of(reach.begin(), reach.end(), [this](QPointF pixel) {
                        return view.solidAt(pixel) == solid;
                    })) {
                    return place;
                }
            }
        }
        return std::nullopt;
    }
};

} // namespace

std::optional<PixelLabel> SpaceMarks::placeOfName(std::size_t solid, const SolidsInView::Parts& edges) const {
    const QRectF room = m_camera.viewport().adjusted(4, 24, -4, -4);
    const std::optional<QPointF> top = highestPointOf(edges.visible, room);
    if (!top) {
        const SolidBounds bounds = boundsOf(m_measured.space().solids()[solid]);
        const std::optional<QPointF> middle = edges.hidden.empty() ? m_camera.pixelOf(bounds.middle) : std::nullopt;
        const QPointF up(0, -0.6 * bounds.radius / m_camera.pixelSizeAt(bounds.middle));
        return middle ? std::optional(PixelLabel{*middle + up, {0, -1}}) : std::nullopt;
    }
    const NameProbe probe{m_frame, {m_measured, m_frame}, solid};
    if (probe.isClearAbove(*top)) {
        return PixelLabel{*top, {0, -1}};
    }
    if (const std::optional<QPointF> place = probe.placeOnFace(edges.visible, room)) {
        return PixelLabel{*place, {}};
    }
    // A glimpse of it has no room, and a name beside that would be taken for its neighbour's.
    const bool isWanted = solid == m_current || isHovered({m_measured.shapeOfSolid(solid).id}) ||
                          edges.hidden.size() < edges.visible.size();
    return isWanted ? std::optional(PixelLabel{*top, {0, -1}}) : std::nullopt;
}

void SpaceMarks::addNames(const std::vector<SolidsInView::Parts>& edges) {
    for (std::size_t index = 0; index < edges.size(); ++index) {
        const Shape& shape = m_measured.shapeOfSolid(index);
        const SolidBounds bounds = boundsOf(m_measured.space().solids()[index]);
        const std::optional<QPointF> middle = m_camera.pixelOf(bounds.middle);
        if (!shape.visible || (edges.size() > mostSolidsNamed && index != m_current && !isHovered({shape.id}))) {
            continue;
        }
        const double radius = bounds.radius / m_camera.pixelSizeAt(bounds.middle);
        if (middle && radius < 3) {
            m_frame.drawing.sprites.push_back(
                {*middle, {Glyph::Form::Dot, inkFor(shape.colour)}, Face::Near, Grip{shape.id}});
        }
        if (std::optional<PixelLabel> label =
                m_snapshot.view.shows(Scenery::Names) ? placeOfName(index, edges[index]) : std::nullopt) {
            label->owner = shape.id;
            label->glyph = {Glyph::Form::Name, inkFor(shape.colour), labelText(shape.name)};
            m_labels.insert(index == m_current ? m_labels.begin() : m_labels.end(), *label);
        }
    }
    if (m_feedback && m_feedback->hasKeys) {
        front().lines.push_back({m_camera.viewport().adjusted(1, 1, -1, -1),
                                 {theme().convex, 2 * theme().lineWeight},
                                 Face::Near,
                                 false});
    }
    placeLabels(m_labels, m_snapshot.view.labels.value(Projection::Space), m_frame.drawing);
    if (m_frame.map) {
        addPlatesOnMap();
    }
}

} // namespace steradian::app
