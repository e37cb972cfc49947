#include "kinds/lonlat_box/presenter/lonlat_box_presenter.h"

#include "figure/annotator.h"
#include "figure/theme.h"

namespace steradian::app {
namespace {

/// Each angle is drawn while its symbol is pointed at.
class BoxOverlays : public Annotator {
public:
    using Annotator::Annotator;

    void add(const MeasuredBox& measured) const {
        const LonLatBox& box = measured.shape;
        const QColor ink = inkFor(shape().colour);
        const auto addAngle = [&](const char* name, const QString& text, const Pose& start, Angle length) {
            mark({name, shape().id}, false, [&] {
                figure().strokes.push_back({{Arc::ahead(start, length)}, {ink, 2}});
                addLabel(start.advanced(length / 2).turned(-quarterTurn), {Glyph::Form::Symbol, ink, text});
            });
        };
        const Pose west = measured.change(Pose::facingNorth(Direction({box.west, Angle()})));
        addAngle("width", "Δλ", west.turned(-quarterTurn), widthOf(box));
        addAngle("south", "φ₁", west, box.south);
        addAngle("north", "φ₂", west, box.north);
    }
};

} // namespace

void drawShape(const MeasuredBox& measured, ShapeMarks& marks) {
    const LonLatBox& box = measured.shape;
    Patch& patch = marks.addPatch(ShapeMarks::Layering::Base);
    patch.wall = faded(patch.wall, ShapeMarks::broadWallOpacity);
    const Pen outline = std::exchange(patch.outline, {}); // Each edge is drawn by itself, to be taken by itself.

    const bool isAllRound = widthOf(box) == fullTurn;
    const std::array<Arc, 4> ownEdges = edgesOf(box);
    const Loop edges = measured.change(Loop(ownEdges.begin(), ownEdges.end()));
    for (std::size_t index = 0; index < edges.size(); ++index) {
        const Grip edge = marks.grip(Grip::Part::Outline, index);
        const Grip corner = marks.grip(Grip::Part::Handle, index);
        const Direction start = Direction::along(edges.at(index).start());
        // Where the meridians meet there is no edge, but a selected box can be opened there.
        const bool isSeam = isAllRound && index % 2 == 1;
        if (!isSeam || marks.isSelected()) {
            const Pen pen{outline.colour, (isSeam ? 1 : outline.width) + (marks.isHovered(edge) ? 2 : 0)};
            marks.figure().strokes.push_back({.arcs = {edges.at(index)}, .pen = pen, .grip = edge});
        }
        if (marks.isSelected()) {
            marks.addHandle(start, Glyph::Form::Square, corner);
        } else {
            marks.addKeyStop(corner, start);
        }
        if (!isAllRound) {
            marks.addRay(start, {faded(toQColor(marks.shape().colour), 0.5), 1});
        }
    }
    marks.addKeyStop(marks.grip(Grip::Part::Inside),
                     measured.change(Direction({box.west + widthOf(box) / 2, (box.south + box.north) / 2})));
    marks.addName(namePlaceInside(marks.context(), marks.shape()));
}

OverlayChoice overlayChoiceOf(const MeasuredBox& /*measured*/) {
    return {};
}

void drawOverlaysOf(const MeasuredBox& measured, const MarkContext& context, const Shape& owner) {
    BoxOverlays(context, owner).add(measured);
}

} // namespace steradian::app
