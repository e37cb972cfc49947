#include "kinds/combination/presenter/combination_presenter.h"

#include "figure/theme.h"
#include "kinds/cone/presenter/cut_marks.h"

#include <algorithm>

namespace steradian::app {
namespace {

class PairOverlays : public CutAnnotator {
public:
    using CutAnnotator::CutAnnotator;

    void add(const MeasuredPair& measured) {
        if (!measured.construction) {
            const ConePair& pair = measured.shape;
            mark({"alpha", shape().id}, false, [&] {
                const Pose towards = Pose::facing(pair.first.axis, pair.second.axis);
                figure().strokes.push_back({{Arc::ahead(towards, measured.angles.alpha)}, {theme().ink, 1.8}});
                addLabel(towards.advanced(measured.angles.alpha / 2).turned(quarterTurn),
                         {Glyph::Form::Symbol, theme().ink, "α"});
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
        // With a wide cone the segments lie outside the intersection, and must not be taken for it.
        const QColor colour =
            construction.inverted[0] || construction.inverted[1] ? theme().quiet : toQColor(shape().colour);
        for (std::size_t index = 0; index < 2; ++index) {
            const Cut& cut = construction.cuts.at(index);
            const Shape& cone = operand(index);
            const bool inverted = construction.inverted.at(index);
            if (isOn(Overlay::Segments)) {
                addSegmentTint(cut, colour, index == 0 ? 0.6 : 0.28);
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
    /// A darker and a lighter shade of one colour, so that the intersection's swatch stays true.
    void addSegmentTint(const Cut& cut, const QColor& colour, double strength) {
        Patch patch = patchOf(cut.segment);
        patch.tint = faded(tinted(colour, strength), 0.94);
        const auto own = std::find_if(figure().patches.begin(), figure().patches.end(), [&](const Patch& other) {
            return other.insideGrip && other.insideGrip->shape == shape().id;
        });
        figure().patches.insert(own, std::move(patch));
    }

    /// Eq 52's stand-in for a wide cone: it has the same rim, so its axis is all there is to draw.
    void addComplement(const Cut& cut, const Shape& cone) {
        const QColor ink = inkFor(cone.colour);
        const Pose axis = poseOf(cut.segment);
        if (camera().showsInterior()) {
            figure().rays.push_back({Vec3{}, axis.position().vector(), {ink, 1.3, true}});
        }
        figure().markers.push_back({axis.position().vector(), {Glyph::Form::Dot, ink}});
        addLabel(axis.turned(halfTurn), {Glyph::Form::Name, ink, labelText(cone.name) + u'′'});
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
                 {Glyph::Form::Symbol, theme().ink, supplement ? "α′" : "α"});
    }
};

} // namespace

void drawShape(const MeasuredPair& measured, ShapeMarks& marks) {
    Patch& patch = marks.addPatch(ShapeMarks::Layering::Over);
    const auto isVisible = [&](const ShapeId& id) { return marks.snapshot().scene().shape(id).visible; };
    if (std::all_of(marks.shape().operands.begin(), marks.shape().operands.end(), isVisible)) {
        patch.outline.width = 0; // The rims show it.
    }
    const bool showsSegments = marks.isExplained() && marks.snapshot().view.overlays.testFlag(Overlay::Segments);

    if (showsSegments && measured.construction && !measured.construction->inverted[0] &&
        !measured.construction->inverted[1]) {
        // The segments' tints take the place of its own, and its hatching must lie over them.
        patch.tint = QColor();
    }
}

OverlayChoice overlayChoiceOf(const MeasuredPair& measured) {
    return {CutAnnotator::overlaysOfCut | Overlay::Segments | Overlay::Alpha, measured.construction.has_value()};
}

void drawOverlaysOf(const MeasuredPair& measured, const MarkContext& context, const Shape& owner) {
    PairOverlays(context, owner).add(measured);
}

} // namespace steradian::app
