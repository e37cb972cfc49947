#include "kinds/loops/presenter/loop_marks.h"

#include "figure/theme.h"

#include <algorithm>

namespace steradian::app {

/// A loop that runs back over itself meets itself all along, and the marks must not pile up.
void addCross(ShapeMarks& marks, const Direction& place) {
    const auto isNear = [&](const Marker& marker) {
        return marker.glyph.form == Glyph::Form::Cross &&
               norm(marker.position - place.vector()) < marks.pixels(24).inRadians();
    };
    if (std::none_of(marks.figure().markers.begin(), marks.figure().markers.end(), isNear)) {
        marks.figure().markers.push_back({place.vector(), {Glyph::Form::Cross, theme().warning}});
    }
}

/// The even-odd rule drops edges that are doubled, but they are still the user's.
void addCrossedLoop(ShapeMarks& marks, const Loop& path) {
    marks.figure().patches.back().outline.width = 0;
    marks.figure().strokes.push_back(
        {path, {outlineFor(toQColor(marks.shape().colour)), marks.isSelected() ? 3.2 : 2.2}});
}

QColor LoopAnnotator::ink() const {
    return inkFor(shape().colour);
}

QString LoopAnnotator::numbered(const QString& letter, qsizetype index) {
    return letter + subscript(static_cast<std::size_t>(index + 1));
}

void LoopAnnotator::addTurn(const Pose& arrival, double turn, qsizetype index, bool hasRoom) const {
    mark({"delta", shape().id, index}, isOn(Overlay::Delta) && hasRoom, [&] {
        figure().strokes.push_back({{Arc::ahead(arrival, pixels(36))}, {ink(), 1.2}});
        addAngleArc(arrival, pixels(22), Angle::radians(turn), {Glyph::Form::Symbol, ink(), numbered("δ", index)});
    });
}

} // namespace steradian::app
