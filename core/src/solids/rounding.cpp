#include <steradian/rounding.h>
#include <steradian/stop.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <limits>
#include <string>

namespace steradian {
namespace {

/// The digits of the shortest decimal that reads back as the same number.
struct DecimalDigits {
    int count = 0;
    /// The power of ten of the last one.
    int lastPlace = 0;

    friend auto operator<=>(const DecimalDigits&, const DecimalDigits&) = default;
};

DecimalDigits digitsOf(double number) {
    std::array<char, 32> text{};
    const char* const begin = text.data();
    const char* const end =
        std::to_chars(text.data(), text.data() + text.size(), std::abs(number), std::chars_format::scientific).ptr;
    const char* const mark = std::find(begin, end, 'e');
    int exponent = 0;
    std::from_chars(mark + (mark[1] == '+' ? 2 : 1), end, exponent);
    const int count = std::max(1, static_cast<int>(mark - begin) - 1);
    return {count, exponent + 1 - count};
}

/// Unlike a product with std::pow, it is the very number that "3e-7" reads as.
double decimal(int digit, int place) {
    return std::stod(std::to_string(digit) + 'e' + std::to_string(std::clamp(place, -300, 300)));
}

/// Rounds a number down to one digit, and adds `more` to that digit.
double withOneDigit(double number, int more) {
    const int place = static_cast<int>(std::floor(std::log10(number)));
    return decimal(static_cast<int>(number / decimal(1, place)) + more, place);
}

template <typename Visit>
void forCoordinates(std::span<const Vec3> points, const Visit& visit) {
    for (const Vec3& point : points) {
        throwIfStopped();
        for (const double coordinate : {point.x, point.y, point.z}) {
            if (coordinate != 0) {
                visit(coordinate);
            }
        }
    }
}

} // namespace

Rounding roundingOf(std::span<const Vec3> points, double modelSize) {
    if (modelSize <= 0) {
        return {};
    }
    // Most numbers have lost no trailing zero. Of those, the largest were written most coarsely.
    DecimalDigits fullest;
    double largest = 0;
    forCoordinates(points, [&](double coordinate) {
        fullest = std::max(fullest, digitsOf(coordinate));
        largest = std::max(largest, std::abs(coordinate));
    });
    double step = decimal(1, fullest.lastPlace);

    // Programs that keep floats often write more digits than those have, and their sums lose a step or two.
    const double floatStep =
        largest > 0 ? std::ldexp(1.0, std::ilogb(largest) + 1 - std::numeric_limits<float>::digits) : 0;
    bool areFloats = floatStep > step / 4 && largest < std::numeric_limits<float>::max();
    // Writing a float moves it by at most half a step, and reading it back adds a little.
    constexpr double mostStepsFromFloat = 0.51;
    forCoordinates(areFloats ? points : std::span<const Vec3>(), [&](double coordinate) {
        areFloats = areFloats && std::abs(coordinate - static_cast<float>(coordinate)) <= mostStepsFromFloat * step;
    });
    step = areFloats ? withOneDigit(step + 2 * floatStep, 1) : step;

    constexpr double mostShareOfModel = 1e-5;
    return {std::min(step, withOneDigit(mostShareOfModel * modelSize / Rounding{1}.widestGap(), 0))};
}

} // namespace steradian
