// The names of SpaceMarks.

#include "figure/space/space_marks.h"

#include "figure/theme.h"
#include "scene/kind.h"

#include <algorithm>
#include <unordered_map>

namespace steradian::app {
namespace {

constexpr std::size_t mostShapesNamed = 14;
constexpr std::size_t mostDots = 200;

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

/// The outermost assembly that has the shape among its parts, or else the shape itself.
const Shape& outermostAround(const MeasuredScene& measured, const Shape& shape) {
    const Shape* outer = &shape;
    while (measured.scene().index.hasAssemblies()) {
        const std::vector<const Shape*> users = measured.usersOf(outer->id);
        const auto next = std::find_if(users.begin(), users.end(), [](const Shape* user) {
            return user->visible && user->kind().traits().isAssembly;
        });
        if (next == users.end()) {
            break;
        }
        outer = *next;
    }
    return *outer;
}

/// A name, and the solids that it stands for.
struct NamedSolids {
    const Shape* shape;
    std::vector<std::size_t> solids;
};

/// An assembly has one name for all of its solids. The shapes that are `singledOut` have their own, and
/// the first of them comes first.
std::vector<NamedSolids> namedSolidsOf(const MeasuredScene& measured, const QList<ShapeId>& singledOut) {
    std::vector<const Shape*> singles(measured.space().solids().size());
    for (const ShapeId& id : singledOut) {
        for (const std::size_t solid : measured.parts().indicesOf(id)) {
            singles[solid] = singles[solid] != nullptr ? singles[solid] : &measured.scene().shape(id);
        }
    }
    std::vector<NamedSolids> named;
    std::unordered_map<const Shape*, std::size_t> places;
    const Shape* maker = nullptr;
    const Shape* outer = nullptr;
    for (std::size_t solid = 0; solid < singles.size(); ++solid) {
        if (!measured.isShown(solid)) {
            continue;
        }
        if (const Shape* own = &measured.makerOfSolid(solid); std::exchange(maker, own) != own) {
            outer = &outermostAround(measured, *own);
        }
        const auto [place, isNew] =
            places.try_emplace(singles[solid] != nullptr ? singles[solid] : outer, named.size());
        if (isNew) {
            named.push_back({place->first, {}});
        }
        named[place->second].solids.push_back(solid);
    }
    return named;
}

/// Returns the few of the solids that are highest on the screen, in that order.
std::vector<std::size_t> highestOf(const std::vector<std::size_t>& solids, const Space& space,
                                   const SpaceCamera& camera) {
    constexpr std::size_t mostTried = 6;
    const QRectF room = camera.viewport().adjusted(40, 40, -40, 0);
    std::vector<std::pair<double, std::size_t>> heights;
    for (const std::size_t solid : solids) {
        const std::optional<QPointF> pixel = camera.pixelOf(boundsOf(space.solids()[solid]).middle);
        heights.emplace_back(pixel && room.contains(*pixel) ? pixel->y() : room.bottom(), solid);
    }
    const auto end = heights.begin() + static_cast<std::ptrdiff_t>(std::min(mostTried, heights.size()));
    std::partial_sort(heights.begin(), end, heights.end());
    std::vector<std::size_t> highest;
    std::transform(heights.begin(), end, std::back_inserter(highest), [](const auto& each) { return each.second; });
    return highest;
}

/// A solid that is too small to see gets a dot.
void addDots(Drawing& drawing, const NamedSolids& named, const MeasuredScene& measured, const SpaceCamera& camera) {
    for (const std::size_t solid :
         std::span(named.solids).first(named.solids.size() <= mostDots ? named.solids.size() : 0)) {
        const SolidBounds bounds = boundsOf(measured.space().solids()[solid]);
        const std::optional<QPointF> middle = camera.pixelOf(bounds.middle);
        if (middle && bounds.radius < 3 * camera.pixelSizeAt(bounds.middle)) {
            drawing.sprites.push_back({*middle,
                                       {Glyph::Form::Dot, inkFor(measured.shapeOfSolid(solid).colour)},
                                       Face::Near,
                                       Grip{measured.makerOfSolid(solid).id}});
        }
    }
}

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
    const bool isWanted = m_measured.isPartOf(solid, m_snapshot.selection.current()) ||
                          isHovered({m_measured.makerOfSolid(solid).id}) ||
                          edges.hidden.size() < edges.visible.size();
    return isWanted ? std::optional(PixelLabel{*top, {0, -1}}) : std::nullopt;
}

void SpaceMarks::addNames(const std::vector<SolidsInView::Parts>& edges) {
    const ShapeId current = m_snapshot.selection.current();
    const ShapeId hovered = m_feedback ? m_feedback->hovered.value_or(Grip()).shape : ShapeId();
    const std::vector<NamedSolids> named = namedSolidsOf(m_measured, {current, hovered});
    for (const NamedSolids& each : named) {
        const Shape& shape = *each.shape;
        if (named.size() > mostShapesNamed && shape.id != current && shape.id != hovered) {
            continue;
        }
        addDots(m_frame.drawing, each, m_measured, m_camera);
        if (!m_snapshot.view.shows(Scenery::Names)) {
            continue;
        }
        for (const std::size_t solid : highestOf(each.solids, m_measured.space(), m_camera)) {
            if (std::optional<PixelLabel> label = placeOfName(solid, edges[solid])) {
                label->owner = shape.id;
                label->glyph = {Glyph::Form::Name, inkFor(shape.colour), labelText(shape.name)};
                m_labels.insert(shape.id == current ? m_labels.begin() : m_labels.end(), *label);
                break;
            }
        }
    }
    if (m_feedback && m_feedback->hasKeys) {
        front().lines.push_back({m_camera.viewport().adjusted(1, 1, -1, -1),
                                 {theme().convex, 2 * theme().lineWeight},
                                 Face::Near,
                                 false});
    }
    const std::size_t firstLabel = m_frame.drawing.sprites.size();
    placeLabels(m_labels, m_snapshot.view.labels.value(Projection::Space), m_frame.drawing);
    if (m_frame.map) {
        addPlatesOnMap();
    } else {
        setOffFromSolids(std::span(m_frame.drawing.sprites).subspan(firstLabel));
    }
}

void SpaceMarks::addPlate(const Sprite& label) {
    const QRectF plate = label.glyph.bounds().adjusted(-1, -1, 1, 1).translated(label.position);
    front().fills.push_back({{QPolygonF(plate)}, faded(theme().background, 0.9)});
}

void SpaceMarks::setOffFromSolids(std::span<Sprite> labels) {
    const SolidsInView view(m_measured, m_frame);
    for (Sprite& label : labels) {
        if (label.glyph.form != Glyph::Form::Name && label.glyph.form != Glyph::Form::Caption) {
            continue;
        }
        const QRectF box = label.glyph.bounds().translated(label.position);
        const auto isOverSolid = [&](const QRectF& area, bool countsBackdrops) {
            const QPointF half(area.width() / 2, 0);
            const std::array pixels{area.center(),   area.center() - half, area.center() + half, area.topLeft(),
                                    area.topRight(), area.bottomLeft(),    area.bottomRight()};
            return std::ranges::any_of(pixels, [&](QPointF pixel) {
                const std::optional<std::size_t> solid = view.solidAt(pixel);
                return solid && (countsBackdrops || !m_frame.backdrops[*solid]);
            });
        };
        // Grey is lost even between solids, among their rays and edges.
        const bool isGrey = label.glyph.colour == theme().quiet;
        const QRectF area = isGrey ? box.adjusted(-6, -6, 6, 6) : box.adjusted(4, 7, -4, -7);
        if (isGrey && isOverSolid(area, true)) {
            label.glyph.colour = theme().ink;
        }
        if (isOverSolid(area, false)) {
            addPlate(label);
        }
    }
}

} // namespace steradian::app
