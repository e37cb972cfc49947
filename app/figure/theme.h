#pragma once

#include "scene/colour.h"

#include <QColor>
#include <QFont>
#include <QMap>

#include <optional>

namespace steradian::app {

/// The colours that belong to no shape.
struct Theme {
    QColor background{255, 255, 255};
    QColor sphereLit{255, 255, 255};
    QColor sphereShaded{221, 228, 238};
    QColor sphereOutline{140, 153, 171};
    QColor graticule{110, 128, 153, 62};
    QColor ink{27, 34, 46};
    /// For what matters less: axes and notes.
    QColor quiet{92, 104, 121};
    QColor plane{70, 84, 112};
    QColor warning{190, 30, 45};
    /// Behind the symbol under the pointer, and its mark.
    QColor highlight{255, 224, 80, 170};
    /// Of a curve where it turns towards its inside, and where away.
    QColor convex{0, 114, 178};
    QColor dent{213, 94, 0};
    /// Of the window round the figure.
    QColor panel{245, 247, 250};
    QColor line{221, 226, 234};
    /// By which every line of a figure is widened.
    double lineWeight = 1;
    /// How far from the background's lightness that of coloured text must be, out of 255.
    int leastContrast = 133;

    [[nodiscard]] bool isDark() const { return background.lightness() < 128; }
    /// The colours that the style sheets of the window and of a web page share, by the names that they have there.
    [[nodiscard]] QMap<QString, QColor> styleColours() const;
};

enum class ThemeName { Light, Dark, HighContrast };

/// There is one for the whole program, as there is one palette, unless a `ThemeOverride` holds. It may be read from
/// any thread.
[[nodiscard]] const Theme& theme();
[[nodiscard]] ThemeName themeName();
void setTheme(ThemeName name);

/// While it lives, its thread draws in another theme. So an export can be light while the window paints in the
/// dark.
class ThemeOverride {
public:
    explicit ThemeOverride(ThemeName name);
    ~ThemeOverride();
    Q_DISABLE_COPY_MOVE(ThemeOverride)

private:
    std::optional<ThemeName> m_outer;
};

[[nodiscard]] inline QColor toQColor(Colour colour) {
    return colour.isValid() ? QColor::fromRgb(colour.rgb()) : QColor();
}

[[nodiscard]] QColor faded(QColor colour, double opacity);
[[nodiscard]] QColor blended(const QColor& from, const QColor& to, double share);

/// The background with so much of the colour in it.
[[nodiscard]] QColor tinted(const QColor& colour, double strength);

/// The colour, changed until it reads as text on the background.
[[nodiscard]] QColor inkFor(const QColor& colour);
[[nodiscard]] inline QColor inkFor(Colour colour) {
    return inkFor(toQColor(colour));
}

/// The colour, changed only if a line of it would be lost on the background.
[[nodiscard]] QColor outlineFor(const QColor& colour);

/// The typeface of figures and of the window.
[[nodiscard]] QFont typeface(int pixelSize, QFont::Weight weight = QFont::Normal);

} // namespace steradian::app
