#include "view3d/drawing_window.h"

#include "figure/theme.h"
#include "view3d/mosaic_pass.h"
#include "view3d/stage_pass.h"

#include <QDir>
#include <QGuiApplication>
#include <QOffscreenSurface>
#include <QOpenGLContext>
#include <QPainter>
#include <QPlatformSurfaceEvent>
#include <QVector2D>
#include <Qt3DCore/QAspectEngine>
#include <Qt3DCore/QEntity>
#include <Qt3DRender/QBlendEquation>
#include <Qt3DRender/QBlendEquationArguments>
#include <Qt3DRender/QClearBuffers>
#include <Qt3DRender/QCullFace>
#include <Qt3DRender/QDepthTest>
#include <Qt3DRender/QNoDraw>
#include <Qt3DRender/QPaintedTextureImage>
#include <Qt3DRender/QParameter>
#include <Qt3DRender/QRenderAspect>
#include <Qt3DRender/QRenderPassFilter>
#include <Qt3DRender/QRenderSettings>
#include <Qt3DRender/QRenderStateSet>
#include <Qt3DRender/QRenderSurfaceSelector>
#include <Qt3DRender/QTexture>
#include <Qt3DRender/QViewport>

namespace steradian::app {
namespace {

using namespace Qt3DRender;

QSurfaceFormat requiredFormat(DrawingWindow::Content content = DrawingWindow::Content::Flat) {
    // The flat shaders smooth their own edges, and need no multisampling.
    QSurfaceFormat format;
    if (content == DrawingWindow::Content::Solids) {
        format.setDepthBufferSize(24);
        format.setSamples(4);
    }
    format.setRenderableType(QSurfaceFormat::OpenGL);
    format.setProfile(QSurfaceFormat::CoreProfile);
    format.setVersion(3, 3);
    return format;
}

bool hasRendererPlugin() {
    const QStringList folders = QCoreApplication::libraryPaths();
    return std::any_of(folders.begin(), folders.end(), [](const QString& folder) {
        return !QDir(folder + "/renderers").entryList({"*openglrenderer*"}).isEmpty();
    });
}

class AtlasImage : public QPaintedTextureImage {
public:
    void setImage(const QImage& image) {
        m_image = image;
        setSize(image.size());
        update();
    }

protected:
    void paint(QPainter* painter) override {
        painter->setCompositionMode(QPainter::CompositionMode_Source);
        painter->drawImage(0, 0, m_image);
    }

private:
    QImage m_image;
};

/// Painting in order, with premultiplied colours.
QRenderStateSet* makePaintingStates(Qt3DCore::QNode* parent) {
    auto* culling = new QCullFace;
    culling->setMode(QCullFace::NoCulling);
    auto* depth = new QDepthTest;
    depth->setDepthFunction(QDepthTest::Always);
    auto* blending = new QBlendEquationArguments;
    blending->setSourceRgba(QBlendEquationArguments::One);
    blending->setDestinationRgba(QBlendEquationArguments::OneMinusSourceAlpha);

    auto* states = new QRenderStateSet(parent);
    states->addRenderState(culling);
    states->addRenderState(depth);
    states->addRenderState(blending);
    states->addRenderState(new QBlendEquation);
    return states;
}

} // namespace

std::optional<QString> openGlFault() {
    if (!hasRendererPlugin()) {
        return DrawingWindow::tr("Qt 3D's OpenGL renderer is not installed");
    }
    QOpenGLContext context;
    context.setFormat(requiredFormat());
    if (!context.create() || context.isOpenGLES() || context.format().version() < requiredFormat().version()) {
        return DrawingWindow::tr("this display offers no OpenGL 3.3");
    }
    QOffscreenSurface surface;
    surface.setFormat(context.format());
    surface.create();
    if (!context.makeCurrent(&surface)) {
        return DrawingWindow::tr("the OpenGL driver does not answer");
    }
    context.doneCurrent();
    return std::nullopt;
}

class DrawingWindow::Renderer {
public:
    Renderer(QWindow& window, Content content) : m_window(window) {
        QSurfaceFormat::setDefaultFormat(requiredFormat(content)); // Qt 3D reads it as it makes its context.
        auto* scene = new Qt3DCore::QEntity;
        m_surface->setSurface(&window);
        auto* viewport = new QViewport(m_surface);
        m_clear->setParent(viewport);
        m_clear->setBuffers(QClearBuffers::ColorBuffer);
        new QNoDraw(m_clear);

        auto* texture = new QTexture2D(scene);
        texture->setMagnificationFilter(QAbstractTexture::Linear);
        texture->setMinificationFilter(QAbstractTexture::Linear);
        texture->addTextureImage(m_atlasImage);
        auto* uniforms = new QRenderPassFilter(makePaintingStates(viewport));
        uniforms->addParameter(m_viewSize);
        uniforms->addParameter(m_pixelRatio);
        uniforms->addParameter(new QParameter("atlas", texture));
        for (const char* shader : {"fill.frag", "line.frag"}) {
            m_passes.emplace_back(scene, uniforms, shader);
        }
        if (content == Content::Solids) {
            m_stage = std::make_unique<StagePass>(scene, uniforms);
        }
        m_passes.emplace_back(scene, uniforms, "fill.frag");
        m_mosaic = std::make_unique<MosaicPass>(scene, uniforms);
        for (const char* shader : {"line.frag", "sprite.frag"}) {
            m_passes.emplace_back(scene, uniforms, shader);
        }

        auto* settings = new QRenderSettings;
        settings->setActiveFrameGraph(m_surface);
        scene->addComponent(settings);
        // Frames are made by hand, so an idle window costs nothing.
        m_engine.setRunMode(Qt3DCore::QAspectEngine::Manual);
        m_engine.registerAspect(new QRenderAspect(&m_engine));
        m_engine.setRootEntity(Qt3DCore::QEntityPtr(scene));
    }

