#pragma once

#include "paint/mosaic_raster.h"
#include "view3d/mesh_pass.h"

namespace Qt3DRender {
class QAbstractTexture;
class QRenderPassFilter;
class QSubtreeEnabler;
} // namespace Qt3DRender

namespace steradian::app {

/// Shows a drawing's mosaic as one image. While there is none it is no part of the frame graph.
class MosaicPass {
public:
    MosaicPass(Qt3DCore::QEntity* scene, Qt3DRender::QRenderPassFilter* uniforms);

    /// True if the frame may not show it yet.
    bool show(const Drawing& drawing, double pixelRatio);

private:
    Qt3DRender::QSubtreeEnabler* m_switch;
    Qt3DRender::QAbstractTexture* m_texture;
    MeshPass m_quad;
    MosaicRaster m_raster;
};

} // namespace steradian::app
