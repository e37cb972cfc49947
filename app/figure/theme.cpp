#include "figure/theme.h"

#include <algorithm>
#include <array>
#include <atomic>
#include <utility>

namespace steradian::app {
namespace {

std::atomic<ThemeName> currentTheme = ThemeName::Light;
thread_local std::optional<ThemeName> themeOfThread;

const Theme darkTheme{.background{19, 23, 31},
                      .sphereLit{48, 57, 73},
                      .sphereShaded{26, 31, 42},
                      .sphereOutline{112, 126, 148},
                      .graticule{160, 178, 205, 56},
                      .ink{233, 238, 245},
                      .quiet{160, 172, 190},
                      .plane{176, 190, 214},
                      .warning{255, 122, 130},
                      .highlight{190, 150, 0, 150},
                      .convex{86, 180, 233},
                      .dent{255, 140, 60},
                      .panel{29, 34, 45},
                      .line{54, 62, 78},
                      .leastContrast = 145};

const Theme highContrastTheme{.sphereShaded{238, 238, 238},
                              .sphereOutline{0, 0, 0},
                              .graticule{0, 0, 0, 80},
                              .ink{0, 0, 0},
                              .quiet{30, 30, 30},
                              .plane{0, 0, 0},
                              .warning{170, 0, 0},
                              .highlight{255, 230, 0, 230},
                              .convex{0, 70, 160},
                              .dent{190, 70, 0},
                              .panel{255, 255, 255},
                              .line{0, 0, 0},
                              .lineWeight = 1.45,
                              .leastContrast = 172};

} // namespace

QMap<QString, QColor> Theme::styleColours() const {
    return {{"background", background}, {"panel", panel},   {"line", line},      {"ink", ink},
            {"quiet", quiet},           {"accent", convex}, {"warning", warning}};
}

const Theme& theme() {
    static const std::array themes{Theme(), darkTheme, highContrastTheme};
    return themes.at(static_cast<std::size_t>(themeName()));
}

ThemeName themeName() {
    return themeOfThread.value_or(currentTheme.load());
}

void setTheme(ThemeName name) {
    currentTheme = name;
}

ThemeOverride::ThemeOverride(ThemeName name) : m_outer(std::exchange(themeOfThread, name)) {}

ThemeOverride::~ThemeOverride() {
    themeOfThread = m_outer;
}

QColor faded(QColor colour, double opacity) {
    colour.setAlphaF(colour.alphaF() * static_cast<float>(opacity));
    return colour;
}

QColor blended(const QColor& from, const QColor& to, double share) {
    const auto mixed = [&](float (QColor::*channel)() const) {
        return std::lerp((from.*channel)(), (to.*channel)(), static_cast<float>(share));
    };
    return QColor::fromRgbF(mixed(&QColor::redF), mixed(&QColor::greenF), mixed(&QColor::blueF),
                            mixed(&QColor::alphaF));
}

QColor tinted(const QColor& colour, double strength) {
    if (!theme().isDark()) {
        return blended(theme().background, colour, strength);
    }
    // Mixed with a dark blue ground, orange would be olive. So it is dimmed instead, and leans towards red as a
    // flame does.
    const float hue = std::max(0.0F, colour.hsvHueF());
    const float redward = hue > 0.09F && hue < 0.14F ? 0.033F : 0;
    return QColor::fromHsvF(hue - redward, std::min(colour.hsvSaturationF(), 0.8F),
                            std::lerp(0.22F, 1.0F, static_cast<float>(strength)));
}

QColor inkFor(const QColor& colour) {
    const int lightness = qGray(colour.rgb());
    if (theme().isDark()) {
        const int least = qGray(theme().background.rgb()) + theme().leastContrast;
        return lightness >= least
                   ? colour
                   : blended(colour, Qt::white, static_cast<double>(least - lightness) / (255 - lightness));
    }
    const int most = 255 - theme().leastContrast;
    return lightness <= most ? colour : colour.darker(100 * lightness / most);
}

QColor outlineFor(const QColor& colour) {
    return themeName() == ThemeName::Light ? colour : inkFor(colour);
}

QFont typeface(int pixelSize, QFont::Weight weight) {
    QFont font;
    font.setFamilies({"Inter", "DejaVu Sans"});
    font.setPixelSize(pixelSize);
    font.setWeight(weight);
    return font;
}

} // namespace steradian::app
