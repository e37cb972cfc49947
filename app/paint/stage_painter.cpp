#include "paint/stage_painter.h"

#include "figure/clipping.h"

#include <steradian/sight.h>

#include <QPaintEngine>
#include <QPainter>
#include <QPainterPath>
#include <QScopeGuard>

#include <map>

namespace steradian::app {
namespace {

constexpr std::size_t mostTrianglesAsShapes = 120'000;
constexpr int litTones = 40;
/// It is odd, so that the middle of the scale, which a constant value has, is the middle of a tone.
constexpr int mapTones = 63;

/// A camera is just another observer. The parts of a surface that have one tone are a solid to it, and what it sees
/// of each is a shape to fill.
class ToneSolids {
public:
    void add(const Surface& surface, const SolidLayer& layer) {
        std::map<int, Triangles> byTone;
        const int toneCount = surface.isMap() ? mapTones : litTones;
        const bool isOpaque = surface.colour.alpha() == 255;
        forLitTriangles(surface, layer.stage.observer, layer.camera, [&](const LitTriangle& triangle) {
            isOpaque ? addBands(byTone, triangle, toneCount) : byTone[toneCount / 2].add(triangle.corners);
        });
        const std::size_t first = m_solids.size();
        for (auto& [tone, triangles] : byTone) {
            m_solids.push_back({.form = ScaledMesh{{std::move(triangles.vertices), std::move(triangles.faces)}},
                                .isOpaque = isOpaque});
            // A translucent surface is mostly met twice.
            QColor colour = surface.colourAt((tone + 0.5) / toneCount);
            colour.setAlphaF(colour.alphaF() * (2 - colour.alphaF()));
            m_colours.push_back(colour);
            m_isOfMap.push_back(surface.isMap());
        }
        if (m_solids.size() > first + 1 && !surface.isMap()) {
            m_surfaces.emplace_back(first, m_solids.size());
        }
    }

    void paint(QPainter& painter, const SpaceCamera& camera) const {
        const Sight sight(Space(m_solids), {});
        const auto fill = [&](const Region& region, const QColor& colour, bool isOutlined) {
            QPainterPath path;
            const SeenPart part = sight.partOf(region).value_or(SeenPart());
            for (const ConicLoop& loop : part.outline) {
                QPolygonF contour;
                for (const ConicArc& edge : loop) {
                    contour << camera.toScreen(edge.from);
                }
                path.addPolygon(clippedContour(contour, camera.viewport()));
                path.closeSubpath();
            }
            if (!path.isEmpty()) {
                painter.setPen(isOutlined ? QPen(colour, 0.7, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin)
                                          : QPen(Qt::NoPen));
                painter.setBrush(colour);
                painter.drawPath(path);
            }
        };
        // Viewers leave a hairline between two shapes, and what shows through it must be the surface's own colour.
        // A map has no one colour, so its bands overlap a little instead.
        painter.save();
        const auto restore = qScopeGuard([&painter] { painter.restore(); });
        for (const auto& [first, end] : m_surfaces) {
            std::vector<Region> tones;
            for (std::size_t solid = first; solid < end; ++solid) {
                tones.push_back(sight.regionOf(solid));
            }
            fill(unionOf(std::move(tones)), m_colours[(first + 3 * end - 1) / 4], false);
        }
        for (std::size_t solid = 0; solid < m_solids.size(); ++solid) {
            fill(sight.regionOf(solid), m_colours[solid], m_isOfMap[solid]);
        }
    }

private:
    struct Triangles {
        void add(std::span<const Vec3> polygon) {
            const auto first = static_cast<std::uint32_t>(vertices.size());
            vertices.insert(vertices.end(), polygon.begin(), polygon.end());
            for (std::uint32_t corner = 2; corner < polygon.size(); ++corner) {
                faces.add(std::array{first, first + corner - 1, first + corner});
            }
        }

        std::vector<Vec3> vertices;
        FaceList faces;
    };

    /// Cuts it along the lines on which its tone changes.
    static void addBands(std::map<int, Triangles>& byTone, const LitTriangle& triangle, int toneCount) {
        const auto toneOf = [toneCount](double light) {
            return std::min(toneCount - 1, static_cast<int>(light * toneCount));
        };
        const auto [darkest, lightest] = std::minmax({triangle.light[0], triangle.light[1], triangle.light[2]});
        for (int tone = toneOf(darkest); tone <= toneOf(lightest); ++tone) {
            std::vector<Vec3> band;
            for (std::size_t from = 0; from < 3; ++from) {
                const std::size_t to = (from + 1) % 3;
                const int first = toneOf(triangle.light.at(from));
                const int last = toneOf(triangle.light.at(to));
                if (first == tone) {
                    band.push_back(triangle.corners.at(from));
                }
                // From the darker end, so that the triangle across the edge finds the very same point.
                const auto [dark, bright] = first < last ? std::pair(from, to) : std::pair(to, from);
                for (const int level : first < last ? std::array{tone, tone + 1} : std::array{tone + 1, tone}) {
                    if (level > std::min(first, last) && level <= std::max(first, last)) {
                        const double share = (1.0 * level / toneCount - triangle.light.at(dark)) /
                                             (triangle.light.at(bright) - triangle.light.at(dark));
                        band.push_back(triangle.corners.at(dark) +
                                       share * (triangle.corners.at(bright) - triangle.corners.at(dark)));
                    }
                }
            }
            byTone[tone].add(band);
        }
    }

    std::vector<Solid> m_solids;
    std::vector<QColor> m_colours;
    std::vector<bool> m_isOfMap;
    /// The ranges of those solids that are one surface.
    std::vector<std::pair<std::size_t, std::size_t>> m_surfaces;
};

} // namespace

void paintStage(QPainter& painter, const SolidLayer& layer) {
    std::vector<Surface> surfaces;
    for (const std::vector<Surface>* some : layer.stage.inOrder()) {
        surfaces.insert(surfaces.end(), some->begin(), some->end());
    }
    std::size_t triangles = 0;
    double furthest = 0;
    for (const Surface& surface : surfaces) {
        triangles += surface.mesh->triangles.size();
        furthest = std::max(furthest, norm(layer.camera.toView(surface.mesh->origin)));
    }
    const double scale = painter.deviceTransform().m11();
    if (painter.paintEngine()->type() == QPaintEngine::Raster) {
        paintStageInPixels(painter, layer, scale);
    } else if (triangles > mostTrianglesAsShapes ||
               std::max(furthest, layer.camera.viewpoint().reach) > greatestLength / 1e3) {
        constexpr double pixelsOnLongerSide = 2400;
        paintStageInPixels(painter, layer,
                           pixelsOnLongerSide /
                               std::max(layer.camera.viewport().width(), layer.camera.viewport().height()));
    } else {
        ToneSolids solids;
        for (const Surface& surface : surfaces) {
            solids.add(surface, layer);
        }
        solids.paint(painter, layer.camera);
    }
}

} // namespace steradian::app
