#include "figure/space/colour_scale.h"

#include "figure/theme.h"
#include "text/round_numbers.h"

#include <algorithm>
#include <cmath>

namespace steradian::app {

QColor colourOfLevel(double level) {
    const double place = std::clamp(level, 0.0, 1.0) * (scaleColours.size() - 1);
    const std::size_t below = std::min(static_cast<std::size_t>(place), scaleColours.size() - 2);
    return blended(QColor(scaleColours[below]), QColor(scaleColours[below + 1]),
                   place - static_cast<double>(below));
}

QColor contourColourAt(double level) {
    return level < 0.55 ? blended(colourOfLevel(level), Qt::white, 0.55)
                        : blended(colourOfLevel(level), Qt::black, 0.45);
}

double ColourScale::levelOf(double value) const {
    return isConstant() ? 0.5 : std::clamp((value - least) / (greatest - least), 0.0, 1.0);
}

double ColourScale::step() const {
    constexpr double mostSteps = 10;
    return isConstant() ? 1 : roundStepFrom((greatest - least) / mostSteps);
}

std::vector<double> ColourScale::roundValues() const {
    // At an end of the scale the map may be flat, and a contour there would trace rounding errors.
    const double margin = 0.005 * (greatest - least);
    const double first = std::ceil((least + margin) / step());
    std::vector<double> values;
    for (int index = 0; !isConstant() && (first + index) * step() < greatest - margin; ++index) {
        values.push_back((first + index) * step());
    }
    return values;
}

} // namespace steradian::app
