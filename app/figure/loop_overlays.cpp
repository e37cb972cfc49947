#include "figure/annotator.h"

#include "figure/theme.h"

#include <steradian/corners.h>

#include <algorithm>

namespace steradian::app {
namespace {

class LoopOverlays : public Annotator {
public:
    using Annotator::Annotator;

    void add(const auto& /*ofAnotherKind*/) {}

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

    void add(const MeasuredCurve& measured) {
        const Curve& curve = measured.shape;
        const CurvePoint point = curve.pointAt(std::get<CurveShape>(shape().geometry).marker);
        if (!camera().isCloseUp()) {
            mark({"L", shape().id}, isOn(Overlay::SpaceCurve), [&] { addSpaceCurve(curve, point); });
        }
        if (isOn(Overlay::Curvature)) {
            addCurvatureColours(curve);
        }
        mark({"kappa", shape().id}, false,
             [&] { figure().strokes.push_back({boundary(curve).front(), {ink(), 2.4}}); });
        const std::vector<CurveCorner> corners = curve.terms().corners;
        for (std::size_t index = 0; index < corners.size() && measured.crossings.empty(); ++index) {
            addTurn(corners[index].arrival, corners[index].turn.value, static_cast<qsizetype>(index),
                    corners.size() <= mostTurnsMarked);
        }
        addVectors(point);
    }

    void add(const MeasuredRegion& measured) {
        const Boundary& loops = snapshot().measured.of(shape().id).boundary;
        std::size_t count = 0;
        for (const std::vector<Stretch>& loop : measured.stretches) {
            count += loop.size();
        }
        qsizetype index = 0;
        for (std::size_t loop = 0; loop < loops.size(); ++loop) {
            for (const Stretch& stretch : measured.stretches[loop]) {
                if (count <= mostTurnsMarked || index == figure().highlight.index) {
                    addStretch(stretch, std::span(loops[loop]).subspan(stretch.firstArc, stretch.arcCount), index,
                               count <= mostTurnsOfRegion);
                }
                ++index;
            }
        }
    }

private:
    using Form = Glyph::Form;
    static constexpr std::size_t mostTurnsMarked = 60;
    static constexpr std::size_t mostTurnsOfRegion = 12;

    [[nodiscard]] QColor ink() const { return inkFor(shape().colour); }
    [[nodiscard]] static QString numbered(const QString& letter, qsizetype index) {
        return letter + subscript(static_cast<std::size_t>(index + 1));
    }

    void addTurn(const Pose& arrival, double turn, qsizetype index, bool hasRoom) const {
        mark({"delta", shape().id, index}, isOn(Overlay::Delta) && hasRoom, [&] {
            figure().strokes.push_back({{Arc::ahead(arrival, pixels(36))}, {ink(), 1.2}});
            addAngleArc(arrival, pixels(22), Angle::radians(turn), {Form::Symbol, ink(), numbered("δ", index)});
        });
    }

    /// a, b and c are the cosines of a vertex's triangle's sides, and d is the volume that its three rays span.
    void addEq18(const std::array<Direction, 3>& triangle, qsizetype index) const {
        const auto addSide = [&](const char* name, const Direction& from, const Direction& to) {
            mark({name, shape().id, index}, false, [&] {
                figure().strokes.push_back({{Arc::between(from, to)}, {theme().ink, 2}});
                addLabel(Pose::facing(from, to).advanced(angleBetween(from, to) / 2).turned(-quarterTurn),
                         {Form::Symbol, theme().ink, numbered(name, index)});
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
                {0.6 * triangle[1].vector(), {}, {Form::Symbol, theme().ink, numbered("d", index)}});
        });
    }

