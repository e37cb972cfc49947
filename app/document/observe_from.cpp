#include "document/observe_from.h"

#include "kinds/sky/sky.h"
#include "kinds/solid/solid.h"
#include "scene/grouping.h"
#include "scene/observer.h"
#include "scene/scene_source.h"

namespace steradian::app {
namespace {

/// Nothing unless the source is all of one disc or rectangle. A probe at its centre stays on it when it is resized.
std::optional<Vec3> centreOfWholeSheet(const Scene& scene, const Source& source) {
    const QList<ShapeId> ids = scene.observer.source.value_or(SceneSource()).shapes;
    if (ids.size() != 1 || !source.size().leftOutBy.empty() ||
        !scene.shape(ids.first()).geometry.is<SolidShape>()) {
        return std::nullopt;
    }
    const auto& solid = scene.shape(ids.first()).geometry.get<SolidShape>();
    const bool isWhole =
        solid.type == SolidType::Rectangle || (solid.type == SolidType::Disc && solid.innerRadius == 0);
    return isWhole ? std::optional(Grouping(scene).frameOf(ids.first())(solid.centre)) : std::nullopt;
}

void placeProbeOn(Scene& scene, const Source& source) {
    const std::vector<SourceCell> cells = source.cells(100);
    const auto middle = std::ranges::min_element(
        cells, {}, [&](const SourceCell& cell) { return norm(cell.observer.position - source.size().centroid); });
    if (middle != cells.end()) {
        placeObserver(scene, centreOfWholeSheet(scene, source).value_or(middle->observer.position));
        if (source.kind() == SourceKind::Surface) {
            aimObserver(scene, middle->observer.normal.vector());
        }
    }
}

/// What a source sees of itself is seldom what is wanted.
void selectWhatIsSeen(const MeasuredScene& measured, const SceneSource& source, Selection& selection) {
    const std::vector<std::size_t> inSource = measured.solidsOf(source.shapes);
    const auto isInSource = [&](const ShapeId& id) {
        const std::span<const std::size_t> solids = measured.parts().indicesOf(id);
        return !solids.empty() && std::ranges::all_of(solids, [&](std::size_t solid) {
            return std::ranges::binary_search(inSource, solid);
        });
    };
    const QList<Shape>& shapes = measured.scene().shapes;
    const auto other = std::find_if(shapes.rbegin(), shapes.rend(), [&](const Shape& shape) {
        return measured.isShown(shape.id) && shape.kind().traits().isSeen && !isInSource(shape.id);
    });
    if (other != shapes.rend() && isInSource(selection.current())) {
        selection.shapes = {other->id};
    }
}

} // namespace

Refusal observeFrom(Workspace& workspace, const std::optional<SceneSource>& source) {
    Document& document = workspace.document();
    if (!source) {
        return document.edit(Text::tr("Observe from a Point"),
                             [](Scene& scene, Selection&) { setSource(scene, std::nullopt); });
    }
    const bool isSurface = source->kind == SourceKind::Surface;
    const bool wasPoint = !workspace.scene().observer.source;
    Refusal refusal =
        document.edit(isSurface ? Text::tr("Observe from a Surface") : Text::tr("Observe from a Volume"),
                      [&document, given = *source](Scene& scene, Selection& selection) {
                          const MeasuredScene& measured = document.measured();
                          setSource(scene, given);
                          placeProbeOn(scene, sourceOf(scene, given, measured.parts(), measured.space()));
                          selectWhatIsSeen(measured, given, selection);
                      });
    const Shape* seen = workspace.currentShape();
    if (!refusal && isSurface && wasPoint && seen != nullptr && seen->geometry.is<SkyShape>() &&
        !isProjected(workspace.view().measure)) {
        workspace.display().setMeasure(Measure::ViewFactor);
    }
    return refusal;
}

bool canBeSource(const MeasuredScene& measured, const ShapeId& id, SourceKind kind) {
    const std::span<const std::size_t> solids = measured.parts().indicesOf(id);
    // Whether a mesh is closed takes too long to find for a menu. An open one is refused when it is chosen.
    return !solids.empty() && std::ranges::all_of(solids, [&](std::size_t solid) {
        const SolidForm& form = measured.parts().solids()[solid].form;
        return kind == SourceKind::Surface ||
               !(std::holds_alternative<Disc>(form) || std::holds_alternative<Rectangle>(form));
    });
}

} // namespace steradian::app
