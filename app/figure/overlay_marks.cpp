#include "figure/overlay_marks.h"

#include "figure/theme.h"
#include "model/overloaded.h"
#include "model/palette.h"

#include <steradian/corners.h>

#include <algorithm>

namespace steradian::app {
namespace {

using Form = Glyph::Form;

/// Below this size on the screen, angle marks would hide what they explain.
constexpr double leastMarkedPixels = 26;
constexpr std::size_t mostTurnsMarked = 60;
constexpr Vec3 apex{0, 0, 0};

/// A cut, and how its marks are told from those of the other cone.
struct CutStyle {
    QColor ink;
    QString suffix;
    /// +1 if θ and φ are drawn to the left point, and β at the right one; −1 for the reverse.
    double side;
};

class OverlayMarks {
public:
    OverlayMarks(const MarkContext& context, const Shape& shape)
        : m_context(context), m_figure(context.figure), m_shape(shape) {}

    void add(const MeasuredCone& measured) {
        if (isOn(Overlay::Theta) && measured.shape.halfAngle > pixels(leastMarkedPixels)) {
            addTheta(Pose::facingNorth(measured.shape.axis).turned(Angle::degrees(-120)), measured.shape.halfAngle,
                     {inkFor(m_shape.colour), QString(), 1});
        }
    }

    void add(const MeasuredSegment& measured) {
        if (measured.cut) {
            addPlane(*measured.cut);
            addAngles(*measured.cut, {inkFor(operand(0).colour), QString(), 1});
        }
    }

    void add(const MeasuredPair& measured) {
        if (!measured.construction) {
            return;
        }
        const Construction& construction = *measured.construction;
        addPlane(construction.cuts[0]);
        for (std::size_t index = 0; index < 2; ++index) {
            const Cut& cut = construction.cuts.at(index);
            const Shape& cone = operand(index);
            const bool inverted = construction.inverted.at(index);
            if (isOn(Overlay::Segments)) {
                addSegmentTint(cut, cone.colour);
            }
            if (inverted) {
                addComplement(cut, cone);
            }
            addAngles(cut,
                      {inkFor(cone.colour), (inverted ? "′" : "") + subscript(index + 1), index == 0 ? 1.0 : -1.0});
        }
        addAlpha(construction);
    }

    void add(const MeasuredPolygon& measured) {
        const Polygon& polygon = measured.shape;
        const std::vector<Direction>& vertices = polygon.vertices();
        const std::size_t count = vertices.size();
        if (!isOn(Overlay::Delta) || !measured.crossings.empty() || count > mostTurnsMarked) {
            return;
        }
        const std::size_t step = polygon.insideIsLeft() ? 1 : count - 1;
        for (std::size_t vertex = 0; vertex < count; ++vertex) {
            const Direction& here = vertices[vertex];
            const Direction& previous = vertices[(vertex + count - step) % count];
            if (angleBetween(here, vertices[(vertex + step) % count]) < pixels(leastMarkedPixels)) {
                continue;
            }
            const QColor ink = inkFor(m_shape.colour);
            const Pose onwards = Pose::facing(here, -previous);
            m_figure.strokes.push_back({{Arc::ahead(onwards, pixels(36))}, {ink, 1.2}});
            addAngleArc(onwards, pixels(22), Angle::radians(cornerAt(polygon, vertex).turn.value),
                        {Form::Symbol, ink, "δ" + subscript(polygon.givenIndex(vertex) + 1)});
        }
    }

private:
    [[nodiscard]] bool isOn(Overlay overlay) const { return m_context.document.view().overlays.testFlag(overlay); }
    [[nodiscard]] Angle pixels(double count) const { return m_context.camera.pixels(count); }
    [[nodiscard]] const Shape& operand(std::size_t index) const {
        return m_context.document.scene().shape(m_shape.operands[static_cast<qsizetype>(index)]);
    }

