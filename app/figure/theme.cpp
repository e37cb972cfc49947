#include "figure/theme.h"

namespace steradian::app {

QColor faded(QColor colour, double opacity) {
    colour.setAlphaF(colour.alphaF() * static_cast<float>(opacity));
    return colour;
}

QColor tinted(const QColor& colour, double strength) {
    const auto mixed = [&](float channel) { return 1 - static_cast<float>(strength) * (1 - channel); };
    return QColor::fromRgbF(mixed(colour.redF()), mixed(colour.greenF()), mixed(colour.blueF()));
}

QFont typeface(int pixelSize, QFont::Weight weight) {
    QFont font;
    font.setFamilies({"Inter", "DejaVu Sans"});
    font.setPixelSize(pixelSize);
    font.setWeight(weight);
    return font;
}

} // namespace steradian::app
