#include "presenters/figure_builder.h"

#include "figure/backdrop.h"
#include "figure/dots.h"
#include "figure/overlaps.h"
#include "figure/shape_marks.h"
#include "figure/theme.h"
#include "presenters/presenter.h"
#include "scene/reframing.h"

#include <algorithm>
#include <utility>

namespace steradian::app {
namespace {

constexpr std::size_t mostShapesWithWalls = 10;

constexpr std::size_t mostShapesSingly = 200;
/// Among tiles, of those that are selected and of those that are made from others.
constexpr std::size_t mostStandingOut = 20;

/// Of a large scene only those that may be in sight.
std::vector<Tile> visibleShapes(const Snapshot& snapshot, const Camera& camera, bool showsSelection) {
    const Scene& scene = snapshot.scene();
    std::vector<Tile> shapes;
    shapes.reserve(static_cast<std::size_t>(scene.shapes.size()));
    for (const Shape& shape : scene.shapes) {
        shapes.push_back({&shape, &snapshot.measured.at(std::ssize(shapes)), false});
    }
    for (const ShapeId& id : showsSelection ? snapshot.selection.shapes : QList<ShapeId>()) {
        shapes[static_cast<std::size_t>(scene.indexOf(id))].isSelected = true;
    }
    for (const auto& [operand, index] : snapshot.measured.uses()) {
        if (const Shape& user = scene.shapes[index]; user.visible && user.kind().traits().coversOperands) {
            shapes[static_cast<std::size_t>(operand)].cover = &user;
        }
    }
    // A probe is inside the solids of a volume, which would tint the whole sphere.
    const bool hasVolume = scene.observer.source && scene.observer.source->kind == SourceKind::Volume;
    std::erase_if(shapes, [&](const Tile& each) {
        const bool isShown =
            scene.index.hasAssemblies() ? snapshot.measured.isShown(each.shape->id) : each.shape->visible;
        return !isShown || (hasVolume && !each.isSelected && snapshot.measured.isInSource(each.shape->id));
    });
    if (shapes.size() > mostShapesSingly) {
        const Cone sight = camera.visibleCone();
        const double chord = 2.1 * sinCos(sight.halfAngle / 2).sin;
        std::erase_if(shapes, [&](const Tile& each) {
            const Cone& extent = each.measurement->extent;
            return !each.isSelected &&
                   norm(extent.axis.vector() - sight.axis.vector()) > chord + extent.halfAngle.inRadians();
        });
    }
    return shapes;
}

/// Of too many, it leaves in `shapes` the few that matter most, and returns the rest.
std::vector<Tile> takeTiles(std::vector<Tile>& shapes, const Shape* explained,
                            const std::optional<Feedback>& feedback) {
    if (shapes.size() <= mostShapesSingly) {
        return {};
    }
    const auto isDerived = [](const Tile& each) { return !each.shape->operands.isEmpty(); };
    const auto areFew = [&](const auto& test) {
        return std::cmp_less_equal(std::count_if(shapes.begin(), shapes.end(), test), mostStandingOut);
    };
    const bool fewDerived = areFew(isDerived);
    const bool fewSelected = areFew(std::mem_fn(&Tile::isSelected));
    const ShapeId hovered = feedback && feedback->hovered ? feedback->hovered->shape : ShapeId();
    std::vector<Tile> tiles;
    tiles.reserve(shapes.size());
    for (const Tile& each : std::exchange(shapes, {})) {
        const bool standsOut = each.shape == explained || (fewDerived && isDerived(each)) ||
                               (fewSelected && each.isSelected) || each.shape->id == hovered;
        (standsOut ? shapes : tiles).push_back(each);
    }
    return tiles;
}

/// Shapes made from others lie over them, and small ones over large, so that each can be seen and grabbed.
void sortBottomUp(std::vector<Tile>& shapes, const MeasuredScene& measured, const Shape* explained) {
    const std::vector<const Shape*> users =
        explained != nullptr ? measured.usersOf(explained->id) : std::vector<const Shape*>();
    const bool explainedIsUsed = std::any_of(users.begin(), users.end(), std::mem_fn(&Shape::visible));
    const auto rankOf = [&](const Tile& each) {
        const bool isDerived = !each.shape->operands.isEmpty();
        const bool isOnTop = each.shape == explained && (isDerived || !explainedIsUsed);
        return std::tuple(isOnTop ? 2 : static_cast<int>(isDerived),
                          -each.measurement->solidAngle.value_or(Estimate()).value, each.shape);
    };
    std::sort(shapes.begin(), shapes.end(), [&](const Tile& a, const Tile& b) { return rankOf(a) < rankOf(b); });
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

void addDots(Figure& figure, const Snapshot& snapshot, const std::optional<Feedback>& feedback) {
    const Scene& scene = snapshot.scene();
    if (scene.catalogues.isEmpty()) {
        return;
    }
    const std::vector<CountedCatalogue> counted =
        feedback ? feedback->counted : countCatalogues(snapshot.measured, reportedShape(scene, snapshot.selection));
    for (qsizetype index = 0; index < scene.catalogues.size(); ++index) {
        if (const Catalogue& catalogue = scene.catalogues[index]; catalogue.visible) {
            const CountedCatalogue* own = findCounted(counted, catalogue, scene);
            figure.dots.push_back({index, catalogue.table, catalogue.pointsIn(scene),
                                   own != nullptr ? own->inside : nullptr, dotColourOf(catalogue),
                                   insideColourOf(catalogue)});
        }
    }
}

} // namespace

Figure buildFigure(const Snapshot& snapshot, const Camera& camera, const std::optional<Feedback>& feedback) {
    Figure figure;
    figure.measured = std::make_shared<const MeasuredScene>(snapshot.measured);
    const Shape* explained = explainedShape(snapshot.scene(), snapshot.selection);
    std::vector<Tile> shapes = visibleShapes(snapshot, camera, feedback.has_value());
    const MarkContext context{figure, snapshot, camera, feedback, shapes.size() > mostShapesWithWalls};
    figure.tiles = takeTiles(shapes, explained, feedback);
    sortBottomUp(shapes, snapshot.measured, explained);
    figure.highlight = feedback ? snapshot.highlight : Symbol();
    figure.placings = snapshot.view.labels.value(camera.projection());
    if (snapshot.view.shows(Scenery::Graticule)) {
        addGraticule(figure, camera, graticuleOf(snapshot.scene(), snapshot.view));
        figure.numberingTitle = isOfStars(figure.numbering) ? frameTitleOf(snapshot.scene()) : QString();
    }
    addHorizon(figure, camera, snapshot);
    std::vector<Tile> lower;
    for (const Tile& each : shapes) {
        ShapeMarks marks(context, each, each.shape == explained && snapshot.samples.empty());
        presenterOf(each.shape->kind()).draw(marks);
        if (!context.isCrowded && !isOpening(snapshot.measured, *each.shape)) {
            const std::vector<Patch> overlaps = overlapPatches(each, lower);
            figure.patches.insert(figure.patches.end(), overlaps.begin(), overlaps.end());
            lower.push_back(each);
        }
    }
    addDots(figure, snapshot, feedback);
    addSpecks(figure, snapshot);
    // A construction would only be in the way of a draft, or of random points.
    if (explained != nullptr && snapshot.measured.isShown(explained->id) && !(feedback && feedback->isDrafting) &&
        snapshot.samples.empty()) {
        presenterOf(explained->kind()).drawOverlays(context, *explained);
    }
    if (snapshot.view.shows(Scenery::Axes) && graticuleOf(snapshot.scene(), snapshot.view) == Graticule::Plain) {
        addAxes(figure, camera);
    }
    if (feedback) {
        addDraft(figure, *feedback);
        figure.isFramed = feedback->hasKeys;
    }
    return figure;
}

} // namespace steradian::app
