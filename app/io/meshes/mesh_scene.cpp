#include "io/meshes/mesh_scene.h"

#include "kinds/combination/combination.h"
#include "kinds/sky/sky.h"
#include "kinds/solid/solid.h"
#include "scene/edits.h"
#include "scene/observer.h"
#include "scene/palette.h"
#include "text/progress.h"

#include <steradian/space.h>

namespace steradian::app {
namespace {

double viewingDistance(const SolidBounds& bounds) {
    return roundedLength(1.8 * bounds.radius, bounds.radius, 1);
}

SolidBounds boundsOfSome(const Scene& scene, const QList<ShapeId>& solids) {
    return boundsOfSolids(scene, solids).value_or(SolidBounds());
}

/// It must not blur a small solid that is there already.
double roundingToTakeOver(const Scene& source, const Scene& scene) {
    double step = convertedLength(roundingOf(source).step, source.lengthUnit, scene.lengthUnit);
    const SceneParts parts(scene);
    for (const Solid& solid : parts.solids()) {
        const double radius = boundsOf(solid).radius;
        step = radius > 0 ? std::min(step, roundedLength(radius / 100, radius / 100, 1)) : step;
    }
    return step;
}

} // namespace

Scene sceneOfMesh(const MeshReading& mesh, const MeshOptions& options) {
    Scene scene;
    scene.lengthUnit = options.unit.value_or(mesh.unit.value_or(LengthUnit::Metres));
    ColourChooser colours(scene);
    QSet<ShapeId> taken{wholeFileId, meshSkyId};
    QList<ShapeId> solids;
    std::vector<Vec3> allVertices;
    Progress progress(readingStage, std::ssize(mesh.objects));
    for (const MeshObject& object : mesh.objects) {
        progress.step();
        std::vector<Vec3> vertices = object.vertices;
        for (Vec3& vertex : vertices) {
            vertex = options.up == UpAxis::Y ? Vec3{vertex.x, -vertex.z, vertex.y} : vertex;
        }
        allVertices.insert(allVertices.end(), vertices.begin(), vertices.end());
        const QString name = object.name.isEmpty() ? Text::tr("Mesh") : object.name;
        ShapeId id = mesh.objects.size() == 1 ? wholeFileId : name;
        for (int suffix = 2; mesh.objects.size() > 1 && taken.contains(id); ++suffix) {
            id = name + u' ' + QString::number(suffix);
        }
        taken << id;
        solids << id;
        const SolidShape solid{.type = SolidType::Mesh, .mesh = {std::move(vertices), object.faces}};
        scene.append({id, name, colours.next(solid.kind()), solid});
    }
    setRounding(scene, roundingOf(allVertices, 2 * boundsOfSome(scene, solids).radius));
    if (solids.size() > 1) {
        const CombinedShape all{Operation::Union};
        // Drawn, it would cover them all.
        scene.append({wholeFileId, wholeFileId, colours.next(all.kind()), all, solids, false});
    }
    scene.append({meshSkyId, meshSkyId, colours.next(SkyShape::kind()), SkyShape()});
    return scene;
}

QList<ShapeId> addSolidsOf(const Scene& source, Scene& scene) {
    const QList<ShapeId> ids = source.idsOf<SolidShape>();
    QList<Geometry> solids;
    for (const ShapeId& id : ids) {
        SolidShape solid = source.get<SolidShape>(id);
        solid.scale = convertedLength(solid.scale, source.lengthUnit, scene.lengthUnit);
        solids << solid;
    }
    if (const double step = roundingToTakeOver(source, scene); step > roundingOf(scene).step) {
        setRounding(scene, {step});
    }
    QList<ShapeId> added = addShapes(scene, solids);
    for (qsizetype index = 0; index < ids.size(); ++index) {
        scene.shape(added[index]).name = source.shape(ids[index]).name;
    }
    return added;
}

void bringIntoSight(Scene& scene, const QList<ShapeId>& solids, const Direction& direction) {
    const SolidBounds bounds = boundsOfSome(scene, solids);
    const Vec3 shift = roundedPoint(
        observerOf(scene).position + viewingDistance(bounds) * direction.vector() - bounds.middle, bounds.radius);
    for (const ShapeId& id : solids) {
        Vec3& centre = scene.get<SolidShape>(id).centre;
        centre = centre + shift;
    }
}

void standBack(Scene& scene) {
    const SolidBounds bounds = boundsOfSolids(scene).value_or(SolidBounds());
    placeObserver(scene, roundedPoint(bounds.middle - Vec3{viewingDistance(bounds), 0, 0}, bounds.radius));
}

void standAmongSolids(Scene& scene) {
    standObserverOn(scene, openGroundAmong(SceneParts(scene).solids()), {0, 0, 1});
}

bool isFarFromOrigin(const SolidBounds& bounds) {
    return bounds.radius > 0 && norm(bounds.middle) > 100 * bounds.radius;
}

} // namespace steradian::app
