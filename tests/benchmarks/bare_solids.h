#pragma once

#include "benchmarks/bare_scene.h"

#include <steradian/solid.h>

#include <Qt3DCore/QTransform>
#include <Qt3DExtras/QCuboidMesh>
#include <Qt3DExtras/QCylinderMesh>

namespace steradian::test {

/// Balls, boxes and cylinders as Qt 3D's own lit meshes, with the world's z up.
inline void addBareSolids(Qt3DCore::QEntity* root, Qt3DRender::QCamera* camera, const std::vector<Solid>& solids,
                          const Vec3& eye, const Vec3& target, float degreesHigh, float aspect) {
    const auto floats = [](const Vec3& v) {
        return QVector3D(static_cast<float>(v.x), static_cast<float>(v.y), static_cast<float>(v.z));
    };
    for (const Solid& solid : solids) {
        auto* entity = new Qt3DCore::QEntity(root);
        auto* place = new Qt3DCore::QTransform;
        const QVector3D half = floats(boundsOf(solid).halfSize);
        place->setTranslation(floats(solid.centre));
        if (std::holds_alternative<Ball>(solid.form)) {
            auto* mesh = new Qt3DExtras::QSphereMesh;
            mesh->setRings(24);
            mesh->setSlices(48);
            entity->addComponent(mesh);
            place->setScale3D(half);
        } else if (std::holds_alternative<Cylinder>(solid.form)) {
            auto* mesh = new Qt3DExtras::QCylinderMesh;
            mesh->setRings(2);
            mesh->setSlices(48);
            entity->addComponent(mesh);
            place->setScale3D({half.x(), 2 * half.z(), half.y()});
            place->setRotationX(90);
        } else {
            entity->addComponent(new Qt3DExtras::QCuboidMesh);
            place->setScale3D(2 * half);
        }
        entity->addComponent(place);
        entity->addComponent(new Qt3DExtras::QPhongMaterial);
    }
    camera->lens()->setPerspectiveProjection(degreesHigh, aspect, 0.1F, 1000);
    camera->setUpVector({0, 0, 1});
    camera->setPosition(floats(eye));
    camera->setViewCenter(floats(target));
}

} // namespace steradian::test
