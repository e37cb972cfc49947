#include "io/meshes/mesh_scene.h"

#include "kinds/combination/combination.h"
#include "kinds/sky/sky.h"
#include "kinds/solid/solid.h"
#include "scene/edits.h"
#include "scene/observer.h"
#include "scene/palette.h"
#include "text/progress.h"

namespace steradian::app {
namespace {

double viewingDistance(const SolidBounds& bounds) {
    return roundedLength(1.8 * bounds.radius, bounds.radius, 1);
}

} // namespace

Scene sceneOfMesh(const MeshReading& mesh, const MeshOptions& options) {
    Scene scene;
    scene.lengthUnit = options.unit.value_or(mesh.unit.value_or(LengthUnit::Metres));
    ColourChooser colours(scene);
    QSet<ShapeId> taken{wholeFileId, meshSkyId, observerId};
    QList<ShapeId> solids;
    Progress progress(readingStage, std::ssize(mesh.objects));
    for (const MeshObject& object : mesh.objects) {
        progress.step();
        std::vector<Vec3> vertices = object.vertices;
        for (Vec3& vertex : vertices) {
            vertex = options.up == UpAxis::Y ? Vec3{vertex.x, -vertex.z, vertex.y} : vertex;
        }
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
    QList<ShapeId> added = addShapes(scene, solids);
    for (qsizetype index = 0; index < ids.size(); ++index) {
        scene.shape(added[index]).name = source.shape(ids[index]).name;
    }
    return added;
}

SolidBounds boundsOfMeshes(const Scene& scene, const QList<ShapeId>& solids) {
    Vec3 low = boundsOf(scene.get<SolidShape>(solids.first()).solid()).middle;
    Vec3 high = low;
    for (const ShapeId& id : solids) {
        const SolidBounds bounds = boundsOf(scene.get<SolidShape>(id).solid());
        for (const auto axis : {&Vec3::x, &Vec3::y, &Vec3::z}) {
            low.*axis = std::min(low.*axis, bounds.middle.*axis - bounds.halfSize.*axis);
            high.*axis = std::max(high.*axis, bounds.middle.*axis + bounds.halfSize.*axis);
        }
    }
    return {(low + high) / 2, (high - low) / 2, norm(high - low) / 2};
}

void bringIntoSight(Scene& scene, const QList<ShapeId>& solids, const Direction& direction) {
    const SolidBounds bounds = boundsOfMeshes(scene, solids);
    const Vec3 shift = roundedPoint(
        observerOf(scene).position + viewingDistance(bounds) * direction.vector() - bounds.middle, bounds.radius);
    for (const ShapeId& id : solids) {
        Vec3& centre = scene.get<SolidShape>(id).centre;
        centre = centre + shift;
    }
}

void standBackFrom(Scene& scene, const QList<ShapeId>& solids) {
    const SolidBounds bounds = boundsOfMeshes(scene, solids);
    placeObserver(scene, roundedPoint(bounds.middle - Vec3{viewingDistance(bounds), 0, 0}, bounds.radius));
}

} // namespace steradian::app
