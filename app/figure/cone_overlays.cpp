#include "figure/annotator.h"

#include "figure/theme.h"

#include <algorithm>

namespace steradian::app {
namespace {

using Form = Glyph::Form;

/// A cut, and how its marks are told from those of the other cone.
struct CutStyle {
    ShapeId cone;
    QColor ink;
    QString suffix;
    /// +1 if θ and φ are drawn to the left point, and β at the right one; −1 for the reverse.
    double side;
    /// Drawn only when pointed at in the working: a hemisphere that is itself the plane has right angles only.
    bool isImplied = false;
};

class ConeOverlays : public Annotator {
public:
    using Annotator::Annotator;

    void add(const auto& /*ofAnotherKind*/) {}

    void add(const MeasuredCone& measured) {
        if (measured.shape.halfAngle > pixels(leastMarkedPixels)) {
            addTheta(Pose::facingNorth(measured.shape.axis).turned(Angle::degrees(-120)), measured.shape.halfAngle,
                     {shape().id, inkFor(shape().colour), QString(), 1});
        }
    }

    void add(const MeasuredSegment& measured) {
        if (measured.cut) {
            addPlane(*measured.cut);
            addAngles(*measured.cut, {operand(0).id, inkFor(operand(0).colour), QString(), 1});
        }
    }

    void add(const MeasuredPair& measured) {
        if (!measured.construction) {
            const ConePair& pair = measured.shape;
            mark({"alpha", shape().id}, false, [&] {
                const Pose towards = Pose::facing(pair.first.axis, pair.second.axis);
                figure().strokes.push_back({{Arc::ahead(towards, measured.angles.alpha)}, {theme().ink, 1.8}});
                addLabel(towards.advanced(measured.angles.alpha / 2).turned(quarterTurn),
                         {Form::Symbol, theme().ink, "α"});
            });
            for (std::size_t index = 0; index < 2; ++index) {
                const Cone& cone = index == 0 ? pair.first : pair.second;
                mark({"theta", operand(index).id}, false, [&] {
                    drawTheta(Pose::facingNorth(cone.axis), cone.halfAngle,
                              {{}, inkFor(operand(index).colour), subscript(index + 1), 1});
                });
            }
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
            mark({"S", cone.id}, false, [&] {
                for (const Loop& loop : boundary(cut.segment)) {
                    figure().strokes.push_back({loop, {inkFor(cone.colour), 2.4}});
                }
            });
            if (inverted) {
                addComplement(cut, cone);
            }
            addAngles(cut, {cone.id, inkFor(cone.colour), (inverted ? "′" : "") + subscript(index + 1),
                            index == 0 ? 1.0 : -1.0, cut.segment.cone.halfAngle == quarterTurn});
        }
        mark({"alpha", shape().id}, isOn(Overlay::Alpha), [&] { addAlpha(construction); });
    }

private:
    [[nodiscard]] const Shape& operand(std::size_t index) const {
        return snapshot().scene().shape(shape().operands[static_cast<qsizetype>(index)]);
    }

    [[nodiscard]] bool shows(Overlay overlay, const CutStyle& style) const {
        return isOn(overlay) && !style.isImplied;
    }

    /// What the two cuts of a pair share.
    void addPlane(const Cut& cut) {
        const bool inside = !camera().isCloseUp();
        const Boundary greatCircle = boundary(Cone{cut.normal, quarterTurn});
        if (isOn(Overlay::Plane) && inside) {
            figure().patches.push_back(
                {.boundary = greatCircle, .outline = {faded(theme().plane, 0.45), 1}, .wall = theme().ink});
            for (const Direction& point : cut.points) {
                figure().rays.push_back({Vec3{}, point.vector(), {theme().plane, 1.2}});
            }
        }
        if (isOn(Overlay::GreatCircle)) {
            figure().strokes.push_back({greatCircle.front(), {faded(theme().ink, 0.75), 1.3}});
        }
        if (isOn(Overlay::Arc)) {
            figure().strokes.push_back({{cut.chord}, {theme().ink, 2.4}});
        }
        if (isOn(Overlay::MiddleLine)) {
            const Vec3& middle = cut.middle.vector();
            if (inside) {
                figure().rays.push_back(
                    {Vec3{}, middle, {faded(theme().ink, 0.8), 1.4, true}, Ray::Depth::InFront});
            }
            figure().markers.push_back({middle, {Form::Dot, theme().plane}});
        }
        if (isOn(Overlay::Points)) {
            for (const Direction& point : cut.points) {
                figure().markers.push_back({point.vector(), {Form::Dot, theme().ink, {}, true}});
            }
        }
    }

