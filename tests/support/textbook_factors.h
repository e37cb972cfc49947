#pragma once

#include <steradian/angle.h>

#include <array>
#include <cmath>

// Closed forms of view factors, in long doubles since their terms cancel.

namespace steradian::test {

/// From a disc to a parallel one on the same axis.
inline double betweenCoaxialDiscs(double from, double to, double gap) {
    const long double sum = 1.0L * gap * gap + 1.0L * from * from + 1.0L * to * to;
    return static_cast<double>(2.0L * to * to / (sum + std::sqrt(sum * sum - 4.0L * from * from * to * to)));
}

/// Between parallel rectangles with their middles opposite each other and their sides parallel.
inline double betweenParallelRectangles(const std::array<double, 2>& from, const std::array<double, 2>& to,
                                        double gap) {
    const auto term = [gap](long double x, long double y) {
        const long double acrossX = std::hypot(x, 1.0L * gap);
        const long double acrossY = std::hypot(y, 1.0L * gap);
        return y * acrossX * std::atan(y / acrossX) + x * acrossY * std::atan(x / acrossY) -
               1.0L * gap * gap / 2 * std::log1p((x * x + y * y) / gap / gap);
    };
    long double sum = 0;
    for (const long double first : {-1, 1}) {
        for (const long double second : {-1, 1}) {
            sum += first * second * term((first * from[0] + to[0]) / 2, (second * from[1] + to[1]) / 2);
        }
    }
    return static_cast<double>(4 * sum / (2 * pi * from[0] * from[1]));
}

/// From a rectangle of some width to one of some height, at right angles along a common edge.
inline double betweenPerpendicularRectangles(double width, double height, double edge) {
    const long double w = 1.0L * width / edge;
    const long double h = 1.0L * height / edge;
    const long double both = w * w + h * h;
    const long double logarithm = std::log((1 + w * w) * (1 + h * h) / (1 + both)) +
                                  w * w * std::log(w * w * (1 + both) / ((1 + w * w) * both)) +
                                  h * h * std::log(h * h * (1 + both) / ((1 + h * h) * both));
    return static_cast<double>((w * std::atan(1 / w) + h * std::atan(1 / h) -
                                std::sqrt(both) * std::atan(1 / std::sqrt(both)) + logarithm / 4) /
                               (pi * w));
}

} // namespace steradian::test
