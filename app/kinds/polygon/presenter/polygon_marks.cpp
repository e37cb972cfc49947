#include "kinds/polygon/presenter/polygon_presenter.h"

#include "figure/theme.h"
#include "kinds/loops/presenter/loop_marks.h"
#include "scene/reframing.h"

#include <steradian/corners.h>

#include <algorithm>

namespace steradian::app {
namespace {

constexpr double leastHandleSpacingPixels = 9;
constexpr double leastSplittablePixels = 44;

/// Of a polygon with many vertices, only those that have a square of the view to themselves.
std::vector<bool> distinctVertices(const std::vector<Direction>& vertices, const Camera& camera) {
    constexpr std::size_t few = 400;
    constexpr double squarePixels = 12;
    std::vector<bool> distinct(vertices.size(), vertices.size() <= few);
    if (vertices.size() <= few) {
        return distinct;
    }
    constexpr std::size_t empty = std::numeric_limits<std::size_t>::max();
    constexpr std::size_t crowded = empty - 1;
    const QRectF view = camera.viewport();
    const auto squares = [](double pixels) { return static_cast<std::size_t>(pixels / squarePixels); };
    const std::size_t columns = squares(view.width()) + 3;
    std::vector<std::size_t> occupants(columns * (squares(view.height()) + 3), empty);
    for (std::size_t vertex = 0; vertex < vertices.size(); ++vertex) {
        const QPointF pixel = camera.toScreen(vertices[vertex].vector());
        if (view.contains(pixel) && camera.faceOf(vertices[vertex].vector()) == Face::Near) {
            std::size_t& occupant = occupants[(squares(pixel.y()) + 1) * columns + squares(pixel.x()) + 1];
            occupant = occupant == empty ? vertex : crowded;
        }
    }
    for (std::size_t square = columns; square + columns < occupants.size(); ++square) {
        const std::array around{square - 1, square + 1, square - columns, square + columns};
        if (occupants[square] < crowded &&
            std::none_of(
                around.begin(), around.end(), [&](std::size_t next) { return occupants[next] == crowded; })) {
            distinct[occupants[square]] = true;
        }
    }
    return distinct;
}

/// A polygon's vertices without their repeats, whatever its edges are.
struct Corners {
    const std::vector<Direction>& places;
    std::function<std::size_t(std::size_t)> givenIndex;
    /// Of the edge from one of them to the next.
    std::function<Direction(std::size_t)> middleAfter;
};

void addVertexHandles(ShapeMarks& marks, const Corners& polygon) {
    const std::vector<Direction>& vertices = polygon.places;
    const Selection& selection = marks.snapshot().selection;
    const double pixel = marks.pixels(1).inRadians();
    const auto pixelsTo = [&](std::size_t from, std::size_t to) {
        return norm(vertices[from].vector() - vertices[to % vertices.size()].vector()) / pixel;
    };
    if (!marks.context().feedback) {
        return;
    }
    const std::vector<bool> distinct = distinctVertices(vertices, marks.camera());
    const qsizetype selected = selection.current() == marks.shape().id ? selection.vertex.value_or(-1) : -1;
    for (std::size_t vertex = 0; vertex < vertices.size(); ++vertex) {
        const bool chosen = selected == static_cast<qsizetype>(polygon.givenIndex(vertex));
        if (!chosen && !distinct[vertex]) {
            continue;
        }
        const double ahead = pixelsTo(vertex, vertex + 1);
        if (chosen || std::max(ahead, pixelsTo(vertex, vertex + vertices.size() - 1)) > leastHandleSpacingPixels) {
            marks.addHandle(vertices[vertex], marks.isSelected() ? Glyph::Form::Square : Glyph::Form::Dot,
                            marks.grip(Grip::Part::Vertex, polygon.givenIndex(vertex)), chosen);
        }
        if (marks.isSelected() && ahead > leastSplittablePixels) {
            // A repeated vertex ends where the next begins.
            const std::size_t next = (vertex + 1) % vertices.size();
            const std::size_t start = next == 0 ? polygon.givenIndex(vertex) : polygon.givenIndex(next) - 1;
            marks.addHandle(polygon.middleAfter(vertex), Glyph::Form::Plus,
                            marks.grip(Grip::Part::EdgeMiddle, start));
        }
    }
}

/// `crossings` count their edges as the vertices were given.
void drawPolygon(ShapeMarks& marks, const Corners& corners, const std::vector<SelfCrossing>& crossings,
                 const std::function<Loop()>& path) {
    Patch& patch = marks.addPatch(ShapeMarks::Layering::Base);
    patch.wall = faded(patch.wall, ShapeMarks::broadWallOpacity);
    if (!crossings.empty()) {
        addCrossedLoop(marks, path());
        const FrameChange change = changeToScene(marks.snapshot().scene(), marks.shape());
        for (const std::size_t vertex : {crossings.front().firstEdge, crossings.front().secondEdge}) {
            const Coordinates& place =
                marks.shape().geometry.get<PolygonShape>().vertices[static_cast<qsizetype>(vertex)];
            marks.figure().labels.push_back({change(directionOf(place).vector()),
                                             {},
                                             {Glyph::Form::Caption, theme().warning, QString::number(vertex + 1)}});
        }
    }
    for (const SelfCrossing& crossing : crossings) {
        addCross(marks, crossing.point);
    }
    if (corners.places.size() <= mostLoopRays) {
        for (const Direction& vertex : corners.places) {
            marks.addRay(vertex, {faded(toQColor(marks.shape().colour), 0.5), 1});
        }
    }
    addVertexHandles(marks, corners);
    marks.addKeyStop(marks.grip(Grip::Part::Inside), meanDirection(corners.places));
    marks.addName(namePlaceInside(marks.context(), marks.shape()));
}

class PolygonOverlays : public LoopAnnotator {
public:
    using LoopAnnotator::LoopAnnotator;

