#include "figure/shape_marks.h"

#include "figure/name_places.h"
#include "figure/theme.h"

#include <algorithm>

namespace steradian::app {
namespace {

using Form = Glyph::Form;
using Part = Grip::Part;

constexpr std::size_t mostVertexRays = 24;
constexpr double leastHandleSpacingPixels = 9;
/// For walls that cover much of the sphere, and would be taken for the patch.
constexpr double broadWallOpacity = 0.55;
constexpr double leastSplittablePixels = 44;

/// Of a polygon with many vertices, only those that have a square of the view to themselves.
std::vector<bool> distinctVertices(const std::vector<Direction>& vertices, const Camera& camera) {
    constexpr std::size_t few = 100;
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

class ShapeMarks {
public:
    ShapeMarks(const MarkContext& context, const Shape& shape, bool explained)
        : m_context(context), m_figure(context.figure), m_shape(shape),
          m_measurement(context.snapshot.measured.of(shape.id)), m_ink(inkFor(shape.colour)),
          m_selected(context.feedback && context.snapshot.selection.shapes.contains(shape.id)),
          m_explained(explained) {}

    void add(const MeasuredCone& measured) {
        const Cone& cone = measured.shape;
        Patch& patch = addPatch(Layering::Base);
        patch.wall = faded(patch.wall, cone.halfAngle > Angle::degrees(60) ? broadWallOpacity : 1);
        patch.outlineGrip = grip(Part::Rim);
        patch.outline.width += isHovered(grip(Part::Rim)) ? 2 : 0;

        addRay(cone.axis, {m_ink, 1.3});
        if (!addHandle(cone.axis, Form::Handle, grip(Part::Axis)) && isShownAt(cone.axis)) {
            m_figure.markers.push_back({cone.axis.vector(), {Form::Dot, m_ink}});
        }
        // Up and to the right on the screen, so that each arrow key moves the rim.
        const Camera& camera = m_context.camera;
        addKeyStop(grip(Part::Rim),
                   Pose::facing(cone.axis, Direction::along(camera.right() + camera.up())).ahead(cone.halfAngle));
        addName(namePlaceOfCone(m_context, m_shape));
    }

    void add(const MeasuredSegment& measured) {
        const Segment& segment = measured.shape;
        addPatch(Layering::Over);
        const Pose axis = poseOf(segment);
        if (!m_measurement.boundary.empty()) {
            const Angle near = std::max(segment.gamma, -segment.cone.halfAngle);
            addName(NamePlace::on(axis.ahead((near + segment.cone.halfAngle) / 2)));
        }
        // The roll handle stands off the rim, where the tilt handle may be.
        const Angle stalk = std::max(segment.cone.halfAngle, segment.gamma);
        const Pose foot = axis.advanced(std::min(stalk, segment.gamma + quarterTurn));
        if (m_selected) {
            m_figure.strokes.push_back({{Arc::ahead(foot, pixels(26))}, {m_ink, 1.4}});
            addHandle(foot.ahead(pixels(26)), Form::Handle, grip(Part::Roll));
            addHandle(axis.ahead(segment.gamma), Form::Diamond, grip(Part::Tilt));
        } else {
            addKeyStop(grip(Part::Roll), foot.ahead(pixels(26)));
            addKeyStop(grip(Part::Tilt), axis.ahead(segment.gamma));
        }
    }

    void add(const MeasuredPolygon& measured) {
        const std::vector<Direction>& vertices = measured.shape.vertices();
        Patch& patch = addPatch(Layering::Base);
        patch.wall = faded(patch.wall, broadWallOpacity);
        if (!measured.crossings.empty()) {
            addCrossedLoop(measured.shape);
            for (const std::size_t edge :
                 {measured.crossings.front().firstEdge, measured.crossings.front().secondEdge}) {
                m_figure.labels.push_back(
                    {vertices[edge].vector(),
                     {},
                     {Form::Caption, theme().warning, QString::number(measured.shape.givenIndex(edge) + 1)}});
            }
        }
        for (const SelfCrossing& crossing : measured.crossings) {
            addCross(crossing.point);
        }
        if (vertices.size() <= mostVertexRays) {
            for (const Direction& vertex : vertices) {
                addRay(vertex, {faded(m_shape.colour, 0.5), 1});
            }
        }
        addVertexHandles(measured.shape);
        addKeyStop(grip(Part::Inside), meanDirection(vertices));
        addName(namePlaceInside(m_context, m_shape));
    }

    void add(const MeasuredCurve& measured) {
        const Curve& curve = measured.shape;
        Patch& patch = addPatch(Layering::Base);
        patch.wall = faded(patch.wall, broadWallOpacity);
        if (!measured.crossings.empty()) {
            addCrossedLoop(curve.outline());
        }
        for (const Direction& crossing : measured.crossings) {
            addCross(crossing);
        }
        for (std::size_t ray = 0; ray < mostVertexRays; ++ray) {
            addRay(curve.pointAt(static_cast<double>(ray) / mostVertexRays).s, {faded(m_shape.colour, 0.3), 1});
        }
        addKeyStop(grip(Part::Inside), meanDirection(curve.outline().vertices()));
        if (m_explained && m_context.snapshot.view.overlays.testFlag(Overlay::Vectors)) {
            addHandle(curve.pointAt(std::get<CurveShape>(m_shape.geometry).marker).s, Form::Handle,
                      grip(Part::Marker));
        }
        addName(namePlaceInside(m_context, m_shape));
    }

    void add(const MeasuredRegion& /*measured*/) {
        addPatch(Layering::Over).outline = {m_ink, m_selected ? 3.4 : 2.4};
        if (m_explained) {
            addName(namePlaceInside(m_context, m_shape));
        }
    }

    void add(const MeasuredPair& measured) {
        Patch& patch = addPatch(Layering::Over);
        const bool showsSegments = m_explained && m_context.snapshot.view.overlays.testFlag(Overlay::Segments);
        const auto& construction = measured.construction;
        if (showsSegments && construction && !construction->inverted[0] && !construction->inverted[1]) {
            // The segments' tints take the place of its own, and its hatching must lie over them.
            patch.tint = QColor();
        }
    }

private:
    enum class Layering { Base, Over };

    [[nodiscard]] Angle pixels(double count) const { return m_context.camera.pixels(count); }
    [[nodiscard]] Grip grip(Part part, std::size_t index = 0) const {
        return {m_shape.id, part, static_cast<qsizetype>(index)};
    }
    [[nodiscard]] bool isHovered(const Grip& candidate) const {
        return m_context.feedback && m_context.feedback->hovered == candidate;
    }

    [[nodiscard]] bool showsDepth() const {
        return !m_context.isCrowded || (m_selected && m_context.snapshot.selection.current() == m_shape.id) ||
               (m_context.feedback && m_context.feedback->hovered &&
                m_context.feedback->hovered->shape == m_shape.id);
    }

    [[nodiscard]] bool isShownAt(const Direction& place) const {
        return showsDepth() || m_context.camera.faceOf(place.vector()) == Face::Near;
    }

    [[nodiscard]] bool isUnderUnion() const {
        const QList<Shape>& shapes = m_context.snapshot.scene().shapes;
        return std::any_of(shapes.begin(), shapes.end(), [&](const Shape& user) {
            const auto* combined = std::get_if<CombinedShape>(&user.geometry);
            return user.visible && combined != nullptr && combined->operation == Operation::Union &&
                   user.operands.contains(m_shape.id);
        });
    }

    Patch& addPatch(Layering layering) {
        const Symbol omega{"Omega", m_shape.id};
        // Under the pointer the tint says enough; it is from the working that the shape must be pointed out.
        const bool isLit =
            m_figure.highlight.matches(omega) && !(m_context.feedback && m_context.feedback->isOverView);
        for (std::size_t loop = 0; isLit && loop < m_measurement.boundary.size(); ++loop) {
            m_figure.strokes.push_back({m_measurement.boundary[loop], {m_ink, 2.4}, Stroke::Role::Subject, omega});
        }
        const double hover = isLit || isHovered(grip(Part::Inside)) ? 0.14 : 0;
        Patch patch{m_measurement.boundary, [&measurement = m_measurement](const Direction& direction) {
                        return measurement.contains(direction);
                    }};
        patch.insideGrip = grip(Part::Inside);
        if (layering == Layering::Base) {
            patch.tint = faded(tinted(m_shape.colour, 0.62), 0.4 + hover);
            patch.outline = {outlineFor(m_shape.colour), m_selected ? 3.2 : 2.2};
            patch.wall = showsDepth() ? m_shape.colour : QColor();
            patch.isNearOnly = !showsDepth();
            if (patch.isNearOnly && isUnderUnion()) {
                patch.tint = QColor(); // The union's would hide it.
            }
        } else {
            // Almost opaque: blue and orange showing through each other would be mud.
            patch.tint = faded(tinted(m_shape.colour, 0.38 + hover), 0.92);
            patch.hatch = m_shape.is<CombinedShape>() ? faded(m_ink, 0.42) : QColor();
            const bool operandsShowIt =
                m_context.snapshot.scene().isConePair(m_shape) &&
                std::all_of(m_shape.operands.begin(), m_shape.operands.end(),
                            [&](const ShapeId& id) { return m_context.snapshot.scene().shape(id).visible; });
            patch.outline = {outlineFor(m_shape.colour), operandsShowIt ? 0 : 2.2};
        }
        return m_figure.patches.emplace_back(std::move(patch));
    }

    void addRay(const Direction& end, const Pen& pen) {
        if (!m_context.camera.isCloseUp() && showsDepth()) {
            m_figure.rays.push_back({{0, 0, 0}, end.vector(), pen});
        }
    }

    void addKeyStop(const Grip& taken, const Direction& place) {
        m_figure.keyStops.push_back({taken, place});
        if (m_context.feedback && m_context.feedback->keyed == taken) {
            m_figure.markers.push_back({place.vector(), {Form::Ring, theme().ink}});
        }
    }

    /// False in an export, which has no handles.
    bool addHandle(const Direction& position, Form form, const Grip& taken, bool selected = false) {
        if (m_context.feedback) {
            if (isShownAt(position)) {
                m_figure.markers.push_back(
                    {position.vector(), {form, m_ink, {}, selected || isHovered(taken)}, taken});
            }
            addKeyStop(taken, position);
        }
        return m_context.feedback.has_value();
    }

    void addName(const std::optional<NamePlace>& place) {
        if (place && isShownAt(place->anchor)) {
            m_figure.labels.push_back(
                {place->anchor.vector(), place->away, {Form::Name, m_ink, labelText(m_shape.name)}});
        }
    }

    /// A loop that runs back over itself meets itself all along, and the marks must not pile up.
    void addCross(const Direction& place) {
        const auto isNear = [&](const Marker& marker) {
            return marker.glyph.form == Form::Cross &&
                   norm(marker.position - place.vector()) < pixels(24).inRadians();
        };
        if (std::none_of(m_figure.markers.begin(), m_figure.markers.end(), isNear)) {
            m_figure.markers.push_back({place.vector(), {Form::Cross, theme().warning}});
        }
    }

    /// The even-odd rule drops edges that are doubled, but they are still the user's.
    void addCrossedLoop(const Polygon& polygon) {
        m_figure.patches.back().outline.width = 0;
        m_figure.strokes.push_back(
            {boundary(polygon).front(), {outlineFor(m_shape.colour), m_selected ? 3.2 : 2.2}});
    }

    void addVertexHandles(const Polygon& polygon) {
        const std::vector<Direction>& vertices = polygon.vertices();
        const Selection& selection = m_context.snapshot.selection;
        const double pixel = pixels(1).inRadians();
        const auto pixelsTo = [&](std::size_t from, std::size_t to) {
            return norm(vertices[from].vector() - vertices[to % vertices.size()].vector()) / pixel;
        };
        if (!m_context.feedback) {
            return;
        }
        const std::vector<bool> distinct = distinctVertices(vertices, m_context.camera);
        const qsizetype selected = selection.current() == m_shape.id ? selection.vertex.value_or(-1) : -1;
        for (std::size_t vertex = 0; vertex < vertices.size(); ++vertex) {
            const bool chosen = selected == static_cast<qsizetype>(polygon.givenIndex(vertex));
            if (!chosen && !distinct[vertex]) {
                continue;
            }
            const double ahead = pixelsTo(vertex, vertex + 1);
            if (chosen ||
                std::max(ahead, pixelsTo(vertex, vertex + vertices.size() - 1)) > leastHandleSpacingPixels) {
                addHandle(vertices[vertex], m_selected ? Form::Square : Form::Dot,
                          grip(Part::Vertex, polygon.givenIndex(vertex)), chosen);
            }
            if (m_selected && ahead > leastSplittablePixels) {
                // A repeated vertex ends where the next begins.
                const std::size_t next = (vertex + 1) % vertices.size();
                const std::size_t start = next == 0 ? polygon.givenIndex(vertex) : polygon.givenIndex(next) - 1;
                addHandle(midpoint(vertices[vertex], vertices[next]), Form::Plus, grip(Part::EdgeMiddle, start));
            }
        }
    }

    const MarkContext& m_context;
    Figure& m_figure;
    const Shape& m_shape;
    const Measurement& m_measurement;
    QColor m_ink;
    bool m_selected;
    bool m_explained;
};

} // namespace

void addShape(const MarkContext& context, const Shape& shape, bool explained) {
    ShapeMarks marks(context, shape, explained);
    std::visit([&](const auto& detail) { marks.add(detail); }, context.snapshot.measured.of(shape.id).detail);
}

} // namespace steradian::app