    void addSegmentTint(const Cut& cut, const QColor& colour) {
        Patch patch = patchOf(cut.segment);
        patch.tint = faded(tinted(colour, 0.46), 0.94);
        const auto own = std::find_if(figure().patches.begin(), figure().patches.end(), [&](const Patch& other) {
            return other.insideGrip && other.insideGrip->shape == shape().id;
        });
        figure().patches.insert(own, std::move(patch));
    }

    /// Eq 52's stand-in for a wide cone: it has the same rim, so its axis is all there is to draw.
    void addComplement(const Cut& cut, const Shape& cone) {
        const QColor ink = inkFor(cone.colour);
        const Pose axis = poseOf(cut.segment);
        if (!camera().isCloseUp()) {
            figure().rays.push_back({Vec3{}, axis.position().vector(), {ink, 1.3, true}});
        }
        figure().markers.push_back({axis.position().vector(), {Form::Dot, ink}});
        addLabel(axis.turned(halfTurn), {Form::Name, ink, labelText(cone.name) + u'′'});
    }

    void addTheta(const Pose& radius, Angle theta, const CutStyle& style) {
        mark({"theta", style.cone}, shows(Overlay::Theta, style), [&] { drawTheta(radius, theta, style); });
    }

    void drawTheta(const Pose& radius, Angle theta, const CutStyle& style) {
        figure().strokes.push_back({{Arc::ahead(radius, theta)}, {style.ink, 1.8}});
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
        addTheta(axis.turned(phi), theta, style);
        mark({"gamma", style.cone}, shows(Overlay::Gamma, style), [&] {
            figure().strokes.push_back({{Arc::ahead(axis, gamma)}, {style.ink, 2.6}});
            addLabel(axis.advanced(gamma / 2).turned(-style.side * quarterTurn),
                     {Form::Symbol, style.ink, "γ" + style.suffix});
        });
        const bool showsPhi = shows(Overlay::Phi, style) || figure().highlight.matches({"phi", style.cone});
        if (showsPhi) { // This leg lies under θ, and must not answer for it.
            figure().strokes.push_back({{Arc::ahead(axis.turned(phi), theta)}, leg});
        }
        mark({"phi", style.cone}, showsPhi, [&] {
            const Angle radius = std::min(pixels(27), 0.4 * theta);
            figure().strokes.push_back({{Arc::ahead(axis, 1.4 * radius)}, leg});
            addAngleArc(axis, radius, phi, {Form::Symbol, style.ink, "φ" + style.suffix});
        });
        const Angle halfChord = Angle::radians(cut.chord.sweep / 2);
        mark({"beta", style.cone}, shows(Overlay::Beta, style) && halfChord > pixels(leastMarkedPixels), [&] {
            const Pose corner = Pose::facing(cut.points.at(style.side > 0 ? 1 : 0), cut.middle);
            const Angle beta = -style.side * Angle::radians(cut.values.beta.value);
            const Angle radius = std::min(pixels(style.side > 0 ? 30 : 24), 0.5 * halfChord);
            figure().strokes.push_back({{Arc::ahead(corner, 1.4 * radius)}, leg});
            figure().strokes.push_back({{Arc::ahead(corner.turned(beta), 1.4 * radius)}, leg});
            addAngleArc(corner, radius, beta, {Form::Symbol, style.ink, "β" + style.suffix});
        });
    }

    /// As a dimension line beside the arc between the axes, which γ₁ and γ₂ have taken.
    void addAlpha(const Construction& construction) {
        const Angle alpha = Angle::radians(construction.alpha.value);
        if (alpha < pixels(leastMarkedPixels / 2)) {
            return;
        }
        const Pen pen{theme().ink, 1.4};
        const Pose first = poseOf(construction.cuts[0].segment);
        const Angle offset = isOn(Overlay::Gamma) ? pixels(33) : Angle();
        const Direction pole = first.turned(quarterTurn).ahead(quarterTurn);
        figure().strokes.push_back(
            {{Arc::around(Pose::facing(pole, first.position()), quarterTurn + offset, alpha)}, pen});
        for (const Angle along : {Angle(), alpha}) {
            const Pose sideways = first.advanced(along).turned(-quarterTurn);
            figure().strokes.push_back({{Arc::ahead(sideways, offset + pixels(5))}, {faded(theme().ink, 0.6), 1}});
        }
        const bool supplement = construction.inverted[0] != construction.inverted[1];
        addLabel(first.advanced(0.3 * alpha).turned(-quarterTurn).advanced(offset),
                 {Form::Symbol, theme().ink, supplement ? "α′" : "α"});
    }
};

} // namespace

void addConeOverlays(const MarkContext& context, const Shape& shape) {
    ConeOverlays overlays(context, shape);
    std::visit([&](const auto& detail) { overlays.add(detail); }, context.snapshot.measured.of(shape.id).detail);
}

} // namespace steradian::app
