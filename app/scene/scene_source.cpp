#include "scene/scene_source.h"

#include "scene/observer.h"
#include "text/problem.h"

namespace steradian::app {
namespace {

Problem sourceProblem(ProblemCode code, const SceneSource& source, const QString& cause) {
    return {code, placeOf(TheObserver(), source.key()), cause};
}

const Shape& shapeOfSource(const Scene& scene, const SceneSource& source, const ShapeId& id) {
    if (!scene.has(id)) {
        throw sourceProblem(ProblemCode::UnknownName, source,
                            Text::tr("there is no shape with the id %1").arg(inQuotes(id)));
    }
    return scene.shape(id);
}

/// A cylinder of radius 0 is a line, which counts as a volume.
void requireClosed(const SceneSource& source, const ShapeId& id, const SolidForm& form) {
    const auto* cylinder = std::get_if<Cylinder>(&form);
    if (enclosesVolume(form) || (cylinder != nullptr && cylinder->radius == 0)) {
        return;
    }
    const QString cause = std::holds_alternative<ScaledMesh>(form)
                              ? Text::tr("the mesh %1 is not closed, so it has no volume; observe from its surface")
                              : Text::tr("%1 has no volume; observe from its surface");
    throw sourceProblem(ProblemCode::BadShape, source, cause.arg(inQuotes(id)));
}

std::vector<std::size_t> solidsOfSource(const Scene& scene, const SceneSource& source, const SceneParts& parts) {
    std::vector<std::size_t> solids;
    for (const ShapeId& id : source.shapes) {
        const std::span<const std::size_t> own = parts.indicesOf(shapeOfSource(scene, source, id).id);
        if (own.empty()) {
            throw sourceProblem(ProblemCode::BadShape, source,
                                Text::tr("%1 is no solid, and only solids can be a source").arg(inQuotes(id)));
        }
        for (const std::size_t solid : own) {
            if (source.kind == SourceKind::Volume) {
                requireClosed(source, id, parts.solids()[solid].form);
            }
            solids.push_back(solid);
        }
    }
    std::sort(solids.begin(), solids.end());
    solids.erase(std::unique(solids.begin(), solids.end()), solids.end());
    return solids;
}

/// It may be asked before the observer's fields have been checked.
Direction normalOf(const Scene& scene) {
    validate(scene.observer.normal, placeOf(TheObserver(), "normal"));
    return observerOf(scene).normal;
}

} // namespace

void setSource(Scene& scene, const std::optional<SceneSource>& source) {
    if (std::exchange(scene.observer.source, source) != source) {
        releaseDerivedPlaces(scene);
    }
}

Source sourceOf(const Scene& scene, const SceneSource& source, const SceneParts& parts, const Space& space) {
    const std::vector<std::size_t> solids = solidsOfSource(scene, source, parts);
    const bool isSurface = source.kind == SourceKind::Surface;
    Source made = isSurface ? Source::surfaceOf(space, solids, parts.sides())
                            : Source::volumeOf(space, solids, normalOf(scene), parts.sides());
    if (made.size().dimension == 0) {
        throw sourceProblem(ProblemCode::BadShape, source,
                            isSurface ? Text::tr("the source has no area to average over")
                                      : Text::tr("the source has no volume to average over"));
    }
    return made;
}

Vec3 originOf(const Scene& scene) {
    const std::optional<SceneSource>& source = scene.observer.source;
    if (!source) {
        return scene.observer.position;
    }
    const SceneParts parts(scene, source->shapes);
    // Each distance and direction in a form asks for the same centroid several times.
    auto subject = std::tuple(*source, parts.solids(), parts.sides(), roundingOf(scene));
    thread_local std::optional<decltype(subject)> lastSubject;
    thread_local Vec3 lastCentroid{};
    if (subject != lastSubject) {
        lastCentroid = sourceOf(scene, *source, parts, Space(parts.solids(), roundingOf(scene))).size().centroid;
        lastSubject = std::move(subject);
    }
    return lastCentroid;
}

bool movesSource(const Scene& scene, const ShapeId& id) {
    const std::optional<SceneSource>& source = scene.observer.source;
    return source &&
           (scene.index.hasAssemblies() ? scene.withIngredients(source->shapes) : source->shapes).contains(id);
}

QString sourceText(const Scene& scene, const SceneSource& source) {
    const QString names = source.shapes.size() == 1 ? labelText(scene.shape(source.shapes.first()).name, 40)
                                                    : Text::tr("%1 solids").arg(source.shapes.size());
    return (source.kind == SourceKind::Surface ? Text::tr("the surface of %1") : Text::tr("the volume of %1"))
        .arg(names);
}

} // namespace steradian::app