    /// Scaled about the origin to fit inside the sphere, which changes nothing that is seen from there.
    void addSpaceCurve(const Curve& curve, const CurvePoint& point) const {
        const std::size_t count = curve.outline().vertices().size();
        Wire wire{{}, {faded(ink(), 0.85), 2}};
        double furthest = 0;
        for (std::size_t vertex = 0; vertex <= count; ++vertex) {
            const Vec3& place = wire.points.emplace_back(curve.pointAt(curve.shareOf(vertex % count)).inSpace);
            furthest = std::max(furthest, std::hypot(place.x, place.y, place.z));
        }
        const double scale = 0.55 / furthest;
        std::transform(wire.points.begin(), wire.points.end(), wire.points.begin(),
                       [&](const Vec3& place) { return scale * place; });
        figure().wires.push_back(std::move(wire));
        figure().markers.push_back({scale * point.inSpace, {Form::Dot, ink()}});
        figure().labels.push_back({scale * point.inSpace, -point.tau, {Form::Symbol, ink(), "L"}});
    }

    void addCurvatureColours(const Curve& curve) const {
        constexpr double shades = 16;
        const std::vector<Direction>& vertices = curve.outline().vertices();
        // That of a circle as long is well on the way to the full colour.
        const double typical = pi / curve.length();
        double previous = 2 * shades;
        for (std::size_t vertex = 0; vertex < vertices.size(); ++vertex) {
            const std::size_t next = (vertex + 1) % vertices.size();
            const double curvature =
                curve.pointAt((curve.shareOf(vertex) + (next == 0 ? 1 : curve.shareOf(next))) / 2).curvature;
            const double shade = std::round(shades * curvature / (std::abs(curvature) + typical));
            if (std::exchange(previous, shade) != shade) {
                const QColor colour = blended(theme().sphereOutline, shade > 0 ? theme().convex : theme().dent,
                                              std::min(1.0, 1.25 * std::abs(shade) / shades));
                figure().strokes.push_back({{}, {colour, 4}, Stroke::Role::NearOnly});
            }
            figure().strokes.back().arcs.push_back(Arc::between(vertices[vertex], vertices[next]));
        }
    }

    void addVectors(const CurvePoint& point) const {
        const Vec3& s = point.s.vector();
        const double unit = pixels(62).inRadians();
        const auto addArrow = [&](const char* name, const QString& text, const Vec3& from, const Vec3& to) {
            mark({name, shape().id}, isOn(Overlay::Vectors) && from != to, [&] {
                figure().rays.push_back({from, to, {theme().ink, 1.8}, Ray::Depth::InFront, true});
                const Vec3 anchor = from == Vec3{} ? 0.8 * to : to;
                figure().labels.push_back(
                    {anchor, from == Vec3{} ? -point.tau : (to - from) / unit, {Form::Symbol, theme().ink, text}});
            });
        };
        if (!camera().isCloseUp()) {
            addArrow("s", "s", {}, (1 - pixels(7).inRadians()) * s);
        }
        addArrow("tau", "τ", s, s + unit * point.tau);
        // u can be any length, so it is drawn no longer than one and a half τ.
        addArrow("u", "u", s, s + unit / std::max(1.0, norm(point.u) / 1.5) * point.u);
    }

    void addStretch(const Stretch& stretch, std::span<const Arc> arcs, qsizetype index, bool isAmongFew) const {
        mark({"kappa", shape().id, index}, false,
             [&] { figure().strokes.push_back({{arcs.begin(), arcs.end()}, {ink(), 2.6}}); });
        if (stretch.startsAtCorner()) {
            addTurn(stretch.arrival, stretch.turn.value, index,
                    isAmongFew && stretch.length.value > pixels(leastMarkedPixels).inRadians());
            if (isOn(Overlay::Points)) {
                figure().markers.push_back({stretch.arrival.position().vector(), {Form::Dot, ink()}});
            }
        }
    }
};

} // namespace

void addLoopOverlays(const MarkContext& context, const Shape& shape) {
    LoopOverlays overlays(context, shape);
    std::visit([&](const auto& detail) { overlays.add(detail); }, context.snapshot.measured.of(shape.id).detail);
}

} // namespace steradian::app
