#include "kinds/cone/presenter/cut_marks.h"

#include "figure/theme.h"

#include <algorithm>

namespace steradian::app {

const Shape& CutAnnotator::operand(std::size_t index) const {
    return snapshot().scene().shape(shape().operands[static_cast<qsizetype>(index)]);
}

bool CutAnnotator::shows(Overlay overlay, const CutStyle& style) const {
    return isOn(overlay) && !style.isImplied;
}

void CutAnnotator::addPlane(const Cut& cut) {
    const bool inside = camera().showsInterior();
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
            figure().rays.push_back({Vec3{}, middle, {faded(theme().ink, 0.8), 1.4, true}, Ray::Depth::InFront});
        }
        figure().markers.push_back({middle, {Glyph::Form::Dot, theme().plane}});
    }
    if (isOn(Overlay::Points)) {
        for (const Direction& point : cut.points) {
            figure().markers.push_back({point.vector(), {Glyph::Form::Dot, theme().ink, {}, true}});
        }
    }
}

void CutAnnotator::addTheta(const Pose& radius, Angle theta, const CutStyle& style) {
    mark({"theta", style.cone}, shows(Overlay::Theta, style), [&] { drawTheta(radius, theta, style); });
}

void CutAnnotator::drawTheta(const Pose& radius, Angle theta, const CutStyle& style) {
    figure().strokes.push_back({{Arc::ahead(radius, theta)}, {style.ink, 1.8}});
    addLabel(radius.advanced(theta / 2).turned(style.side * quarterTurn),
             {Glyph::Form::Symbol, style.ink, "θ" + style.suffix});
}

void CutAnnotator::addAngles(const Cut& cut, const CutStyle& style) {
    const Angle theta = cut.segment.cone.halfAngle;
    if (theta < pixels(leastMarkedPixels)) {
        return;
    }
    const Pose axis = poseOf(cut.segment);
    const Angle gamma = cut.segment.gamma;
    const Angle phi = style.side * Angle::radians(cut.values.phi.value);
    const Pen leg{style.ink, 1};
    addTheta(axis.turned(phi), theta, style);
    const bool hasRoom = theta > pixels(roomyPixels);
    mark({"gamma", style.cone}, hasRoom && shows(Overlay::Gamma, style), [&] {
        figure().strokes.push_back({{Arc::ahead(axis, gamma)}, {style.ink, 2.6}});
        addLabel(axis.advanced(gamma / 2).turned(-style.side * quarterTurn),
                 {Glyph::Form::Symbol, style.ink, "γ" + style.suffix});
    });
    const bool showsPhi =
        (hasRoom && shows(Overlay::Phi, style)) || figure().highlight.matches({"phi", style.cone});
    if (showsPhi) { // This leg lies under θ, and must not answer for it.
        figure().strokes.push_back({{Arc::ahead(axis.turned(phi), theta)}, leg});
    }
    mark({"phi", style.cone}, showsPhi, [&] {
        const Angle radius = std::min(pixels(27), 0.4 * theta);
        figure().strokes.push_back({{Arc::ahead(axis, 1.4 * radius)}, leg});
        addAngleArc(axis, radius, phi, {Glyph::Form::Symbol, style.ink, "φ" + style.suffix});
    });
    const Angle halfChord = Angle::radians(cut.chord.sweep / 2);
    mark({"beta", style.cone}, hasRoom && shows(Overlay::Beta, style) && halfChord > pixels(leastMarkedPixels),
         [&] {
             const Pose corner = Pose::facing(cut.points.at(style.side > 0 ? 1 : 0), cut.middle);
             const Angle beta = -style.side * Angle::radians(cut.values.beta.value);
             const Angle radius = std::min(pixels(style.side > 0 ? 30 : 24), 0.5 * halfChord);
             figure().strokes.push_back({{Arc::ahead(corner, 1.4 * radius)}, leg});
             figure().strokes.push_back({{Arc::ahead(corner.turned(beta), 1.4 * radius)}, leg});
             addAngleArc(corner, radius, beta, {Glyph::Form::Symbol, style.ink, "β" + style.suffix});
         });
}

} // namespace steradian::app