    /// True if the frame may lack something that the next will have.
    bool render(const Drawing& drawing) {
        // A drawing smaller than the window is magnified to fill it.
        const double ratio = m_window.devicePixelRatio() *
                             std::max(1.0, std::round(100 * m_window.height() / drawing.size.height()) / 100);
        m_clear->setClearColor(theme().background);
        const bool atlasChanged = m_atlas.update(drawing.sprites, ratio);
        if (atlasChanged) {
            m_atlasImage->setImage(m_atlas.image());
        }
        m_surface->setSurfacePixelRatio(static_cast<float>(m_window.devicePixelRatio()));
        m_viewSize->setValue(QVector2D(QPointF(drawing.size.width(), drawing.size.height())));
        m_pixelRatio->setValue(static_cast<float>(ratio));
        auto pass = m_passes.begin();
        for (const Layer& layer : drawing.layers) {
            (pass++)->setMesh(fillMesh(layer.fills));
            (pass++)->setMesh(lineMesh(layer.lines));
        }
        pass->setMesh(spriteMesh(drawing.sprites, m_atlas, ratio));
        if (m_stage && drawing.solids) {
            m_stage->show(*drawing.solids);
        }
        const bool mosaicIsNew = m_mosaic->show(drawing, ratio);
        m_engine.processFrame();

        // Qt 3D loads shaders and textures in one frame and uses them in the next; a driver may resize late too.
        constexpr int settlingFrames = 2;
        const bool resized = std::exchange(m_lastSize, m_window.size()) != m_window.size();
        m_unsettledFrames =
            atlasChanged || mosaicIsNew || resized ? settlingFrames : std::max(0, m_unsettledFrames - 1);
        return m_unsettledFrames > 0;
    }

private:
    QWindow& m_window;
    Qt3DCore::QAspectEngine m_engine;
    QRenderSurfaceSelector* m_surface = new QRenderSurfaceSelector;
    QClearBuffers* m_clear = new QClearBuffers;
    AtlasImage* m_atlasImage = new AtlasImage;
    QParameter* m_viewSize = new QParameter("viewSize", QVector2D(1, 1));
    QParameter* m_pixelRatio = new QParameter("pixelRatio", 1.0F);
    std::vector<MeshPass> m_passes;
    std::unique_ptr<MosaicPass> m_mosaic;
    std::unique_ptr<StagePass> m_stage;
    GlyphAtlas m_atlas;
    QSize m_lastSize;
    int m_unsettledFrames = 0;
};

DrawingWindow::DrawingWindow(std::function<const Drawing&()> source, Content content)
    : m_source(std::move(source)), m_content(content) {
    // Qt 3D's other renderer, RHI, takes no GLSL 330.
    qputenv("QT3D_RENDERER", "opengl");
    setSurfaceType(QSurface::OpenGLSurface);
    setFormat(requiredFormat(content));
    setFlags(flags() | Qt::WindowTransparentForInput | Qt::WindowDoesNotAcceptFocus);
    if (QGuiApplication::platformName().startsWith("wayland")) {
        // There Qt heeds the first flag only from 6.6. A mask is the area that takes input, and hides nothing.
        setMask(QRect(-1, -1, 1, 1));
    }
}

DrawingWindow::~DrawingWindow() = default;

void DrawingWindow::invalidate() {
    m_hasChanged = true;
    requestUpdate();
}

void DrawingWindow::drawIfChanged() {
    if (!isExposed() || !std::exchange(m_hasChanged, false)) {
        return;
    }
    if (!m_renderer) {
        m_renderer = std::make_unique<Renderer>(*this, m_content);
    }
    if (m_renderer->render(m_source())) {
        invalidate();
    }
}

bool DrawingWindow::event(QEvent* event) {
    if (event->type() == QEvent::Expose || event->type() == QEvent::UpdateRequest) {
        m_hasChanged = m_hasChanged || event->type() == QEvent::Expose;
        drawIfChanged();
    } else if (event->type() == QEvent::Resize) {
        invalidate();
    } else if (const auto* surfaceEvent = dynamic_cast<QPlatformSurfaceEvent*>(event);
               surfaceEvent != nullptr &&
               surfaceEvent->surfaceEventType() == QPlatformSurfaceEvent::SurfaceAboutToBeDestroyed) {
        m_renderer.reset();
    }
    return QWindow::event(event);
}

} // namespace steradian::app
