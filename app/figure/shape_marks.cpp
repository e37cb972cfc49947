#include "figure/shape_marks.h"

#include "figure/theme.h"
#include "model/overloaded.h"
#include "model/palette.h"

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

class ShapeMarks {
public:
    ShapeMarks(const MarkContext& context, const Shape& shape, bool explained)
        : m_context(context), m_figure(context.figure), m_shape(shape),
          m_measurement(context.document.measured().of(shape.id)), m_ink(inkFor(shape.colour)),
          m_selected(context.feedback && context.document.selection().shapes.contains(shape.id)),
          m_explained(explained) {}

    void add(const MeasuredCone& measured) {
        const Cone& cone = measured.shape;
        Patch& patch = addPatch(Layering::Base);
        patch.wall = faded(patch.wall, cone.halfAngle > Angle::degrees(60) ? broadWallOpacity : 1);
        patch.outlineGrip = grip(Part::Rim);
        patch.outline.width += isHovered(grip(Part::Rim)) ? 2 : 0;

        addRay(cone.axis, {m_ink, 1.3});
        if (!addHandle(cone.axis, Form::Handle, grip(Part::Axis))) {
            m_figure.markers.push_back({cone.axis.vector(), {Form::Dot, m_ink}});
        }
        const bool roomInside = cone.halfAngle > pixels(70);
        const Pose outwards = awayFromNeighbour(cone);
        addName(outwards.advanced(roomInside ? std::min(cone.halfAngle / 2, Angle::degrees(16)) : cone.halfAngle));
    }

    void add(const MeasuredSegment& measured) {
        const Segment& segment = measured.shape;
        addPatch(Layering::Over);
        const Pose axis = poseOf(segment);
        if (!m_measurement.boundary.empty()) {
            const Angle near = std::max(segment.gamma, -segment.cone.halfAngle);
            addName(axis.advanced((near + segment.cone.halfAngle) / 2), Placing::OnAnchor);
        }
        if (m_selected) {
            // The roll handle stands off the rim, where the tilt handle may be.
            const Angle stalk = std::max(segment.cone.halfAngle, segment.gamma);
            const Pose foot = axis.advanced(std::min(stalk, segment.gamma + quarterTurn));
            m_figure.strokes.push_back({{Arc::ahead(foot, pixels(26))}, {m_ink, 1.4}});
            addHandle(foot.ahead(pixels(26)), Form::Handle, grip(Part::Roll));
            addHandle(axis.ahead(segment.gamma), Form::Diamond, grip(Part::Tilt));
        }
    }

    void add(const MeasuredPolygon& measured) {
        const std::vector<Direction>& vertices = measured.shape.vertices();
        Patch& patch = addPatch(Layering::Base);
        patch.wall = faded(patch.wall, broadWallOpacity);
        if (!measured.crossings.empty()) {
            patch.tint = QColor();
        }
        for (const SelfCrossing& crossing : measured.crossings) {
            m_figure.markers.push_back({crossing.point.vector(), {Form::Cross, theme::warning}});
        }
        if (vertices.size() <= mostVertexRays) {
            for (const Direction& vertex : vertices) {
                addRay(vertex, {faded(m_shape.colour, 0.5), 1});
            }
        }
        addVertexHandles(measured.shape);

        const Direction mean = meanDirection(vertices);
        const bool roomInside = angleBetween(mean, vertices.front()) > pixels(30) && contains(measured.shape, mean);
        if (roomInside && measured.crossings.empty()) {
            addName(Pose::facingNorth(mean), Placing::OnAnchor);
        } else {
            const Direction edge = midpoint(vertices[0], vertices[1]);
            addName(
                Pose::facing(edge, vertices[1]).turned(measured.shape.insideIsLeft() ? quarterTurn : -quarterTurn));
        }
    }

    void add(const MeasuredPair& measured) {
        Patch& patch = addPatch(Layering::Over);
        const bool showsSegments = m_explained && m_context.document.view().overlays.testFlag(Overlay::Segments);
        const auto& construction = measured.construction;
        if (showsSegments && construction && !construction->inverted[0] && !construction->inverted[1]) {
            // The segments' tints take the place of its own, and its hatching must lie over them.
            patch.tint = QColor();
        }
    }

private:
    enum class Layering { Base, Over };
    enum class Placing { Beside, OnAnchor };

