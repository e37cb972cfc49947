#include "view3d/stage_pass.h"

#include "figure/space/colour_scale.h"

#include <QVector3D>
#include <Qt3DCore/QAttribute>
#include <Qt3DCore/QBuffer>
#include <Qt3DCore/QEntity>
#include <Qt3DCore/QGeometry>
#include <Qt3DRender/QClearBuffers>
#include <Qt3DRender/QDepthTest>
#include <Qt3DRender/QGeometryRenderer>
#include <Qt3DRender/QNoDepthMask>
#include <Qt3DRender/QNoDraw>
#include <Qt3DRender/QParameter>
#include <Qt3DRender/QRenderPassFilter>
#include <Qt3DRender/QRenderStateSet>

namespace steradian::app {
namespace {

using namespace Qt3DRender;

struct SolidVertex {
    QVector3D position;
    QVector3D normal;
    std::array<quint8, 4> colour;
    std::array<float, 4> extra;
};

QVector3D floatsOf(const Vec3& vector) {
    const auto narrowed = [](double value) { return static_cast<float>(std::clamp(value, -1e30, 1e30)); };
    return {narrowed(vector.x), narrowed(vector.y), narrowed(vector.z)};
}

template <typename Item>
QByteArray bytesOf(const std::vector<Item>& items) {
    return {reinterpret_cast<const char*>(items.data()), static_cast<qsizetype>(items.size() * sizeof(Item))};
}

} // namespace

StagePass::Batch::Batch(Qt3DCore::QEntity* scene, QFrameGraphNode* frameGraph)
    : m_vertices(new Qt3DCore::QBuffer(scene)), m_indices(new Qt3DCore::QBuffer(scene)),
      m_renderer(new QGeometryRenderer) {
    using Qt3DCore::QAttribute;
    const auto describe = [&](const char* name, QAttribute::VertexBaseType type, uint count, uint offset) {
        m_attributes << new QAttribute(m_vertices, name, type, count, 0, offset, sizeof(SolidVertex));
    };
    m_attributes << new QAttribute(m_indices, QAttribute::UnsignedInt, 1, 0);
    m_attributes.last()->setAttributeType(QAttribute::IndexAttribute);
    describe("vertexNormal", QAttribute::Float, 3, offsetof(SolidVertex, normal));
    describe("vertexColour", QAttribute::UnsignedByte, 4, offsetof(SolidVertex, colour));
    describe("vertexExtra", QAttribute::Float, 4, offsetof(SolidVertex, extra));
    // Qt 3D works out bounds from the last attribute, and warns if it cannot.
    describe("position", QAttribute::Float, 3, offsetof(SolidVertex, position));
    auto* geometry = new Qt3DCore::QGeometry(m_renderer);
    for (QAttribute* attribute : std::as_const(m_attributes)) {
        geometry->addAttribute(attribute);
    }
    m_renderer->setGeometry(geometry);

    show({}, {}, true);
    addBranch(scene, frameGraph, m_renderer, "solid.vert", "solid.frag");
}

void StagePass::Batch::show(const std::vector<Surface>& surfaces, const Frame& frame, bool frameIsNew) {
    if (std::exchange(m_surfaces, surfaces) == surfaces && !frameIsNew) {
        return;
    }
    // Qt 3D takes a count of 0 to mean "guess", so there is always one triangle without area.
    std::vector<SolidVertex> vertices(1);
    std::vector<TriangleMesh::Triangle> triangles(1);
    for (const Surface& surface : surfaces) {
        const SurfaceMesh& mesh = *surface.mesh;
        const auto first = static_cast<std::uint32_t>(vertices.size());
        const auto level = [&](int (QColor::*channel)() const) {
            return static_cast<quint8>((surface.colour.*channel)());
        };
        const std::array colour{level(&QColor::red), level(&QColor::green), level(&QColor::blue),
                                level(&QColor::alpha)};
        for (std::size_t point = 0; point < mesh.points.size(); ++point) {
            vertices.push_back({floatsOf((mesh.origin - frame.origin + mesh.points[point]) / frame.unit),
                                floatsOf(mesh.normals[point]),
                                colour,
                                {static_cast<float>(surface.lift), surface.isCutAway ? 1.0F : 0.0F,
                                 static_cast<float>(surface.glow),
                                 surface.isMap() ? static_cast<float>(mesh.levels[point]) : -1.0F}});
        }
        for (const auto& [a, b, c] : mesh.triangles) {
            triangles.push_back({first + a, first + b, first + c});
        }
    }
    m_vertices->setData(bytesOf(vertices));
    m_indices->setData(bytesOf(triangles));
    for (Qt3DCore::QAttribute* attribute : std::as_const(m_attributes)) {
        attribute->setCount(
            static_cast<uint>(attribute == m_attributes.constFirst() ? 3 * triangles.size() : vertices.size()));
    }
    m_renderer->setVertexCount(static_cast<int>(3 * triangles.size()));
}

StagePass::StagePass(Qt3DCore::QEntity* scene, QRenderPassFilter* uniforms) {
    for (const char* name : {"eye", "cameraRight", "cameraUp", "cameraAhead", "lens", "parallel", "observer"}) {
        uniforms->addParameter(m_parameters[name] = new QParameter(name, QVector3D()));
    }
    QVariantList colours;
    for (const QRgb colour : scaleColours) {
        colours << floatsOf(Vec3{1.0 * qRed(colour), 1.0 * qGreen(colour), 1.0 * qBlue(colour)} / 255);
    }
    uniforms->addParameter(new QParameter("scaleColours[0]", colours));
    auto* clear = new QClearBuffers(uniforms);
    clear->setBuffers(QClearBuffers::DepthBuffer);
    new QNoDraw(clear);
    for (const bool isOpaque : {true, true, false, true}) {
        auto* depth = new QDepthTest;
        depth->setDepthFunction(QDepthTest::LessOrEqual);
        auto* states = new QRenderStateSet(uniforms);
        states->addRenderState(depth);
        if (!isOpaque) {
            states->addRenderState(new QNoDepthMask);
        }
        m_batches.emplace_back(scene, states);
    }
    m_edges.emplace(scene, uniforms, "line.frag");
}

void StagePass::show(const SolidLayer& layer) {
    const SpaceCamera& camera = layer.camera;
    const SpaceViewpoint& view = camera.viewpoint();
    const bool frameIsNew = norm(view.target - m_frame.origin) > 20 * view.reach ||
                            m_frame.unit > 1e3 * view.reach || view.reach > 1e3 * m_frame.unit;
    m_frame = frameIsNew ? Frame{view.target, view.reach} : m_frame;
    auto batch = m_batches.begin();
    for (const std::vector<Surface>* surfaces : layer.stage.inOrder()) {
        (batch++)->show(*surfaces, m_frame, frameIsNew);
    }
    if (m_edges) {
        m_edges->setMesh(lineMesh(layer.edges));
    }
    const QSizeF size = camera.viewport().size();
    // Floats could not hold the far eye of a parallel view, so there places are taken from the target.
    const Vec3 origin = view.isParallel ? view.target : camera.eye();
    const double zoom = 2 * camera.focalLength() * (view.isParallel ? m_frame.unit / camera.distance() : 1);
    const Vec3 depths{view.reach, SpaceCamera::distanceInReaches * view.reach, camera.distance()};
    for (const auto& [name, value] :
         {std::pair("eye", (origin - m_frame.origin) / m_frame.unit),
          {"cameraRight", camera.axes().x},
          {"cameraUp", camera.axes().y},
          {"cameraAhead", camera.axes().z},
          {"lens", {zoom / size.width(), zoom / size.height(), camera.leastDepth() / m_frame.unit}},
          {"parallel", view.isParallel ? depths / m_frame.unit : Vec3{}},
          {"observer", camera.axes().toLocal(layer.stage.observer - origin) / m_frame.unit}}) {
        m_parameters[name]->setValue(floatsOf(value));
    }
}

} // namespace steradian::app