    void add(const MeasuredPolygon& measured) {
        const Polygon& polygon = measured.shape;
        const std::vector<Direction>& vertices = polygon.vertices();
        const std::size_t count = vertices.size();
        const std::size_t step = polygon.insideIsLeft() ? 1 : count - 1;
        const Symbol& lit = figure().highlight;
        for (std::size_t vertex = 0; vertex < count && measured.crossings.empty(); ++vertex) {
            const auto index = static_cast<qsizetype>(polygon.givenIndex(vertex));
            if (count > mostTurnsMarked && index != lit.index) {
                continue;
            }
            const std::array triangle{vertices[(vertex + count - step) % count], vertices[vertex],
                                      vertices[(vertex + step) % count]};
            const bool hasRoom = angleBetween(triangle[1], triangle[2]) >= pixels(leastMarkedPixels);
            addTurn(Pose::facing(triangle[1], -triangle[0]), cornerAt(polygon, vertex).turn.value, index, hasRoom);
            if (index == (lit.index >= 0 ? lit.index : snapshot().selection.vertex.value_or(0))) {
                addEq18(triangle, index);
            }
        }
    }

private:
    /// a, b and c are the cosines of a vertex's triangle's sides, and d is the volume that its three rays span.
    void addEq18(const std::array<Direction, 3>& triangle, qsizetype index) const {
        const auto addSide = [&](const char* name, const Direction& from, const Direction& to) {
            mark({name, shape().id, index}, false, [&] {
                figure().strokes.push_back({{Arc::between(from, to)}, {theme().ink, 2}});
                addLabel(Pose::facing(from, to).advanced(angleBetween(from, to) / 2).turned(-quarterTurn),
                         {Glyph::Form::Symbol, theme().ink, numbered(name, index)});
            });
        };
        addSide("a", triangle[2], triangle[0]);
        addSide("b", triangle[0], triangle[1]);
        addSide("c", triangle[1], triangle[2]);
        mark({"d", shape().id, index}, false, [&] {
            for (const Direction& corner : triangle) {
                figure().rays.push_back({{}, corner.vector(), {theme().ink, 1.6}, Ray::Depth::InFront, true});
            }
            figure().labels.push_back(
                {0.6 * triangle[1].vector(), {}, {Glyph::Form::Symbol, theme().ink, numbered("d", index)}});
        });
    }
};

} // namespace

void drawShape(const MeasuredPolygon& measured, ShapeMarks& marks) {
    const Polygon& polygon = measured.shape;
    const std::vector<Direction>& vertices = polygon.vertices();
    std::vector<SelfCrossing> asGiven;
    asGiven.reserve(measured.crossings.size());
    for (const auto& [first, second, point] : measured.crossings) {
        asGiven.push_back({polygon.givenIndex(first), polygon.givenIndex(second), point});
    }
    drawPolygon(
        marks,
        {vertices, [&](std::size_t vertex) { return polygon.givenIndex(vertex); },
         [&](std::size_t vertex) { return midpoint(vertices[vertex], vertices[(vertex + 1) % vertices.size()]); }},
        asGiven, [&] { return boundary(polygon).front(); });
}

void drawShape(const MeasuredLonLatPolygon& measured, ShapeMarks& marks) {
    const LonLatPolygon& polygon = measured.shape;
    drawPolygon(marks,
                {measured.corners, [&](std::size_t corner) { return measured.givenIndices[corner]; },
                 [&](std::size_t corner) {
                     const LonLat& next =
                         polygon.vertices()[measured.givenIndices[(corner + 1) % measured.corners.size()]];
                     const LonLatEdge edge =
                         LonLatEdge::between(polygon.vertices()[measured.givenIndices[corner]], next);
                     return polygon.frameChange()(Direction(edge.at(0.5)));
                 }},
                polygon.selfCrossings(), [&] { return pathOf(polygon); });
}

/// Its only mark is the edge that is pointed at in the working.
OverlayChoice overlayChoiceOf(const MeasuredLonLatPolygon& /*measured*/) {
    return {};
}

void drawOverlaysOf(const MeasuredLonLatPolygon& measured, const MarkContext& context, const Shape& owner) {
    const Symbol& lit = context.figure.highlight;
    if (lit.index >= 0 && lit.index < std::ssize(measured.shape.vertices()) &&
        lit.matches({"edge", owner.id, lit.index})) {
        const LonLatEdge edge = measured.shape.edge(static_cast<std::size_t>(lit.index));
        context.figure.strokes.push_back(
            {measured.shape.frameChange()(arcsOf(edge)), {inkFor(owner.colour), 2.4}, Stroke::Role::Subject, lit});
    }
}

OverlayChoice overlayChoiceOf(const MeasuredPolygon& measured) {
    return {Overlay::Delta, measured.crossings.empty()};
}

void drawOverlaysOf(const MeasuredPolygon& measured, const MarkContext& context, const Shape& owner) {
    PolygonOverlays(context, owner).add(measured);
}

} // namespace steradian::app