    [[nodiscard]] Angle pixels(double count) const { return m_context.camera.pixels(count); }
    [[nodiscard]] Grip grip(Part part, std::size_t index = 0) const {
        return {m_shape.id, part, static_cast<qsizetype>(index)};
    }
    [[nodiscard]] bool isHovered(const Grip& candidate) const {
        return m_context.feedback && m_context.feedback->hovered == candidate;
    }

    Patch& addPatch(Layering layering) {
        const double hover = isHovered(grip(Part::Inside)) ? 0.14 : 0;
        Patch patch{m_measurement.boundary, [&measurement = m_measurement](const Direction& direction) {
                        return measurement.contains(direction);
                    }};
        patch.insideGrip = grip(Part::Inside);
        if (layering == Layering::Base) {
            patch.tint = faded(tinted(m_shape.colour, 0.62), 0.4 + hover);
            patch.outline = {m_shape.colour, m_selected ? 3.2 : 2.2};
            patch.wall = m_shape.colour;
        } else {
            // Almost opaque: blue and orange showing through each other would be mud.
            patch.tint = faded(tinted(m_shape.colour, 0.38 + hover), 0.92);
            patch.hatch = m_shape.is<IntersectionShape>() ? faded(m_ink, 0.42) : QColor();
            const bool operandsShowIt =
                m_shape.is<IntersectionShape>() &&
                std::all_of(m_shape.operands.begin(), m_shape.operands.end(),
                            [&](const ShapeId& id) { return m_context.document.scene().shape(id).visible; });
            patch.outline = {m_shape.colour, operandsShowIt ? 0 : 2.2};
        }
        return m_figure.patches.emplace_back(std::move(patch));
    }

    void addRay(const Direction& end, const Pen& pen) {
        if (!m_context.camera.isCloseUp()) {
            m_figure.rays.push_back({{0, 0, 0}, end.vector(), pen});
        }
    }

    /// False in an export, which has no handles.
    bool addHandle(const Direction& position, Form form, const Grip& taken, bool selected = false) {
        if (m_context.feedback) {
            m_figure.markers.push_back({position.vector(), {form, m_ink, {}, selected || isHovered(taken)}, taken});
        }
        return m_context.feedback.has_value();
    }

    void addName(const Pose& place, Placing placing = Placing::Beside) {
        m_figure.labels.push_back({place.position().vector(),
                                   placing == Placing::Beside ? place.forward() : Vec3{0, 0, 0},
                                   {Form::Name, m_ink, labelText(m_shape.name)}});
    }

    /// The side of a cone's axis on which no construction is drawn.
    [[nodiscard]] Pose awayFromNeighbour(const Cone& cone) const {
        const Scene& scene = m_context.document.scene();
        for (const Shape& user : scene.shapes) {
            const qsizetype position = user.operands.indexOf(m_shape.id);
            if (position >= 0 && user.is<IntersectionShape>()) {
                return Pose::facing(cone.axis, -coneOf(scene, user.operands[1 - position]).axis);
            }
            if (position >= 0 && user.is<SegmentShape>()) {
                return poseOf(m_context.document.measured().detail<MeasuredSegment>(user.id).shape)
                    .turned(halfTurn);
            }
        }
        return Pose::facingNorth(cone.axis);
    }

    void addVertexHandles(const Polygon& polygon) {
        const std::vector<Direction>& vertices = polygon.vertices();
        const Selection& selection = m_context.document.selection();
        const double pixel = pixels(1).inRadians();
        const auto pixelsTo = [&](std::size_t from, std::size_t to) {
            return norm(vertices[from].vector() - vertices[to % vertices.size()].vector()) / pixel;
        };
        for (std::size_t vertex = 0; vertex < vertices.size(); ++vertex) {
            const Grip taken = grip(Part::Vertex, polygon.givenIndex(vertex));
            const bool chosen = selection.current() == m_shape.id && selection.vertex == taken.index;
            const double ahead = pixelsTo(vertex, vertex + 1);
            if (chosen ||
                std::max(ahead, pixelsTo(vertex, vertex + vertices.size() - 1)) > leastHandleSpacingPixels) {
                addHandle(vertices[vertex], m_selected ? Form::Square : Form::Dot, taken, chosen);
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
    std::visit([&](const auto& detail) { marks.add(detail); }, context.document.measured().of(shape.id).detail);
}

} // namespace steradian::app
