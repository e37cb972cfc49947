#include "document/observe_from.h"

#include "scene/observer.h"
#include "scene/scene_source.h"

namespace steradian::app {
namespace {

void placeProbeOn(Scene& scene, const Source& source) {
    const std::vector<SourceCell> cells = source.cells(100);
    const auto middle = std::ranges::min_element(
        cells, {}, [&](const SourceCell& cell) { return norm(cell.observer.position - source.size().centroid); });
    if (middle != cells.end()) {
        placeObserver(scene, middle->observer.position);
        if (source.kind() == SourceKind::Surface) {
            aimObserver(scene, middle->observer.normal.vector());
        }
    }
}

/// What a source sees of itself is seldom what is wanted.
void selectWhatIsSeen(const Scene& scene, Selection& selection) {
    const auto other = std::find_if(scene.shapes.rbegin(), scene.shapes.rend(), [&](const Shape& shape) {
        return shape.visible && shape.kind().traits().isSeen && !scene.observer.hasInSource(shape.id);
    });
    if (other != scene.shapes.rend() && scene.observer.hasInSource(selection.current())) {
        selection.shapes = {other->id};
    }
}

} // namespace

Refusal observeFrom(Document& document, const std::optional<SceneSource>& source) {
    if (!source) {
        return document.edit(Text::tr("Observe from a Point"),
                             [](Scene& scene, Selection&) { setSource(scene, std::nullopt); });
    }
    const bool isSurface = source->kind == SourceKind::Surface;
    return document.edit(isSurface ? Text::tr("Observe from a Surface") : Text::tr("Observe from a Volume"),
                         [&document, given = *source](Scene& scene, Selection& selection) {
                             const MeasuredScene& measured = document.measured();
                             setSource(scene, given);
                             placeProbeOn(scene, sourceOf(scene, given, measured.parts(), measured.space()));
                             selectWhatIsSeen(scene, selection);
                         });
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
