#pragma once

#include "view3d/glyph_atlas.h"

namespace steradian::app {

/// The vertex of every program. What `shape` and `extra` mean is said in each one's shader.
struct MeshVertex {
    std::array<float, 2> position;
    /// Premultiplied.
    std::array<float, 4> colour;
    std::array<float, 4> shape;
    std::array<float, 4> extra;
};

/// Triangles, in painting order.
struct Mesh {
    std::vector<MeshVertex> vertices;
    /// Each vertex makes a triangle with the two before it, which takes a third as many for a ribbon.
    bool isStrip = false;
};

[[nodiscard]] Mesh fillMesh(const std::vector<Fill>& fills);

/// Ribbons: core OpenGL promises no line wider than a pixel.
[[nodiscard]] Mesh lineMesh(const std::vector<Line>& lines);

/// Fills a view with an image.
[[nodiscard]] Mesh imageMesh(QSizeF view, QSizeF image);

[[nodiscard]] Mesh spriteMesh(const std::vector<Sprite>& sprites, const GlyphAtlas& atlas, double pixelRatio);

} // namespace steradian::app
