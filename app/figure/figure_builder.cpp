#include "figure/figure_builder.h"

#include "figure/backdrop.h"
#include "figure/shape_marks.h"
#include "figure/theme.h"

#include <algorithm>

namespace steradian::app {
namespace {

constexpr std::size_t mostShapesWithWalls = 10;

/// Shapes made from others lie over them, and small ones over large, so that each can be seen and grabbed.
std::vector<const Shape*> visibleBottomUp(const MeasuredScene& measured, const Shape* explained) {
    const QList<Shape>& all = measured.scene().shapes;
    const bool explainedIsUsed =
        explained != nullptr && std::any_of(all.begin(), all.end(), [&](const Shape& user) {
            return user.visible && user.operands.contains(explained->id);
        });
    std::vector<std::tuple<int, double, const Shape*>> ranked;
    for (const Shape& shape : all) {
        if (shape.visible) {
            const double size = measured.of(shape.id).solidAngle.value_or(Estimate()).value;
            const bool isDerived = !shape.operands.isEmpty();
            const bool isOnTop = &shape == explained && (isDerived || !explainedIsUsed);
            ranked.emplace_back(isOnTop ? 2 : static_cast<int>(isDerived), -size, &shape);
        }
    }
    std::sort(ranked.begin(), ranked.end());
    std::vector<const Shape*> shapes(ranked.size());
    std::transform(ranked.begin(), ranked.end(), shapes.begin(),
                   [](const auto& entry) { return std::get<2>(entry); });
    return shapes;
}

void addDraft(Figure& figure, const Feedback& feedback) {
    const std::vector<Direction>& draft = feedback.draft;
    for (std::size_t index = 0; index < draft.size(); ++index) {
        if (index > 0) {
            figure.strokes.push_back({{Arc::between(draft[index - 1], draft[index])}, {theme().ink, 2}});
        }
        const bool closes = index == 0 && feedback.draftPointer == draft.front();
        figure.markers.push_back({draft[index].vector(), {Glyph::Form::Square, theme().ink, {}, closes}});
    }
    if (feedback.hasKeys && feedback.draftPointer) {
        figure.markers.push_back({feedback.draftPointer->vector(), {Glyph::Form::Ring, theme().ink}});
    }
    if (!draft.empty() && feedback.draftPointer) {
        figure.strokes.push_back({{Arc::between(draft.back(), *feedback.draftPointer)}, {theme().ink, 2}});
        figure.strokes.push_back(
            {{Arc::between(*feedback.draftPointer, draft.front())}, {theme().quiet, 1.2, true}});
    }
}

void addSpecks(Figure& figure, const Snapshot& snapshot) {
    const Shape* tested = reportedShape(snapshot.scene(), snapshot.selection);
    const Pen hit{tested != nullptr ? blended(inkFor(tested->colour), theme().ink, 0.45) : theme().ink, 4.6};
    const Pen miss{faded(theme().quiet, 0.55), 2.6};
    for (const Sample& sample : snapshot.samples) {
        figure.specks.push_back({sample.place.vector(), sample.isHit ? hit : miss});
    }
}

void addSamples(std::vector<Direction>& samples, const Measurement& measurement) {
    for (const Loop& loop : measurement.boundary) {
        for (const Arc& arc : loop) {
            const int steps = 1 + static_cast<int>(arc.sweep / 0.2);
            for (int step = 0; step < steps; ++step) {
                samples.push_back(Direction::along(arc.at(arc.sweep * step / steps)));
            }
        }
    }
    if (measurement.centre) {
        samples.push_back(*measurement.centre);
    }
}

} // namespace

Figure buildFigure(const Snapshot& snapshot, const Camera& camera, const std::optional<Feedback>& feedback) {
    Figure figure;
    const Shape* explained = explainedShape(snapshot.scene(), snapshot.selection);
    const std::vector<const Shape*> shapes = visibleBottomUp(snapshot.measured, explained);
    const MarkContext context{figure, snapshot, camera, feedback, shapes.size() > mostShapesWithWalls};
    figure.highlight = feedback ? snapshot.highlight : Symbol();
    addGraticule(figure, camera);
    for (const Shape* shape : shapes) {
        ShapeMarks marks(context, *shape, shape == explained && snapshot.samples.empty());
        marks.measurement().detail->draw(marks);
    }
    addSpecks(figure, snapshot);
    // A construction would only be in the way of a draft, or of random points.
    if (explained != nullptr && explained->visible && !(feedback && feedback->isDrafting) &&
        snapshot.samples.empty()) {
        snapshot.measured.of(explained->id).detail->drawOverlays(context, *explained);
    }
    addAxes(figure, camera);
    if (feedback) {
        addDraft(figure, *feedback);
        figure.isFramed = feedback->hasKeys;
    }
    return figure;
}

std::optional<Cone> extentOfSelection(const Snapshot& snapshot) {
    const QList<ShapeId>& selected = snapshot.selection.shapes;
    std::vector<Direction> samples;
    QList<ShapeId> framed = selected;
    for (const Shape& shape : snapshot.scene().shapes) {
        if (selected.isEmpty() && shape.visible) {
            framed.append(shape.id);
        }
    }
    for (const ShapeId& id : snapshot.scene().withIngredients(framed)) {
        addSamples(samples, snapshot.measured.of(id));
    }
    return samples.empty() ? std::nullopt : std::optional(enclosingCone(samples));
}

} // namespace steradian::app
