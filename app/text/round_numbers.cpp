#include "text/round_numbers.h"

#include <QString>

#include <cmath>

namespace steradian::app {

double toDigits(double value, int digits) {
    return QString::number(value, 'g', digits).toDouble();
}

double roundStepFrom(double least) {
    const double decade = std::pow(10, std::floor(std::log10(least)));
    for (const double digit : {1, 2, 5}) {
        if (digit * decade >= least) {
            return toDigits(digit * decade);
        }
    }
    return toDigits(10 * decade);
}

} // namespace steradian::app
