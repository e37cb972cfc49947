#include "kinds/curve/presenter/curve_presenter.h"

#include "figure/theme.h"
#include "kinds/loops/presenter/loop_marks.h"

#include <algorithm>

namespace steradian::app {
namespace {

class CurveOverlays : public LoopAnnotator {
public:
    using LoopAnnotator::LoopAnnotator;

    void add(const MeasuredCurve& measured) {
        const Curve& curve = measured.shape;
        const CurvePoint point = curve.pointAt(shape().geometry.get<CurveShape>().marker);
        if (camera().showsInterior()) {
            mark({"L", shape().id}, isOn(Overlay::SpaceCurve) && isRoomy(), [&] { addSpaceCurve(curve, point); });
        }
        if (isOn(Overlay::Curvature)) {
            addCurvatureColours(curve);
        }
        mark({"kappa", shape().id}, false,
             [&] { figure().strokes.push_back({boundary(curve).front(), {ink(), 2.4}}); });
        const std::vector<CurveCorner> corners = curve.terms().corners;
        for (std::size_t index = 0; index < corners.size() && measured.crossings.empty(); ++index) {
            addTurn(corners[index].arrival, corners[index].turn.value, static_cast<qsizetype>(index),
                    corners.size() <= mostTurnsMarked && isRoomy());
        }
        addVectors(point);
    }

private:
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
        figure().markers.push_back({scale * point.inSpace, {Glyph::Form::Dot, ink()}});
        figure().labels.push_back({scale * point.inSpace, -point.tau, {Glyph::Form::Symbol, ink(), "L"}});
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
            mark({name, shape().id}, isOn(Overlay::Vectors) && isRoomy() && from != to, [&] {
                figure().rays.push_back({from, to, {theme().ink, 1.8}, Ray::Depth::InFront, true});
                const Vec3 anchor = from == Vec3{} ? 0.8 * to : to;
                figure().labels.push_back({anchor,
                                           from == Vec3{} ? -point.tau : (to - from) / unit,
                                           {Glyph::Form::Symbol, theme().ink, text}});
            });
        };
        if (camera().showsInterior()) {
            addArrow("s", "s", {}, (1 - pixels(7).inRadians()) * s);
        }
        addArrow("tau", "τ", s, s + unit * point.tau);
        // u can be any length, so it is drawn no longer than one and a half τ.
        addArrow("u", "u", s, s + unit / std::max(1.0, norm(point.u) / 1.5) * point.u);
    }
};

} // namespace

void drawShape(const MeasuredCurve& measured, ShapeMarks& marks) {
    const Curve& curve = measured.shape;

    Patch& patch = marks.addPatch(ShapeMarks::Layering::Base);
    patch.wall = faded(patch.wall, ShapeMarks::broadWallOpacity);
    if (!measured.crossings.empty()) {
        addCrossedLoop(marks, boundary(curve).front());
    }
    for (const Direction& crossing : measured.crossings) {
        addCross(marks, crossing);
    }
    for (std::size_t ray = 0; ray < mostLoopRays; ++ray) {
        marks.addRay(curve.pointAt(static_cast<double>(ray) / mostLoopRays).s,
                     {faded(toQColor(marks.shape().colour), 0.3), 1});
    }
    marks.addKeyStop(marks.grip(Grip::Part::Inside), meanDirection(curve.outline().vertices()));
    if (marks.isExplained() && marks.snapshot().view.overlays.testFlag(Overlay::Vectors)) {
        marks.addHandle(curve.pointAt(marks.shape().geometry.get<CurveShape>().marker).s, Glyph::Form::Handle,
                        marks.grip(Grip::Part::Handle));
    }
    marks.addName(namePlaceInside(marks.context(), marks.shape()));
}

OverlayChoice overlayChoiceOf(const MeasuredCurve& /*measured*/) {
    return {{Overlay::Delta, Overlay::SpaceCurve, Overlay::Curvature, Overlay::Vectors}, true};
}

void drawOverlaysOf(const MeasuredCurve& measured, const MarkContext& context, const Shape& owner) {
    CurveOverlays(context, owner).add(measured);
}

} // namespace steradian::app
