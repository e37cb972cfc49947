#pragma once

#include "view3d/meshes.h"

namespace Qt3DCore {
class QAttribute;
class QBuffer;
class QEntity;
} // namespace Qt3DCore

namespace Qt3DRender {
class QFrameGraphNode;
class QGeometryRenderer;
} // namespace Qt3DRender

namespace steradian::app {

/// Makes an entity that only one new branch of the frame graph draws. The shaders go by their files' names.
void addBranch(Qt3DCore::QEntity* scene, Qt3DRender::QFrameGraphNode* frameGraph,
               Qt3DRender::QGeometryRenderer* renderer, const QString& vertexShader, const QString& fragmentShader);

/// One mesh and its branch of the frame graph. Passes are drawn in the order in which they were made: Qt 3D's
/// sorting by distance cannot order concentric shapes.
///
/// The entity is made once and its buffer refilled, because Qt 3D 6.4 can lose nodes added to a running scene.
class MeshPass {
public:
    MeshPass(Qt3DCore::QEntity* scene, Qt3DRender::QFrameGraphNode* frameGraph, const QString& fragmentShader);

    void setMesh(const Mesh& mesh);

private:
    Qt3DCore::QBuffer* m_buffer;
    Qt3DRender::QGeometryRenderer* m_renderer;
    QList<Qt3DCore::QAttribute*> m_attributes;
};

} // namespace steradian::app
