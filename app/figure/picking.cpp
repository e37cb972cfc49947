#include "figure/picking.h"

#include <QLineF>

#include <algorithm>

namespace steradian::app {
namespace {

constexpr double handleReachPixels = 11;
constexpr double lineReachPixels = 7;

QPointF nearestOnSegment(QPointF point, QPointF from, QPointF to) {
    const QPointF along = to - from;
    const double lengthSquared = QPointF::dotProduct(along, along);
    return lengthSquared == 0
               ? from
               : from + along * std::clamp(QPointF::dotProduct(point - from, along) / lengthSquared, 0.0, 1.0);
}

/// Keeps the nearest hit within reach. Of two equally near, the later one, which is drawn on top, wins.
class Nearest {
public:
    Nearest(QPointF pixel, double reach) : m_pixel(pixel), m_distance(reach) {}

    void offer(const Hit& hit) {
        if (const double distance = QLineF(m_pixel, hit.pixel).length(); distance <= m_distance + 1e-6) {
            m_distance = distance;
            m_hit = hit;
        }
    }
    void appendTo(std::vector<Hit>& hits) const {
        if (m_hit) {
            hits.push_back(*m_hit);
        }
    }

private:
    QPointF m_pixel;
    double m_distance;
    std::optional<Hit> m_hit;
};

Nearest nearestLine(QPointF pixel, const Layer& layer) {
    Nearest nearest(pixel, lineReachPixels);
    for (const Line& line : layer.lines) {
        if (!line.grip) {
            continue;
        }
        const Grip& grip = *line.grip;
        for (qsizetype index = 1; index < line.points.size(); ++index) {
            nearest.offer({grip, nearestOnSegment(pixel, line.points[index - 1], line.points[index]), line.face});
        }
    }
    return nearest;
}

double sizeOf(const Tile& tile) {
    return tile.measurement->solidAngle.value_or(Estimate()).value;
}

/// Null if there is none.
const Tile* smallestTileAt(const Direction& place, const Figure& figure) {
    const Tile* smallest = nullptr;
    for (const Tile& tile : figure.tiles) {
        const Cone& extent = tile.measurement->extent;
        if (norm(place.vector() - extent.axis.vector()) <= extent.halfAngle.inRadians() &&
            (smallest == nullptr || sizeOf(tile) < sizeOf(*smallest)) && tile.measurement->contains(place)) {
            smallest = &tile;
        }
    }
    return smallest;
}

} // namespace

std::vector<Hit> handlesAt(QPointF pixel, const Drawing& drawing) {
    std::vector<Hit> hits;
    Nearest handle(pixel, handleReachPixels);
    for (const Sprite& sprite : drawing.sprites) {
        if (sprite.grip) {
            handle.offer({*sprite.grip, sprite.position, sprite.face});
        }
    }
    handle.appendTo(hits);
    nearestLine(pixel, drawing.layers[1]).appendTo(hits);
    return hits;
}

std::vector<Hit> hitsAt(QPointF pixel, const Figure& figure, const Drawing& drawing, const Camera& camera) {
    std::vector<Hit> hits = handlesAt(pixel, drawing);
    if (camera.isOnSphere(pixel)) {
        const Direction under = camera.toSphere(pixel);
        const Tile* tile = smallestTileAt(under, figure);
        const auto addTileBefore = [&](double size) {
            if (tile != nullptr && 2 * sizeOf(*tile) < size) {
                hits.push_back({{std::exchange(tile, nullptr)->shape->id, Grip::Part::Inside}, pixel});
            }
        };
        std::for_each(figure.patches.rbegin(), figure.patches.rend(), [&](const Patch& patch) {
            if (patch.insideGrip && patch.contains(under)) {
                addTileBefore(patch.size);
                hits.push_back({*patch.insideGrip, pixel});
            }
        });
        addTileBefore(3 * wholeSphere);
    }
    nearestLine(pixel, drawing.layers[0]).appendTo(hits);
    return hits;
}

const Sprite* labelAt(QPointF pixel, const Drawing& drawing) {
    const auto found = std::find_if(drawing.sprites.begin(), drawing.sprites.end(), [&](const Sprite& sprite) {
        if (const std::optional<QLineF> line = sprite.annotation ? sprite.annotation->line : std::nullopt;
            line && QLineF(pixel, nearestOnSegment(pixel, line->p1(), line->p2())).length() < lineReachPixels / 2) {
            return true;
        }
        return (!sprite.key.isEmpty() || sprite.annotation) && (sprite.position - pixel).manhattanLength() < 300 &&
               sprite.glyph.bounds().translated(sprite.position).contains(pixel);
    });
    return found == drawing.sprites.end() ? nullptr : &*found;
}

Symbol symbolAt(QPointF pixel, const Drawing& drawing) {
    for (const Sprite& sprite : drawing.sprites) {
        if (!sprite.symbol.name.isEmpty() && sprite.glyph.bounds().translated(sprite.position).contains(pixel)) {
            return sprite.symbol;
        }
    }
    Symbol nearest;
    double reach = 4;
    for (const Layer& layer : drawing.layers) {
        for (const Line& line : layer.lines) {
            for (qsizetype index = 1; !line.symbol.name.isEmpty() && index < line.points.size(); ++index) {
                const double distance =
                    QLineF(pixel, nearestOnSegment(pixel, line.points[index - 1], line.points[index])).length();
                if (distance < reach) {
                    reach = distance;
                    nearest = line.symbol;
                }
            }
        }
    }
    return nearest;
}

} // namespace steradian::app