    void addLabel(const Pose& place, const Glyph& glyph) {
        m_figure.labels.push_back({place.position().vector(), place.forward(), glyph});
    }

    void addAngleArc(const Pose& corner, Angle radius, Angle sweep, const Glyph& label) {
        m_figure.strokes.push_back({{Arc::around(corner, radius, sweep)}, {label.colour, 1.8}});
        addLabel(corner.turned(sweep / 2).advanced(radius), label);
    }

    /// What the two cuts of a pair share.
    void addPlane(const Cut& cut) {
        const bool inside = !m_context.camera.isCloseUp();
        const Boundary greatCircle = boundary(Cone{cut.normal, quarterTurn});
        if (isOn(Overlay::Plane) && inside) {
            m_figure.patches.push_back(
                {.boundary = greatCircle, .outline = {faded(theme::plane, 0.45), 1}, .wall = theme::plane});
            for (const Direction& point : cut.points) {
                m_figure.rays.push_back({apex, point.vector(), {theme::plane, 1.2}});
            }
        }
        if (isOn(Overlay::GreatCircle)) {
            m_figure.strokes.push_back({greatCircle.front(), {faded(theme::ink, 0.75), 1.3}});
        }
        if (isOn(Overlay::Arc)) {
            m_figure.strokes.push_back({{cut.chord}, {theme::ink, 2.4}});
        }
        if (isOn(Overlay::MiddleLine)) {
            const Vec3& middle = cut.middle.vector();
            if (inside) {
                m_figure.rays.push_back({apex, middle, {faded(theme::ink, 0.8), 1.4, true}, Ray::Depth::InFront});
            }
            m_figure.markers.push_back({middle, {Form::Dot, theme::plane}});
        }
        if (isOn(Overlay::Points)) {
            for (const Direction& point : cut.points) {
                m_figure.markers.push_back({point.vector(), {Form::Dot, theme::ink, {}, true}});
            }
        }
    }

    void addSegmentTint(const Cut& cut, const QColor& colour) {
        Patch patch = patchOf(cut.segment);
        patch.tint = faded(tinted(colour, 0.46), 0.94);
        const auto own = std::find_if(m_figure.patches.begin(), m_figure.patches.end(), [&](const Patch& other) {
            return other.insideGrip && other.insideGrip->shape == m_shape.id;
        });
        m_figure.patches.insert(own, std::move(patch));
    }

    /// Eq 52's stand-in for a wide cone: it has the same rim, so its axis is all there is to draw.
    void addComplement(const Cut& cut, const Shape& cone) {
        const QColor ink = inkFor(cone.colour);
        const Pose axis = poseOf(cut.segment);
        if (!m_context.camera.isCloseUp()) {
            m_figure.rays.push_back({apex, axis.position().vector(), {ink, 1.3, true}});
        }
        m_figure.markers.push_back({axis.position().vector(), {Form::Dot, ink}});
        addLabel(axis.turned(halfTurn), {Form::Name, ink, labelText(cone.name) + u'′'});
    }

    void addTheta(const Pose& radius, Angle theta, const CutStyle& style) {
        m_figure.strokes.push_back({{Arc::ahead(radius, theta)}, {style.ink, 1.8}});
        addLabel(radius.advanced(theta / 2).turned(style.side * quarterTurn),
                 {Form::Symbol, style.ink, "θ" + style.suffix});
    }

