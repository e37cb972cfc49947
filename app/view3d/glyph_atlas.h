#pragma once

#include "figure/drawing.h"
#include "figure/theme.h"

#include <QImage>

namespace steradian::app {

/// One image of all the glyphs in use, painted at the screen's resolution.
class GlyphAtlas {
public:
    /// Makes sure that the image has each sprite's glyph. True if the image has changed.
    bool update(const std::vector<Sprite>& sprites, double pixelRatio);

    [[nodiscard]] const QImage& image() const { return m_image; }

    /// In the image's pixels. Its width and height are even, and the glyph is at its centre.
    [[nodiscard]] QRect cellOf(const Glyph& glyph) const;

private:
    struct Entry {
        Glyph glyph;
        QRect cell;
    };

    [[nodiscard]] bool has(const Glyph& glyph) const { return !cellOf(glyph).isNull(); }
    void repaint();

    std::vector<Entry> m_entries;
    double m_pixelRatio = 0;
    ThemeName m_theme = ThemeName::Light;
    QImage m_image;
};

} // namespace steradian::app
