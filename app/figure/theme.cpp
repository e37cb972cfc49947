#include "figure/theme.h"

namespace steradian::app {

const Theme& theme() {
    static const Theme light;
    return light;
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
    return blended(theme().background, colour, strength);
}

QColor inkFor(const QColor& colour) {
    constexpr int lightestReadable = 122;
    const int lightness = qGray(colour.rgb());
    return lightness <= lightestReadable ? colour : colour.darker(100 * lightness / lightestReadable);
}

QFont typeface(int pixelSize, QFont::Weight weight) {
    QFont font;
    font.setFamilies({"Inter", "DejaVu Sans"});
    font.setPixelSize(pixelSize);
    font.setWeight(weight);
    return font;
}

} // namespace steradian::app
