#include "kinds/combination/presenter/combination_presenter.h"

#include "kinds/loops/presenter/loop_marks.h"

namespace steradian::app {
namespace {

class RegionOverlays : public LoopAnnotator {
public:
    using LoopAnnotator::LoopAnnotator;

    void add(const RegionMeasure& measured) {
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
                               count <= mostTurnsOfRegion && isRoomy());
                }
                ++index;
            }
        }
    }

private:
    static constexpr std::size_t mostTurnsOfRegion = 12;

    void addStretch(const Stretch& stretch, std::span<const Arc> arcs, qsizetype index, bool isAmongFew) const {
        mark({"kappa", shape().id, index}, false,
             [&] { figure().strokes.push_back({{arcs.begin(), arcs.end()}, {ink(), 2.6}}); });
        if (stretch.startsAtCorner()) {
            addTurn(stretch.arrival, stretch.turn.value, index,
                    isAmongFew && stretch.length.value > pixels(leastMarkedPixels).inRadians());
            if (isOn(Overlay::Points) &&
                (isAmongFew || stretch.length.value > pixels(leastMarkedPixels).inRadians())) {
                figure().markers.push_back({stretch.arrival.position().vector(), {Glyph::Form::Dot, ink()}});
            }
        }
    }
};

} // namespace

void drawShape(const MeasuredRegion& /*measured*/, ShapeMarks& marks) {
    marks.addPatch(ShapeMarks::Layering::Over).outline = {marks.ink(), marks.isSelected() ? 3.4 : 2.4};
    const Shape& shape = marks.shape();
    const auto isDrawn = [&](const ShapeId& id) { return marks.snapshot().scene().shape(id).visible; };
    if (marks.isExplained() || std::none_of(shape.operands.begin(), shape.operands.end(), isDrawn)) {
        marks.addName(namePlaceInside(marks.context(), marks.shape()));
    }
}

OverlayChoice overlayChoiceOf(const MeasuredRegion& measured) {
    return measured.terms ? OverlayChoice{{Overlay::Points, Overlay::Delta}, true} : OverlayChoice();
}

void drawOverlaysOf(const MeasuredRegion& measured, const MarkContext& context, const Shape& owner) {
    if (measured.terms) {
        RegionOverlays(context, owner).add(*measured.terms);
    }
}

} // namespace steradian::app