    void addAngles(const Cut& cut, const CutStyle& style) {
        const Angle theta = cut.segment.cone.halfAngle;
        if (theta < pixels(leastMarkedPixels)) {
            return;
        }
        const Pose axis = poseOf(cut.segment);
        const Angle gamma = cut.segment.gamma;
        const Angle phi = style.side * Angle::radians(cut.values.phi.value);
        const Pen leg{style.ink, 1};
        if (isOn(Overlay::Theta)) {
            addTheta(axis.turned(phi), theta, style);
        }
        if (isOn(Overlay::Gamma)) {
            m_figure.strokes.push_back({{Arc::ahead(axis, gamma)}, {style.ink, 2.6}});
            addLabel(axis.advanced(gamma / 2).turned(-style.side * quarterTurn),
                     {Form::Symbol, style.ink, "γ" + style.suffix});
        }
        if (isOn(Overlay::Phi)) {
            const Angle radius = std::min(pixels(27), 0.4 * theta);
            m_figure.strokes.push_back({{Arc::ahead(axis, 1.4 * radius)}, leg});
            m_figure.strokes.push_back({{Arc::ahead(axis.turned(phi), theta)}, leg});
            addAngleArc(axis, radius, phi, {Form::Symbol, style.ink, "φ" + style.suffix});
        }
        const Angle halfChord = Angle::radians(cut.chord.sweep / 2);
        if (isOn(Overlay::Beta) && halfChord > pixels(leastMarkedPixels)) {
            const Pose corner = Pose::facing(cut.points.at(style.side > 0 ? 1 : 0), cut.middle);
            const Angle beta = -style.side * Angle::radians(cut.values.beta.value);
            const Angle radius = std::min(pixels(style.side > 0 ? 30 : 24), 0.5 * halfChord);
            m_figure.strokes.push_back({{Arc::ahead(corner, 1.4 * radius)}, leg});
            m_figure.strokes.push_back({{Arc::ahead(corner.turned(beta), 1.4 * radius)}, leg});
            addAngleArc(corner, radius, beta, {Form::Symbol, style.ink, "β" + style.suffix});
        }
    }

    /// As a dimension line beside the arc between the axes, which γ₁ and γ₂ have taken.
    void addAlpha(const Construction& construction) {
        const Angle alpha = Angle::radians(construction.alpha.value);
        if (!isOn(Overlay::Alpha) || alpha < pixels(leastMarkedPixels / 2)) {
            return;
        }
        const Pen pen{theme::ink, 1.4};
        const Pose first = poseOf(construction.cuts[0].segment);
        const Angle offset = isOn(Overlay::Gamma) ? pixels(33) : Angle();
        const Direction pole = first.turned(quarterTurn).ahead(quarterTurn);
        m_figure.strokes.push_back(
            {{Arc::around(Pose::facing(pole, first.position()), quarterTurn + offset, alpha)}, pen});
        for (const Angle along : {Angle(), alpha}) {
            const Pose sideways = first.advanced(along).turned(-quarterTurn);
            m_figure.strokes.push_back({{Arc::ahead(sideways, offset + pixels(5))}, {faded(theme::ink, 0.6), 1}});
        }
        const bool supplement = construction.inverted[0] != construction.inverted[1];
        addLabel(first.advanced(0.3 * alpha).turned(-quarterTurn).advanced(offset),
                 {Form::Symbol, theme::ink, supplement ? "α′" : "α"});
    }

    const MarkContext& m_context;
    Figure& m_figure;
    const Shape& m_shape;
};

} // namespace

void addOverlays(const MarkContext& context, const Shape& shape) {
    OverlayMarks marks(context, shape);
    std::visit([&](const auto& detail) { marks.add(detail); }, context.document.measured().of(shape.id).detail);
}

Overlays applicableOverlays(const Measurement& measurement) {
    using enum Overlay;
    static constexpr Overlays ofCut{Points, Arc, GreatCircle, Plane, MiddleLine, Theta, Gamma, Beta, Phi};
    return std::visit(
        Overloaded{
            [](const MeasuredCone&) { return Overlays(Theta); },
            [](const MeasuredSegment& segment) { return segment.cut ? ofCut : Overlays(); },
            [](const MeasuredPolygon& polygon) { return polygon.crossings.empty() ? Overlays(Delta) : Overlays(); },
            [](const MeasuredPair& pair) { return pair.construction ? ofCut | Segments | Alpha : Overlays(); }},
        measurement.detail);
}

} // namespace steradian::app
