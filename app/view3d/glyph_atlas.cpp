#include "view3d/glyph_atlas.h"

#include "paint/drawing_painter.h"

#include <QPainter>

#include <algorithm>

namespace steradian::app {

bool GlyphAtlas::update(const std::vector<Sprite>& sprites, double pixelRatio) {
    const auto isKnown = [&](const Sprite& sprite) { return has(sprite.glyph); };
    if (std::exchange(m_theme, themeName()) == themeName() && pixelRatio == m_pixelRatio &&
        std::all_of(sprites.begin(), sprites.end(), isKnown)) {
        return false;
    }
    // Glyphs that went out of sight are kept for a while: most come back within the same drag.
    constexpr std::size_t mostKept = 128;
    if (m_entries.size() > mostKept) {
        m_entries.clear();
    }
    m_pixelRatio = pixelRatio;
    for (const Sprite& sprite : sprites) {
        if (!isKnown(sprite)) {
            m_entries.push_back({sprite.glyph, QRect(0, 0, 1, 1)});
        }
    }
    repaint();
    return true;
}

QRect GlyphAtlas::cellOf(const Glyph& glyph) const {
    const auto found =
        std::find_if(m_entries.begin(), m_entries.end(), [&](const Entry& entry) { return entry.glyph == glyph; });
    return found == m_entries.end() ? QRect() : found->cell;
}

void GlyphAtlas::repaint() {
    constexpr double haloPixels = 6;
    const int width = static_cast<int>(std::ceil(m_pixelRatio)) * 1024;
    const auto evenSize = [&](double half) {
        return 2 * static_cast<int>(std::ceil((half + haloPixels) * m_pixelRatio));
    };
    QPoint next(0, 0);
    int bottom = 1;
    for (Entry& entry : m_entries) {
        const QRectF bounds = entry.glyph.bounds();
        const QSize size(evenSize(bounds.right()), evenSize(bounds.bottom()));
        if (next.x() + size.width() > width) {
            next = {0, bottom};
        }
        entry.cell = QRect(next, size);
        next.rx() += size.width();
        bottom = std::max(bottom, next.y() + size.height());
    }

    m_image = QImage(width, bottom, QImage::Format_ARGB32_Premultiplied);
    m_image.fill(Qt::transparent);
    QPainter painter(&m_image);
    for (const Entry& entry : m_entries) {
        const QPointF centre = QRectF(entry.cell).center();
        painter.setTransform(QTransform::fromTranslate(centre.x(), centre.y()).scale(m_pixelRatio, m_pixelRatio));
        paintGlyph(painter, entry.glyph);
    }
}

} // namespace steradian::app
