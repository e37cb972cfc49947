#include "figure/dots.h"

#include "figure/theme.h"
#include "scene/point_table.h"
#include "text/number_text.h"
#include "text/text.h"

#include <steradian/stop.h>

#include <algorithm>

namespace steradian::app {
namespace {

/// Dots so dense that they would tint their background by more than `mostTint` are made fainter.
Pen dotPen(const QColor& colour, double diameter, double spacing, double opacity, double mostTint) {
    const double covered = pi / 4 * std::pow(diameter / spacing, 2);
    return {faded(colour, std::clamp(mostTint / covered, 0.04, opacity)), diameter};
}

/// The rows without a position have no point.
qsizetype rowOfPoint(const PointTable& table, qsizetype point) {
    qsizetype row = point;
    for (const qsizetype skipped : table.rowsWithoutPosition()) {
        row += skipped <= row ? 1 : 0;
    }
    return row;
}

} // namespace

DotPlaces::DotPlaces(std::span<const Direction> points, const Camera& camera, const DotPlaces* earlier)
    : m_camera(camera), m_size(camera.viewport().size()) {
    m_dots.reserve(points.size());
    if (camera.projection() == Projection::Mollweide) {
        placeOnMollweide(points, earlier);
    } else {
        for (std::size_t index = 0; index < points.size(); ++index) {
            if (const Vec3& point = points[index].vector(); camera.faceOf(point) == Face::Near) {
                add(camera.toScreen(point), index);
            }
        }
    }
    findSpacing();
}

bool DotPlaces::isSeenBy(const Camera& camera) const {
    return camera.projection() == m_camera.projection() && camera.viewport() == m_camera.viewport() &&
           camera.radius() == m_camera.radius() && (camera.origin() - m_camera.origin()).manhattanLength() < 1e-3 &&
           camera.right() == m_camera.right() && camera.up() == m_camera.up();
}

void DotPlaces::add(QPointF pixel, std::size_t index) {
    if (pixel.x() >= 0 && pixel.y() >= 0 && pixel.x() < m_size.width() && pixel.y() < m_size.height()) {
        m_dots.push_back(
            {static_cast<float>(pixel.x()), static_cast<float>(pixel.y()), static_cast<std::uint32_t>(index)});
    }
}

// The map turns only about its poles, so the costly equation for each parallel is solved once.
void DotPlaces::placeOnMollweide(std::span<const Direction> points, const DotPlaces* earlier) {
    const auto turnsOf = [](const Vec3& point) { return std::atan2(point.y, point.x) / (2 * pi); };
    m_parallels = earlier != nullptr ? earlier->m_parallels : nullptr;
    if (!m_parallels) {
        std::vector<OnParallel> parallels;
        parallels.reserve(points.size());
        for (const Direction& direction : points) {
            const Vec3& point = direction.vector();
            const MapPoint quarter = toMollweide({std::sqrt(point.x * point.x + point.y * point.y), point.z, 0});
            parallels.push_back({turnsOf(point), 4 * quarter.x, quarter.y});
        }
        m_parallels = std::make_shared<const std::vector<OnParallel>>(std::move(parallels));
    }
    const double middle = turnsOf(m_camera.towardsViewer());
    const double eastwards = m_camera.isMirrored() ? -1 : 1;
    for (std::size_t index = 0; index < points.size(); ++index) {
        const auto& [longitude, length, height] = (*m_parallels)[index];
        const double ahead = longitude - middle;
        const double turns = ahead - static_cast<double>(ahead > 0.5) + static_cast<double>(ahead < -0.5);
        add(m_camera.origin() + m_camera.radius() * QPointF(eastwards * turns * length, -height), index);
    }
}

// Only the part of the view that has dots counts, since a catalogue may cover a small field.
void DotPlaces::findSpacing() {
    constexpr std::size_t cellSide = 32;
    const std::size_t columns = static_cast<std::size_t>(m_size.width()) / cellSide + 2;
    std::vector<std::uint8_t> isUsed(columns * (static_cast<std::size_t>(m_size.height()) / cellSide + 2));
    for (const Dot& dot : m_dots) {
        isUsed[static_cast<unsigned>(dot.y) / cellSide * columns + static_cast<unsigned>(dot.x) / cellSide] = 1;
    }
    const auto used = static_cast<double>(std::count(isUsed.begin(), isUsed.end(), 1));
    m_spacing = cellSide * (m_dots.empty() ? 1 : std::sqrt(used / static_cast<double>(m_dots.size())));
}

Dots projectDots(const DotLayer& layer, const Camera& camera, std::span<const Dots> earlier) {
    throwIfStopped();
    std::shared_ptr<const DotPlaces> places;
    for (const Dots& each : earlier) {
        places = each.layer.points.data() == layer.points.data() ? each.places : places;
    }
    if (!places || !places->isSeenBy(camera)) {
        places = std::make_shared<const DotPlaces>(layer.points, camera, places.get());
    }
    const double spacing = places->spacing();
    const double diameter = std::clamp(0.85 * std::sqrt(spacing * theme().lineWeight), 1.1, 5.0);
    return {layer,
            places,
            {dotPen(layer.colour, diameter, spacing, 0.7, 0.16),
             dotPen(layer.insideColour, 1.25 * diameter, spacing, 1, 0.36)}};
}

QString describeDotAt(QPointF pixel, std::span<const Dots> layers, const Scene& scene) {
    constexpr double leastSpacing = 6;
    double nearest = 5 * 5;
    const DotLayer* layer = nullptr;
    qsizetype point = 0;
    for (const Dots& dots : layers) {
        if (dots.places->spacing() < leastSpacing) {
            continue;
        }
        for (const DotPlaces::Dot& dot : dots.places->dots()) {
            const QPointF offset = QPointF(dot.x, dot.y) - pixel;
            if (const double square = QPointF::dotProduct(offset, offset); square < nearest) {
                nearest = square;
                layer = &dots.layer;
                point = dot.index;
            }
        }
    }
    if (layer == nullptr) {
        return {};
    }
    const qsizetype row = rowOfPoint(*layer->table, point);
    return Text::tr("%1, row %2: %3")
        .arg(labelText(scene.catalogues[layer->catalogue].name), countText(row + 1),
             labelText(QString::fromUtf8(layer->table->csvOfRow(row)).replace(u',', ", "), 100));
}

QColor dotColourOf(const Catalogue& catalogue) {
    if (catalogue.colour.isValid()) {
        return outlineFor(toQColor(catalogue.colour));
    }
    // In high contrast the quiet colour is almost that of the dots inside.
    return blended(theme().quiet, theme().background, themeName() == ThemeName::HighContrast ? 0.35 : 0);
}

QColor insideColourOf(const Catalogue& catalogue) {
    return catalogue.colour.isValid() ? blended(inkFor(catalogue.colour), theme().ink, 0.45) : theme().ink;
}

} // namespace steradian::app
