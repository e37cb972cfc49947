#pragma once

#include <QColor>

#include <array>

namespace steradian::app {

/// Every sixteenth colour of viridis, which Nathaniel Smith, Stéfan van der Walt and Eric Firing put in the public
/// domain. Its lightness rises evenly, so it reads in grey too.
inline constexpr std::array<QRgb, 17> scaleColours{0x440154, 0x48186a, 0x472d7b, 0x424086, 0x3b528b, 0x33638d,
                                                   0x2c728e, 0x26828e, 0x21918c, 0x1fa088, 0x28ae80, 0x3fbc73,
                                                   0x5ec962, 0x84d44b, 0xaddc30, 0xd8e219, 0xfde725};

/// A level is from 0 to 1.
[[nodiscard]] QColor colourOfLevel(double level);
/// For a line that lies on that colour.
[[nodiscard]] QColor contourColourAt(double level);

/// Turns a map's values into levels.
struct ColourScale {
    double least = 0;
    double greatest = 0;

    [[nodiscard]] bool isConstant() const { return !(greatest > least); }
    [[nodiscard]] double levelOf(double value) const;
    /// The round values between its ends, which have contours and ticks. They are `step` apart.
    [[nodiscard]] std::vector<double> roundValues() const;
    [[nodiscard]] double step() const;
};

} // namespace steradian::app
