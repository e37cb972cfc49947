#include "view3d/meshes.h"

#include "view3d/triangulation.h"

namespace steradian::app {
namespace {

std::array<float, 2> floats(QPointF point) {
    return {static_cast<float>(point.x()), static_cast<float>(point.y())};
}

std::array<float, 4> floats(double a, double b, double c, double d) {
    return {static_cast<float>(a), static_cast<float>(b), static_cast<float>(c), static_cast<float>(d)};
}

std::array<float, 4> premultiplied(const QColor& colour) {
    const float alpha = colour.alphaF();
    return {colour.redF() * alpha, colour.greenF() * alpha, colour.blueF() * alpha, alpha};
}

std::array<float, 4> over(const std::array<float, 4>& top, std::array<float, 4> bottom) {
    std::transform(top.begin(), top.end(), bottom.begin(), bottom.begin(),
                   [&](float upper, float lower) { return upper + (1 - top[3]) * lower; });
    return bottom;
}

using Rung = std::array<MeshVertex, 2>;

// A band's first and last vertices are doubled, so the triangles that join it to its neighbours have no area.
void beginBand(Mesh& strip, const Rung& rung) {
    strip.vertices.insert(strip.vertices.end(), {rung[0], rung[0], rung[1]});
}

void endBand(Mesh& strip, const Rung& rung) {
    strip.vertices.insert(strip.vertices.end(), {rung[0], rung[1], rung[1]});
}

double lengthOf(QPointF vector) {
    return std::sqrt(QPointF::dotProduct(vector, vector));
}

/// A stretch of a line that turns gently enough for mitred joints. Its round ends make the sharp ones.
void appendRibbon(Mesh& mesh, std::span<const QPointF> points, const Pen& pen) {
    const double reach = pen.width / 2 + 1;
    const auto directionAfter = [&](std::size_t index) {
        const QPointF step = points[index + 1] - points[index];
        return step / lengthOf(step);
    };
    double total = 0;
    for (std::size_t index = 1; index < points.size(); ++index) {
        total += lengthOf(points[index] - points[index - 1]);
    }
    const std::array<float, 4> colour = premultiplied(pen.colour);
    const std::array<float, 4> dashes = floats(Line::dashLength, pen.dashed ? Line::gapLength : 0, 0, 0);
    const auto crossSection = [&](QPointF centre, QPointF tangent, double along) {
        const QPointF across = reach * QPointF(-tangent.y(), tangent.x());
        return Rung{
            MeshVertex{floats(centre + across), colour, floats(reach, along, total, pen.width / 2), dashes},
            MeshVertex{floats(centre - across), colour, floats(-reach, along, total, pen.width / 2), dashes}};
    };

    QPointF direction = directionAfter(0);
    beginBand(mesh, crossSection(points.front() - reach * direction, direction, -reach));
    double along = 0;
    for (std::size_t index = 1; index + 1 < points.size(); ++index) {
        along += lengthOf(points[index] - points[index - 1]);
        const QPointF onwards = directionAfter(index);
        const QPointF mitre = (direction + onwards) / (1 + QPointF::dotProduct(direction, onwards));
        const Rung rung = crossSection(points[index], mitre, along);
        mesh.vertices.insert(mesh.vertices.end(), rung.begin(), rung.end());
        direction = onwards;
    }
    endBand(mesh, crossSection(points.back() + reach * direction, direction, total + reach));
}

void appendLine(Mesh& mesh, const Line& line) {
    constexpr double sharpestMitreCosine = 0.8;
    std::vector<QPointF> stretch;
    for (const QPointF point : line.points) {
        if (!stretch.empty() && lengthOf(point - stretch.back()) < 1e-3) {
            continue;
        }
        if (stretch.size() >= 2) {
            const QPointF before = stretch.back() - stretch[stretch.size() - 2];
            const QPointF after = point - stretch.back();
            if (QPointF::dotProduct(before, after) < sharpestMitreCosine * lengthOf(before) * lengthOf(after)) {
                appendRibbon(mesh, stretch, line.pen);
                stretch = {stretch.back()};
            }
        }
        stretch.push_back(point);
    }
    if (stretch.size() >= 2) {
        appendRibbon(mesh, stretch, line.pen);
    }
}

} // namespace

Mesh fillMesh(const std::vector<Fill>& fills) {
    Mesh mesh;
    for (const Fill& fill : fills) {
        const std::array<float, 4> colour = premultiplied(fill.colour);
        const std::array<float, 4> hatch = over(premultiplied(fill.hatch), colour);
        const std::array<float, 4> outer = fill.glow ? premultiplied(fill.glow->outer) : colour;
        const auto placeInGlow = [&glow = fill.glow](QPointF corner) {
            return glow ? (corner - glow->centre) / glow->radius : QPointF();
        };
        for (const QPointF corner : triangulate(fill.contours)) {
            if (fill.hatch.isValid()) {
                const double phase = (corner.x() + corner.y()) / Fill::hatchPeriod;
                mesh.vertices.push_back(
                    {floats(corner), colour, floats(0, 0, phase, Fill::hatchPeriod / std::numbers::sqrt2), hatch});
            } else {
                const QPointF glow = placeInGlow(corner);
                mesh.vertices.push_back({floats(corner), colour, floats(glow.x(), glow.y(), 0, 0), outer});
            }
        }
    }
    return mesh;
}

Mesh lineMesh(const std::vector<Line>& lines) {
    Mesh mesh{.isStrip = true};
    for (const Line& line : lines) {
        appendLine(mesh, line);
    }
    return mesh;
}

Mesh imageMesh(QSizeF view, QSizeF image) {
    Mesh mesh{.isStrip = true};
    for (const auto& [x, y] : {std::pair(0, 0), {0, 1}, {1, 0}, {1, 1}}) {
        mesh.vertices.push_back({floats({x * view.width(), y * view.height()}),
                                 {},
                                 floats(x * image.width(), y * image.height(), 0, 0),
                                 {}});
    }
    return mesh;
}

Mesh spriteMesh(const std::vector<Sprite>& sprites, const GlyphAtlas& atlas, double pixelRatio) {
    Mesh mesh{.isStrip = true};
    for (const Sprite& sprite : sprites) {
        const QRectF cell = atlas.cellOf(sprite.glyph);
        // Text stays sharp on whole pixels. A handle must sit exactly on its point.
        const QPointF exact = sprite.position * pixelRatio;
        const QPointF centre = sprite.glyph.isText() ? QPointF(exact.toPoint()) : exact;
        const double opacity = sprite.opacity();
        const auto vertex = [&](QPointF texel) {
            return MeshVertex{floats((centre + texel - cell.center()) / pixelRatio),
                              floats(opacity, opacity, opacity, opacity),
                              floats(texel.x(), texel.y(), 0, 0),
                              {}};
        };
        beginBand(mesh, {vertex(cell.topLeft()), vertex(cell.bottomLeft())});
        endBand(mesh, {vertex(cell.topRight()), vertex(cell.bottomRight())});
    }
    return mesh;
}

} // namespace steradian::app
