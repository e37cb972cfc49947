#include "view3d/mosaic_pass.h"

#include <Qt3DCore/QEntity>
#include <Qt3DRender/QParameter>
#include <Qt3DRender/QRenderPassFilter>
#include <Qt3DRender/QSubtreeEnabler>
#include <Qt3DRender/QTexture>
#include <Qt3DRender/QTextureDataUpdate>

namespace steradian::app {
namespace {

using namespace Qt3DRender;

QTextureDataUpdate updateFrom(const QImage& image) {
    const auto data = QTextureImageDataPtr::create();
    data->setTarget(QOpenGLTexture::Target2D);
    data->setFormat(QOpenGLTexture::RGBA8_UNorm);
    data->setPixelFormat(QOpenGLTexture::RGBA);
    data->setPixelType(QOpenGLTexture::UInt8);
    data->setWidth(image.width());
    data->setHeight(image.height());
    data->setDepth(1);
    data->setLayers(1);
    data->setFaces(1);
    data->setMipLevels(1);
    data->setData(QByteArray(reinterpret_cast<const char*>(image.constBits()), image.sizeInBytes()), sizeof(QRgb));
    QTextureDataUpdate update;
    update.setData(data);
    return update;
}

} // namespace

MosaicPass::MosaicPass(Qt3DCore::QEntity* scene, QRenderPassFilter* uniforms)
    : m_switch(new QSubtreeEnabler(uniforms)), m_texture(new QTexture2D(scene)),
      m_quad(scene, m_switch, "mosaic.frag") {
    uniforms->addParameter(new QParameter("mosaic", m_texture));
    m_switch->setEnabled(false);

    m_texture->setFormat(QAbstractTexture::RGBA8_UNorm);
}

bool MosaicPass::show(const Drawing& drawing, double pixelRatio) {
    const bool wasShown = m_switch->isEnabled();
    m_switch->setEnabled(!drawing.mosaic.isEmpty());
    if (!m_switch->isEnabled()) {
        return wasShown;
    }
    const QSize size = (pixelRatio * drawing.size).toSize();
    const bool isNewSize = size != QSize(m_texture->width(), m_texture->height());
    if (isNewSize || !wasShown) {
        m_texture->setSize(size.width(), size.height());
        m_quad.setMesh(imageMesh(drawing.size, size));
    }
    m_texture->updateData(updateFrom(m_raster.render(drawing.mosaic, pixelRatio, {QPoint(), size})));
    return isNewSize || !wasShown;
}

} // namespace steradian::app
