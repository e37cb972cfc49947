#pragma once

#include <QCoreApplication>
#include <QWindow>
#include <Qt3DCore/QAspectEngine>
#include <Qt3DExtras/QForwardRenderer>
#include <Qt3DExtras/QPhongMaterial>
#include <Qt3DExtras/QSphereMesh>
#include <Qt3DRender/QCamera>
#include <Qt3DRender/QRenderAspect>
#include <Qt3DRender/QRenderSettings>

namespace steradian::test {

inline void addBareSphere(Qt3DCore::QEntity* root, Qt3DRender::QCamera* camera, QSize size) {
    auto* sphere = new Qt3DCore::QEntity(root);
    auto* mesh = new Qt3DExtras::QSphereMesh;
    mesh->setRings(48);
    mesh->setSlices(96);
    sphere->addComponent(mesh);
    sphere->addComponent(new Qt3DExtras::QPhongMaterial);
    const float unit = 0.85F * static_cast<float>(std::min(size.width(), size.height()));
    const float right = static_cast<float>(size.width()) / unit;
    const float top = static_cast<float>(size.height()) / unit;
    camera->lens()->setOrthographicProjection(-right, right, -top, top, 1, 10);
    camera->setPosition({0, 0, 5});
    camera->setViewCenter({});
}

/// The peer of a view: a scene of Qt 3D's own parts, in a window of its own.
class BareScene {
public:
    using Filler = std::function<void(Qt3DCore::QEntity*, Qt3DRender::QCamera*)>;

    /// A lit sphere as large as the globe, without multisampling.
    explicit BareScene(QSize size)
        : BareScene(size, 0, [size](Qt3DCore::QEntity* root, Qt3DRender::QCamera* camera) {
              addBareSphere(root, camera, size);
          }) {}

    BareScene(QSize size, int samples, const Filler& fill) {
        qputenv("QT3D_RENDERER", "opengl");
        QSurfaceFormat format;
        format.setProfile(QSurfaceFormat::CoreProfile);
        format.setVersion(3, 3);
        format.setDepthBufferSize(24);
        format.setSamples(samples);
        QSurfaceFormat::setDefaultFormat(format);
        m_window.setSurfaceType(QSurface::OpenGLSurface);
        m_window.setFormat(format);
        m_window.resize(size);
        m_window.show();
        while (!m_window.isExposed()) {
            QCoreApplication::processEvents();
        }

        auto* root = new Qt3DCore::QEntity;
        m_camera = new Qt3DRender::QCamera(root);
        fill(root, m_camera);
        auto* frameGraph = new Qt3DExtras::QForwardRenderer;
        frameGraph->setSurface(&m_window);
        frameGraph->setCamera(m_camera);
        auto* settings = new Qt3DRender::QRenderSettings;
        settings->setActiveFrameGraph(frameGraph);
        root->addComponent(settings);
        m_engine.setRunMode(Qt3DCore::QAspectEngine::Manual);
        m_engine.registerAspect(new Qt3DRender::QRenderAspect(&m_engine));
        m_engine.setRootEntity(Qt3DCore::QEntityPtr(root));
    }

    void drawFrame() {
        m_camera->panAboutViewCenter(1);
        QCoreApplication::processEvents();
        m_engine.processFrame();
    }

    [[nodiscard]] QWindow& window() { return m_window; }

private:
    QWindow m_window;
    Qt3DCore::QAspectEngine m_engine;
    Qt3DRender::QCamera* m_camera = nullptr;
};

} // namespace steradian::test
