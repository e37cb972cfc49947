#include "view3d/mesh_pass.h"

#include <QUrl>
#include <Qt3DCore/QAttribute>
#include <Qt3DCore/QBuffer>
#include <Qt3DCore/QEntity>
#include <Qt3DCore/QGeometry>
#include <Qt3DRender/QEffect>
#include <Qt3DRender/QGeometryRenderer>
#include <Qt3DRender/QGraphicsApiFilter>
#include <Qt3DRender/QLayer>
#include <Qt3DRender/QLayerFilter>
#include <Qt3DRender/QMaterial>
#include <Qt3DRender/QRenderPass>
#include <Qt3DRender/QShaderProgram>
#include <Qt3DRender/QTechnique>

namespace steradian::app {
namespace {

using namespace Qt3DRender;

QMaterial* makeMaterial(const QString& vertexShader, const QString& fragmentShader) {
    auto* program = new QShaderProgram;
    program->setVertexShaderCode(QShaderProgram::loadSource(QUrl("qrc:/shaders/" + vertexShader)));
    program->setFragmentShaderCode(QShaderProgram::loadSource(QUrl("qrc:/shaders/" + fragmentShader)));
    auto* pass = new QRenderPass;
    pass->setShaderProgram(program);

    auto* technique = new QTechnique;
    technique->graphicsApiFilter()->setApi(QGraphicsApiFilter::OpenGL);
    technique->graphicsApiFilter()->setProfile(QGraphicsApiFilter::CoreProfile);
    technique->graphicsApiFilter()->setMajorVersion(3);
    technique->graphicsApiFilter()->setMinorVersion(3);
    technique->addRenderPass(pass);
    auto* effect = new QEffect;
    effect->addTechnique(technique);
    auto* material = new QMaterial;
    material->setEffect(effect);
    return material;
}

} // namespace

void addBranch(Qt3DCore::QEntity* scene, QFrameGraphNode* frameGraph, QGeometryRenderer* renderer,
               const QString& vertexShader, const QString& fragmentShader) {
    auto* entity = new Qt3DCore::QEntity(scene);
    auto* layer = new QLayer(entity);
    entity->addComponent(renderer);
    entity->addComponent(makeMaterial(vertexShader, fragmentShader));
    entity->addComponent(layer);
    (new QLayerFilter(frameGraph))->addLayer(layer);
}

MeshPass::MeshPass(Qt3DCore::QEntity* scene, QFrameGraphNode* frameGraph, const QString& fragmentShader)
    : m_buffer(new Qt3DCore::QBuffer(scene)), m_renderer(new QGeometryRenderer) {
    m_buffer->setUsage(Qt3DCore::QBuffer::StreamDraw);
    auto* geometry = new Qt3DCore::QGeometry(m_renderer);
    const auto describe = [&](const char* name, uint floats, uint offset) {
        m_attributes.append(new Qt3DCore::QAttribute(m_buffer, name, Qt3DCore::QAttribute::Float, floats, 0, offset,
                                                     sizeof(MeshVertex)));
        geometry->addAttribute(m_attributes.last());
    };
    describe("position", 2, offsetof(MeshVertex, position));
    describe("vertexColour", 4, offsetof(MeshVertex, colour));
    describe("vertexShape", 4, offsetof(MeshVertex, shape));
    describe("vertexExtra", 4, offsetof(MeshVertex, extra));
    m_renderer->setGeometry(geometry);
    setMesh({});

    addBranch(scene, frameGraph, m_renderer, "pixels.vert", fragmentShader);
}

void MeshPass::setMesh(const Mesh& mesh) {
    // Qt 3D takes a count of 0 to mean "guess", so nothing is drawn as one triangle without area.
    static const std::vector<MeshVertex> nothing(3);
    const std::vector<MeshVertex>& vertices = mesh.vertices.empty() ? nothing : mesh.vertices;
    m_buffer->setData(QByteArray(reinterpret_cast<const char*>(vertices.data()),
                                 static_cast<qsizetype>(vertices.size() * sizeof(MeshVertex))));
    for (Qt3DCore::QAttribute* attribute : std::as_const(m_attributes)) {
        attribute->setCount(static_cast<uint>(vertices.size()));
    }
    m_renderer->setPrimitiveType(mesh.isStrip ? QGeometryRenderer::TriangleStrip : QGeometryRenderer::Triangles);
    m_renderer->setVertexCount(static_cast<int>(vertices.size()));
}

} // namespace steradian::app
